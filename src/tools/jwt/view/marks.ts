import type { Mark } from '~/ui/editor/Editor';
import type { Input } from '~/ui/page/input';
import { MOST_TOKEN_BYTES, segmentsOf } from '../segments';

const PARTS = [
  { title: 'Header', class: 'text-pink' },
  { title: 'Payload', class: 'text-purple' },
  { title: 'Signature', class: 'text-teal' },
];

const ENCRYPTED_PARTS = [
  { title: 'Header', class: 'text-pink' },
  { title: 'Encrypted key', class: 'text-teal' },
  { title: 'IV', class: 'text-muted' },
  { title: 'Ciphertext', class: 'text-purple' },
  { title: 'Tag', class: 'text-teal' },
];

/** Colours a token's parts: those of the one that was found in the input, or else of the input itself. */
export function markSegments(input: Input, found?: string): Mark[] {
  if (typeof input !== 'string' || input.length > MOST_TOKEN_BYTES) return [];
  const start = found ? input.indexOf(found) : -1;
  const token = found && start >= 0 ? found : input;
  const segments = segmentsOf(token);
  const parts = segments.length === ENCRYPTED_PARTS.length ? ENCRYPTED_PARTS : PARTS;
  if (segments.length < 2 || segments.length > parts.length || !token.startsWith('e', segments[0]?.from)) return [];
  const shift = Math.max(0, start);
  return segments
    .map(({ from, to }, index) => ({ class: '', from: from + shift, to: to + shift, ...parts[index] }))
    .filter(({ from, to }) => to > from);
}
