import { charsetName } from '~/engine/charsets';
import { choice } from '~/engine/options';

/** The encodings of the WHATWG standard, and the two commonest of DOS. */
const CHARSETS = [
  ['auto', 'Detect'],
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16LE'],
  ['utf-16be', 'UTF-16BE'],
  ['windows-1252', 'Windows-1252, Western'],
  ['windows-1250', 'Windows-1250, Central European'],
  ['windows-1251', 'Windows-1251, Cyrillic'],
  ['windows-1253', 'Windows-1253, Greek'],
  ['windows-1254', 'Windows-1254, Turkish'],
  ['windows-1255', 'Windows-1255, Hebrew'],
  ['windows-1256', 'Windows-1256, Arabic'],
  ['windows-1257', 'Windows-1257, Baltic'],
  ['windows-1258', 'Windows-1258, Vietnamese'],
  ['windows-874', 'Windows-874, Thai'],
  ['cp437', 'CP437, DOS'],
  ['cp850', 'CP850, DOS Western'],
  ['ibm866', 'CP866, DOS Cyrillic'],
  ...[2, 3, 4, 5, 6, 7, 8, '8-I', 10, 13, 14, 15, 16].map(
    (part) => [`iso-8859-${part}`.toLowerCase(), `ISO-8859-${part}`] as const,
  ),
  ['koi8-r', 'KOI8-R'],
  ['koi8-u', 'KOI8-U'],
  ['macintosh', 'Mac Roman'],
  ['x-mac-cyrillic', 'Mac Cyrillic'],
  ['shift_jis', 'Shift JIS'],
  ['euc-jp', 'EUC-JP'],
  ['iso-2022-jp', 'ISO-2022-JP'],
  ['euc-kr', 'EUC-KR'],
  ['gbk', 'GBK'],
  ['gb18030', 'GB18030'],
  ['big5', 'Big5'],
] as const;

export const charsetOption = choice({
  label: 'Charset',
  help: "A file's charset. A byte-order mark wins over it.",
  advanced: true,
  choices: CHARSETS,
  // As in the standard, Latin-1 and ASCII mean Windows-1252.
  alias: charsetName,
});
