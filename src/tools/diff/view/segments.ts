import type { Styles } from '~/ui/editor/tokenize';

/** A text is parsed in segments of about this length, and only in those that are on screen. */
const SEGMENT = 16_000;
/** How far past its round offset a segment may start. */
const REACH = 4000;
const LINE_START = /\n(\r?\n)?([ \t]*)(?=[^\s})\]*])/g;

/**
 * A parser that starts in the middle of a text does best at a line that is not indented, follows a blank one, and
 * neither closes something nor goes on with a comment.
 */
function startOf(text: string, segment: number): number {
  const offset = segment * SEGMENT;
  if (segment === 0 || offset + REACH >= text.length) return segment === 0 ? 0 : text.length;
  let best = { at: offset, cost: Infinity };
  for (const { index, 0: lead, 1: blank, 2: indent = '' } of text.slice(offset, offset + REACH).matchAll(LINE_START)) {
    const cost = indent.length * 2 + (blank ? 0 : 1);
    if (cost < best.cost) best = { at: offset + index + lead.length - indent.length, cost };
  }
  return best.at;
}

/** Gives the start and the end of the segment that an offset is in. */
export function createSegments(text: string): (offset: number) => [start: number, end: number] {
  const starts = new Map<number, number>();
  function start(segment: number): number {
    const found = starts.get(segment) ?? startOf(text, segment);
    starts.set(segment, found);
    return found;
  }
  return (offset) => {
    const round = Math.floor(offset / SEGMENT);
    const segment = offset < start(round) ? round - 1 : round;
    return [start(segment), start(segment + 1)];
  };
}

const JSON_TOKEN = /("(?:[^"\\\n]|\\.)*"?)|(-?\d[\d.eE+-]*)|(true|false|null)|[{}[\],:]/g;

/** JSON's parser is lost in the middle of a document, where its tokens alone are enough. */
export function styleJson(text: string): Styles {
  const styles: Styles = { starts: [], classes: [] };
  for (const { index, 0: token, 1: string, 2: number, 3: constant } of text.matchAll(JSON_TOKEN)) {
    const end = index + token.length;
    const isKey = /^\s*:/.test(text.slice(end, end + 20));
    const kind = string ? (isKey ? 'propertyName' : 'string') : number ? 'number' : constant ? 'bool' : 'punctuation';
    styles.starts.push(index, end);
    styles.classes.push(`tok-${kind}`, '');
  }
  return styles;
}
