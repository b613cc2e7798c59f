import { boolean, choice, integer, text } from '~/engine/options';
import { defineDataFormat } from '../data/data-format';
import { inferTypesOption, nestOption } from '../data/options';

const ROW_ENDINGS = { crlf: '\r\n', lf: '\n', cr: '\r' };

export const csv = defineDataFormat({
  id: 'csv',
  label: 'CSV',
  syntax: 'csv',
  extensions: ['csv', 'tsv'],
  sample: `id,sku,name,price,postcode
12345678901234567890,KB-75,Mechanical keyboard,129.00,00420
12345678901234567891,CB-02,"USB-C cable, 2 m",9.75,08001
12345678901234567892,MN-27,"27"" monitor",349.90,01067
`,
  reading: {
    delimiter: text({
      label: 'Delimiter',
      help: 'Any characters, or "tab". Left empty, it is taken from a sep= line or detected.',
      placeholder: 'Detect',
    }),
    header: boolean({
      label: 'Header',
      help: 'The first row names the columns. Without it, each row is a list.',
      default: true,
    }),
    inferTypes: inferTypesOption,
    skipLines: integer({
      label: 'Skip lines',
      help: 'Lines above the table, after any sep= line. Unset, a title is detected.',
      min: 0,
      advanced: true,
    }),
    trim: boolean({ label: 'Trim', help: 'Remove the space around each cell.', advanced: true }),
    nest: nestOption,
  },
  writing: {
    outputDelimiter: text({ label: 'Delimiter', help: 'Any characters, or "tab".', default: ',' }),
    outputHeader: boolean({ label: 'Header', help: 'Write the names of the columns.', default: true }),
    columns: text({
      label: 'Columns',
      help: 'Names, parted by commas. These columns come first, in this order. A list of lists takes them as its header.',
      placeholder: 'id, name',
      advanced: true,
    }),
    escapeFormulas: boolean({
      label: 'Escape formulas',
      help: "Put ' before text that starts with =, +, - or @ and is no number, so that a spreadsheet does not run it.",
      default: true,
      advanced: true,
    }),
    rowEnding: choice({
      label: 'Row ending',
      choices: [
        ['crlf', 'CRLF'],
        ['lf', 'LF'],
        ['cr', 'CR'],
      ],
      advanced: true,
    }),
    finalNewline: boolean({ label: 'End the last row', advanced: true }),
    bom: boolean({
      label: 'Byte-order mark',
      help: 'Excel needs it to read the file as UTF-8.',
      advanced: true,
    }),
    rowsAt: text({
      label: 'Rows at',
      help: 'The keys that lead to the list of rows, such as data.items. * takes the largest list, and $ the whole.',
      placeholder: 'Detect',
      advanced: true,
    }),
    lists: choice({
      label: 'Lists',
      help: 'A list inside a row takes a column for each item, or one cell of JSON.',
      choices: [
        ['columns', 'Columns'],
        ['json', 'JSON'],
      ],
      advanced: true,
    }),
  },
  toJson: {
    summary: 'Read CSV or TSV as objects or arrays, finding the delimiter and the header.',
    keywords: ['tsv', 'spreadsheet', 'excel'],
    example: { output: /"name": "27\\" monitor",\n +"price": "349\.90",\n +"postcode": "01067"/ },
  },
  fromJson: {
    summary: 'Write rows with the union of their keys as columns, and nested keys as a.b.',
    keywords: ['tsv', 'spreadsheet', 'excel', 'flatten'],
    example: { output: /\r\n12345678901234567891,CB-02,"USB-C cable, 2 m",9\.75,CH$/ },
  },
  claim: async (probe) => (await import('./claim')).claim(probe),
  readText: async (window, options, reading) => (await import('./read')).readCsv(window, options, reading),
  hasTwoPasses: true,
  async writeRecords(records, options, writing) {
    const [{ parseDelimiter }, { writeCsv }] = await Promise.all([import('./dialect'), import('./write')]);
    return writeCsv(records, writing, {
      ...options,
      delimiter: parseDelimiter(options.outputDelimiter),
      header: options.outputHeader,
      rowEnding: ROW_ENDINGS[options.rowEnding],
    });
  },
});
