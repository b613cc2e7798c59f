import { boolean, choice, integer, type Options, text, type Values } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { DATA_FORMATS, type DataFormat } from '~/formats/data/table';

const from = (...formats: DataFormat[]) => ({ from: formats });
const to = (...formats: DataFormat[]) => ({ to: formats });

/** Every option of every conversion. `when` also says which of the two-format operations has it. */
export const convertOptions = {
  from: choice({ label: 'From', choices: [['auto', 'Detect'], ...DATA_FORMATS] }),
  to: choice({ label: 'To', choices: DATA_FORMATS }),

  charset: choice({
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
  }),
  delimiter: text({
    label: 'Delimiter',
    help: 'Any characters, or "tab". Left empty, it is taken from a sep= line or detected.',
    placeholder: 'Detect',
    when: from('csv'),
  }),
  header: boolean({
    label: 'Header',
    help: 'The first row names the columns. Without it, each row is a list.',
    default: true,
    when: from('csv'),
  }),
  inferTypes: boolean({
    label: 'Infer types',
    help: 'Read numbers, true, false, null and empty values as such. 007 stays text.',
    when: from('csv', 'xml', 'ini', 'env', 'query'),
  }),
  skipLines: integer({
    label: 'Skip lines',
    help: 'Lines above the table, after any sep= line. Unset, a title is detected.',
    min: 0,
    advanced: true,
    when: from('csv'),
  }),
  trim: boolean({ label: 'Trim', help: 'Remove the space around each cell.', advanced: true, when: from('csv') }),
  nest: boolean({
    label: 'Nest names',
    help: 'Read a.b, or A__B in .env, as b inside a.',
    advanced: true,
    when: from('csv', 'ini', 'env'),
  }),

  indent: choice({
    label: 'Indent',
    choices: ['2', '4', ['tab', 'Tab'], ['none', 'None']],
    when: to('json', 'xml'),
  }),
  yamlIndent: choice({ label: 'Indent', choices: ['2', '4'], when: to('yaml') }),
  documents: boolean({
    label: 'List as documents',
    help: 'Write each item of a list at the top as a document of its own.',
    when: to('yaml'),
  }),
  singleQuotes: boolean({
    label: 'Single quotes',
    help: 'Where text needs quotes, use single ones if they can hold it.',
    advanced: true,
    when: to('yaml'),
  }),
  root: text({
    label: 'Root',
    help: 'The element around data that has no single name at its top.',
    default: 'root',
    advanced: true,
    when: to('xml'),
  }),
  outputDelimiter: text({ label: 'Delimiter', help: 'Any characters, or "tab".', default: ',', when: to('csv') }),
  outputHeader: boolean({ label: 'Header', help: 'Write the names of the columns.', default: true, when: to('csv') }),
  escapeFormulas: boolean({
    label: 'Escape formulas',
    help: "Put ' before text that starts with =, +, - or @, so that a spreadsheet does not run it.",
    default: true,
    advanced: true,
    when: to('csv'),
  }),
  rowEnding: choice({
    label: 'Row ending',
    choices: [
      ['crlf', 'CRLF'],
      ['lf', 'LF'],
      ['cr', 'CR'],
    ],
    advanced: true,
    when: to('csv'),
  }),
  finalNewline: boolean({ label: 'End the last row', advanced: true, when: to('csv') }),
  bom: boolean({
    label: 'Byte-order mark',
    help: 'Excel needs it to read the file as UTF-8.',
    advanced: true,
    when: to('csv'),
  }),
  rowsAt: text({
    label: 'Rows at',
    help: 'The keys that lead to the list of rows, such as data.items.',
    placeholder: 'Detect',
    advanced: true,
    when: to('csv'),
  }),
  lists: choice({
    label: 'Lists',
    help: 'A list inside a row takes a column for each item, or one cell of JSON.',
    choices: [
      ['columns', 'Columns'],
      ['json', 'JSON'],
    ],
    advanced: true,
    when: to('csv'),
  }),
  listStyle: choice({
    label: 'Lists',
    choices: [
      ['repeat', 'a=1&a=2'],
      ['brackets', 'a[]=1'],
      ['indexes', 'a[0]=1'],
    ],
    when: to('query'),
  }),
};

export type Conversion = Values<typeof convertOptions>;

/** `convert` may read and write CSV at once, so some of its options have longer names than in `json-to-csv`. */
const SHORT_NAMES = new Map([
  ['outputDelimiter', 'delimiter'],
  ['outputHeader', 'header'],
  ['yamlIndent', 'indent'],
]);

/** The options that apply between two formats, each under its name in `convert` and in their own operation. */
function applicable(source: DataFormat, target: DataFormat) {
  const all: Options = convertOptions;
  return Object.entries(all).flatMap(([name, { when, ...option }]) => {
    const applies = name === 'charset' || when?.from?.includes(source) || when?.to?.includes(target);
    return applies ? [{ name, short: SHORT_NAMES.get(name) ?? name, option }] : [];
  });
}

export function pairOptions(source: DataFormat, target: DataFormat): Options {
  return Object.fromEntries(applicable(source, target).map(({ short, option }) => [short, option]));
}

/** The options of `convert` that do what a two-format operation does. */
export function toConvertConfig(source: DataFormat, target: DataFormat, config: Config): Config {
  const given = applicable(source, target).filter(({ short }) => config[short] !== undefined);
  return { ...Object.fromEntries(given.map(({ name, short }) => [name, config[short]])), from: source, to: target };
}
