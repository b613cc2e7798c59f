// The options that several data formats have.
import { boolean, choice } from '~/engine/options';

export const charsetOption = choice({
  label: 'Charset',
  help: "A file's charset. A byte-order mark wins over it.",
  advanced: true,
  choices: [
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
    ['iso-8859-2', 'ISO-8859-2'],
    ['iso-8859-15', 'ISO-8859-15'],
    ['koi8-r', 'KOI8-R'],
    ['macintosh', 'Mac Roman'],
    ['shift_jis', 'Shift JIS'],
    ['euc-jp', 'EUC-JP'],
    ['euc-kr', 'EUC-KR'],
    ['gb18030', 'GB18030'],
    ['big5', 'Big5'],
  ],
});

export const inferTypesOption = boolean({
  label: 'Infer types',
  help: 'Read numbers, true, false, null and empty values as such. 007 stays text.',
});

export const nestOption = boolean({
  label: 'Nest names',
  help: 'Read a.b, or A__B in .env, as b inside a.',
  advanced: true,
});

export const indentOption = choice({
  label: 'Indent',
  choices: ['2', '4', ['tab', 'Tab'], ['none', 'None']],
});

export const INDENTS = { '2': '  ', '4': '    ', tab: '\t', none: '' };
