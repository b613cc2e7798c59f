// A wrong key gives uniform noise. Evidence is in bits: noise reaches n bits about once in 2ⁿ tries, or less often.
import type { Bytes } from '~/engine/bytes';
import { sniff } from '~/engine/sniff';
import { findInvalidUtf8, wholeCharacters } from '~/engine/utf8';

const PRINTABLE_VALUES = 98;
const ASCII_BITS = Math.log2(256 / PRINTABLE_VALUES);
/** Each further byte of noise leaves it well-formed UTF-8 without controls about 46 times in 100. */
const UTF8_BITS = 1.1;
/** Three signatures that `sniff` knows are three bytes long. Only that of JPEG XL is shorter. */
const SIGNATURE_BITS = 22;
const BLOCK_BYTES = 8;

/** The shares of each kind of byte in text of another charset, and in UTF-16 or a binary format. */
const MIXES = [
  { printable: 0.9, zero: 0.001, other: 0.099 },
  { printable: 0.45, zero: 0.25, other: 0.3 },
];

const isPrintable = (byte: number) => (byte >= 0x20 && byte < 0x7f) || byte === 9 || byte === 10 || byte === 13;

/** Equal blocks of ciphertext can give equal noise, which must count once. */
function withoutRepeats(bytes: Bytes, ciphertext: Bytes): number[] {
  const blocks = new Map<string, number[]>();
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
    const end = start + BLOCK_BYTES;
    blocks.set(ciphertext.subarray(start, end).join(), [...bytes.subarray(start, end)]);
  }
  return [...blocks.values()].flat();
}

/** How unlike noise the start of a message is. */
export function weighContent(head: Bytes, ciphertext: Bytes): number {
  const bytes = withoutRepeats(head, ciphertext);
  const printable = bytes.filter(isPrintable).length;
  if (printable === bytes.length) return printable * ASCII_BITS;

  const zeros = bytes.filter((byte) => byte === 0).length;
  const isUtf8 =
    bytes.every((byte) => byte >= 0x80 || isPrintable(byte)) &&
    findInvalidUtf8(head.subarray(0, wholeCharacters(head))) < 0;
  const type = sniff(head);
  return Math.max(
    0,
    isUtf8 ? bytes.length * UTF8_BITS : 0,
    type && type.extension !== 'jxl' ? SIGNATURE_BITS : 0,
    ...MIXES.map(
      (mix) =>
        printable * Math.log2((mix.printable * 256) / PRINTABLE_VALUES) +
        zeros * Math.log2(mix.zero * 256) +
        (bytes.length - printable - zeros) * Math.log2((mix.other * 256) / (255 - PRINTABLE_VALUES)),
    ),
  );
}
