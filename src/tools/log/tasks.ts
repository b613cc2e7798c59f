export { indexSpan } from './segments/indexing';
export { open, unpack } from './segments/open';
export { describe, readRows, unfold } from './segments/rows';
export { checkQuery, searchSegment } from './segments/search';
export { countMessages, writeShown } from './segments/shown';
