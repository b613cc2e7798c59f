import { boolean, choice, text, type Values } from '~/engine/options';
import { fromOption, readingOptions, toOption, writingOptions } from '~/formats/data/table-options';

// Types are found for whole columns here, and a result's rows are never inside anything.
const { inferTypes: _inferTypes, ...reading } = readingOptions;
const { rowsAt: _rowsAt, ...writing } = writingOptions;

/** What decides the tables. */
export const loadingOptions = {
  from: fromOption,
  ...reading,
  numbers: choice({
    label: 'Numbers',
    help: 'How numbers are written in a format that has only text, such as CSV.',
    choices: [
      ['plain', '1234.5'],
      ['grouped', '1,234.5'],
      ['comma', '1.234,5'],
    ],
    advanced: true,
  }),
  nulls: text({
    label: 'NULL is',
    help: 'Texts that stand for a missing value, separated by commas.',
    placeholder: 'NA, -',
    advanced: true,
  }),
  keepEmpty: boolean({
    label: 'Keep empty text',
    help: 'An empty cell in a text column is empty text, not NULL.',
    advanced: true,
  }),
  types: text({
    label: 'Types',
    help: 'Columns to read as text, integer or real: zip=text, orders."unit price"=real.',
    placeholder: 'zip=text',
    advanced: true,
  }),
  rowsAt: text({
    label: 'Rows at',
    help: 'In data that is no list, the keys that lead to the rows, such as data.items. $ makes one row of it all.',
    placeholder: 'Detect',
    advanced: true,
  }),
};

export const exportOptions = { to: toOption, ...writing };

export const sqlOptions = {
  query: text({
    label: 'Query',
    help: 'SQLite statements. A table is named after its file, and a lone one is also "data". Left empty, it lists the first table.',
    placeholder: 'SELECT * FROM data',
    document: 'sql',
  }),
  ...exportOptions,
  ...loadingOptions,
};

export type Loading = Values<typeof loadingOptions>;
export type Exporting = Values<typeof exportOptions>;
