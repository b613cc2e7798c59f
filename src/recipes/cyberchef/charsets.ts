import { type Arguments, type Translation, unsupported } from './arguments';
import { UTF8 } from './differences';

const numbered = (numbers: number[], name: (number: number) => string) =>
  numbers.map((number): [number, string] => [number, name(number)]);

/** By the number of the Windows code page, which ends CyberChef's label. The words before it vary among versions. */
const CHARSETS = new Map([
  [65001, 'utf-8'],
  [1200, 'utf-16le'],
  [1201, 'utf-16be'],
  [12000, 'utf-32le'],
  [12001, 'utf-32be'],
  [20127, 'ascii'],
  [866, 'ibm866'],
  [20866, 'koi8-r'],
  [21866, 'koi8-u'],
  [10000, 'macintosh'],
  [10007, 'x-mac-cyrillic'],
  [932, 'shift_jis'],
  [51932, 'euc-jp'],
  [936, 'gbk'],
  [54936, 'gb18030'],
  [949, 'euc-kr'],
  [51949, 'euc-kr'],
  [950, 'big5'],
  ...numbered([37, 437, 500, 850, 1047, 1140], (page) => `cp${page}`),
  ...numbered([874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258], (page) => `windows-${page}`),
  ...[1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part): [number, string] => [28590 + part, `iso-8859-${part}`]),
]);

function readCharset(args: Arguments): string {
  const label = args.text('Encoding', 'UTF-8 (65001)');
  const charset = CHARSETS.get(Number(/\((\d+)\)$/.exec(label)?.[1]));
  if (!charset) throw unsupported('Encoding', label);
  if (!/^(utf|cp|ascii|iso-8859-1$)/.test(charset)) {
    args.differs("The charset is the WHATWG standard's, which differs from CyberChef's in a few rare signs.");
  }
  if (charset === 'cp1047') args.differs('A line feed is 0x25 here, as IBM defines it, and 0x15 in CyberChef.');
  return charset;
}

/** CyberChef's operations on charsets. */
export const charsets: Record<string, Translation> = {
  'Encode text'(args) {
    args.differs('A character that the charset lacks is an error here, where CyberChef writes a zero byte.');
    return [{ id: 'charset-encode', config: { charset: readCharset(args) } }];
  },
  'Decode text'(args) {
    args.differs(UTF8, 'A byte-order mark is dropped here, and bytes that the charset does not allow are an error.');
    return [{ id: 'charset-decode', config: { charset: readCharset(args) } }];
  },
};
