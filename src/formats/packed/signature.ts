// These formats have no magic number, so a file is told by reading its start.
import { OperationError } from '~/engine/errors';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { SIGNATURE_BYTES } from '../data/data-format';
import { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { Cursor, Cut, type Grammar } from './cursor';

const WORD = /^[\w$@#.-][ -~]*$/;
/** How many characters of keys that read as words rule out chance, in a whole file and in the start of one. */
const LEAST_EVIDENCE = { whole: 3, start: 16 };

const isRecords = (value: RichData) =>
  value instanceof Map || (Array.isArray(value) && value.some((item) => item instanceof Map));

/** Whether the bytes are objects with words for keys, and nothing else. */
function holdsRecords(head: Uint8Array, grammar: Grammar): boolean {
  const cursor = new Cursor(head, grammar.label, new Losses());
  let evidence = 0;
  cursor.onKey = (key) => (evidence += key !== undefined && WORD.test(key) ? key.length : -1);
  try {
    while (cursor.at < head.length) if (!isRecords(grammar.read(cursor))) return false;
    return evidence >= LEAST_EVIDENCE.whole;
  } catch (error) {
    if (error instanceof OperationError) return false;
    if (!(error instanceof Cut)) throw error;
    // Text soon gives a length that leads far past its end.
    return head.length === SIGNATURE_BYTES && cursor.at > head.length / 2 && evidence >= LEAST_EVIDENCE.start;
  }
}

/** Text stays text under any name. */
export function isPacked(head: Uint8Array, isNamed: boolean, grammar: Grammar): boolean {
  if (head.length === 0) return isNamed;
  if (isNamed && !sniff(head) && !looksLikeText(head, head.length < SIGNATURE_BYTES)) return true;
  return holdsRecords(head, grammar);
}

export function isOneValue(bytes: Uint8Array, grammar: Grammar): boolean {
  const cursor = new Cursor(bytes, grammar.label, new Losses());
  try {
    grammar.skip(cursor);
    return cursor.at === bytes.length;
  } catch (error) {
    if (error instanceof Cut || error instanceof OperationError) return false;
    throw error;
  }
}
