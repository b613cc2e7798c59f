import { boolean, choice, text, type Values } from '~/engine/options';
import { fromOption, readingOptions } from '~/formats/data/table-options';

const { charset, delimiter, header, skipLines, sheet } = readingOptions;
const tucked = { advanced: true, when: undefined };

/** How a side is read as a table. Each applies to both sides, unless the second has its own. */
export const tableReading = {
  from: { ...fromOption, ...tucked, label: 'Format' },
  againstFrom: { ...fromOption, ...tucked, label: 'Second format', help: 'Where it is not that of the first.' },
  sheet: { ...sheet, ...tucked },
  againstSheet: text({ label: 'Second sheet', help: 'Where it is not that of the first.', advanced: true }),
  delimiter: { ...delimiter, ...tucked },
  header: { ...header, ...tucked },
  skipLines: { ...skipLines, ...tucked },
  rowsAt: text({
    label: 'Rows at',
    help: 'In data that is no list, the keys that lead to the rows, such as data.items.',
    placeholder: 'Detect',
    advanced: true,
  }),
  charset: { ...charset, ...tucked },
};

const leniency = {
  ignoreCase: boolean({ label: 'Ignore case' }),
  trim: boolean({ label: 'Trim', help: 'Ignore the space around a value.' }),
  normalize: boolean({
    label: 'Normalize Unicode',
    help: 'An accented letter equals the same letter with a combining accent, and a no-break space a space.',
    advanced: true,
  }),
};

const column = (label: string) =>
  text({ label, help: 'Read that side as a table, and take this column as the list.', advanced: true });

export const listOptions = {
  against: text({ label: 'Second list', help: 'Or give two files.', document: 'text' }),
  show: choice({
    label: 'Show',
    choices: [
      ['summary', 'Summary'],
      ['only-first', 'Only first'],
      ['only-second', 'Only second'],
      ['both', 'Both'],
      ['either', 'Either'],
      ['repeated', 'Repeated'],
    ],
  }),
  ...leniency,
  column: column('First column'),
  againstColumn: column('Second column'),
  ...tableReading,
};

export const tableOptions = {
  against: text({ label: 'Second table', help: 'Or give two files.', document: 'csv', namedBy: 'againstName' }),
  key: text({
    label: 'Key',
    help: 'The columns that name a row, separated by commas. * compares whole rows. Left empty, it is guessed.',
    placeholder: 'Guess',
  }),
  values: choice({
    label: 'Values',
    help: 'Typed: a number, date or boolean equals text that spells it. Numeric: the texts 1.50 and 1.5 are equal too. Exact: type and spelling count.',
    choices: [
      ['typed', 'Typed'],
      ['numeric', 'Numeric'],
      ['exact', 'Exact'],
    ],
  }),
  ...leniency,
  ignore: text({ label: 'Ignore columns', help: 'Names, separated by commas.', advanced: true }),
  to: choice({
    label: 'Export as',
    choices: [
      ['json', 'JSON'],
      ['csv', 'CSV'],
      ['xlsx', 'Excel'],
    ],
  }),
  ...tableReading,
  againstName: text({ label: 'Second name', help: "The second table's file name, for its format.", advanced: true }),
};

export type Leniency = Values<typeof leniency>;
export type TableReading = Values<typeof tableReading> & Pick<Leniency, 'trim'>;
export type ListOptions = Values<typeof listOptions>;
export type TableOptions = Values<typeof tableOptions>;
