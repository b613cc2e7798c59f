import type { Mark } from '~/ui/editor/Editor';
import type { Input } from '~/ui/page/input';
import { MOST_TOKEN_BYTES, segmentsOf } from '../segments';

const PARTS = [
  { title: 'Header', class: 'text-pink' },
  { title: 'Payload', class: 'text-purple' },
  { title: 'Signature', class: 'text-teal' },
];

/** Colours a token's three parts. */
export function markSegments(token: Input): Mark[] {
  const segments = typeof token === 'string' && token.length <= MOST_TOKEN_BYTES ? segmentsOf(token) : [];
  if (segments.length < 2 || segments.length > PARTS.length) return [];
  return segments.map((segment, index) => ({ class: '', ...segment, ...PARTS[index] }));
}
