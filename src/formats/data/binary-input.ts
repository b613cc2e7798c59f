import { findByteOrderMark, guessUtf16 } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { sniff } from '~/engine/sniff';

const ADVICE = new Map([
  ['zip', 'If it is an .ods or a Numbers sheet, export it for Excel or as CSV first.'],
  ...['gz', 'zst', 'xz', 'bz2'].map((extension) => [extension, 'Decompress it first.'] as const),
]);

/** The container of Office's formats before 2007. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Text may be parted by one or two control characters, as Hive's exports are, or hold a stray zero. */
function isDenseWithControls(head: Uint8Array): boolean {
  const controls = head.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1b));
  return new Set(controls).size > 3 || controls.filter((byte) => byte === 0).length > Math.max(2, head.length / 10);
}

function describe(head: Uint8Array, isUtf16: boolean): string | undefined {
  if (findByteOrderMark(head)) return undefined;
  const type = sniff(head);
  if (type && type.extension !== 'svg') {
    return `The input is binary (${type.label}), not text. ${ADVICE.get(type.extension) ?? ''}`.trimEnd();
  }
  if (COMPOUND_FILE.every((byte, index) => head[index] === byte)) {
    return 'The input is binary (an Office file such as .xls), not text. Save it as .xlsx or CSV first.';
  }
  if (isUtf16 || guessUtf16(head) || !isDenseWithControls(head)) return undefined;
  return 'The input is binary, not text. If it is UTF-16, name that as its charset.';
}

/** Any bytes decode as Windows-1252, and any text reads as CSV, so a file's first bytes are looked at before that. */
export function refuseBinary(head: Uint8Array, charset: string): void {
  const message = describe(head, charset.startsWith('utf-16'));
  if (message) throw new OperationError(message);
}
