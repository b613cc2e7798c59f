import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { type Arguments, type Translation, unsupported } from './arguments';
import { KEY_IS_SECRET, NUMBERS, UTF8 } from './differences';
import { replaceText } from './replacing';

/** How CyberChef prints any result that is JSON. */
export const FOUR_SPACES = { indent: '4' };
export const INDENTS = new Map([
  ['  ', '2'],
  ['    ', '4'],
  ['\t', 'tab'],
]);
const ROW_ENDINGS = new Map([
  ['\r\n', 'crlf'],
  ['\n', 'lf'],
  ['\r', 'cr'],
]);

const AS_WRITTEN = 'Escapes in strings and repeated keys stay as they are written.';

const EVERY_FILE = 'The files come one after another, as CyberChef hands them to a next step. For one, give its path.';

function cellDelimiter(args: Arguments, label: string): string {
  const delimiter = args.escaped(label, ',');
  if (!/^[^"\r\n]$/.test(delimiter)) throw unsupported(label, delimiter);
  return delimiter === '\t' ? 'tab' : delimiter;
}

function readRowDelimiters(args: Arguments): void {
  const delimiters = args.escaped('Row delimiters', '\r\n');
  if (!/^[\r\n]+$/.test(delimiters)) throw unsupported('Row delimiters', delimiters);
  args.differs('Any line ending ends a row here, and extra cells and repeated column names are kept.');
}

function compresses(args: Arguments): void {
  args.only('Compression type', 'Dynamic Huffman Coding');
  args.differs(UTF8, "The compressed bytes are not the same as CyberChef's, but they decompress to the same data.");
}

function deflate(format: string): Translation {
  return (args) => {
    compresses(args);
    return [{ id: 'deflate', config: { format } }];
  };
}

function inflate(format: string): Translation {
  return (args) => {
    const offset = args.integer('Start index', 0, 0);
    // Three settings of CyberChef's buffer, and whether to verify the checksum, which Toolroll always does.
    args.pass(4);
    if (format === 'zlib') args.differs('A wrong checksum is always an error here.');
    return [{ id: 'inflate', config: { format, offset } }];
  };
}

/** CyberChef's operations on structured data and compressed data. */
export const data: Record<string, Translation> = {
  'JSON Beautify'(args) {
    // JSON.stringify, which CyberChef calls, uses the first ten characters.
    const spacing = args.escaped('Indent string', '    ').slice(0, 10);
    const sortKeys = args.boolean('Sort Object Keys', false);
    args.boolean('Formatted', true);
    args.differs(NUMBERS, AS_WRITTEN, 'The input must be JSON. For JSON5, put the step "Repair JSON" first.');

    const indent = INDENTS.get(spacing);
    const format: Step = { id: 'json-format', config: { indent: indent ?? 'tab', sortKeys } };
    if (indent) return [format];
    return [format, spacing === '' ? { id: 'json-minify' } : replaceText('\t', spacing)];
  },
  'JSON Minify'(args) {
    args.differs(NUMBERS, AS_WRITTEN);
    return [{ id: 'json-minify' }];
  },
  'CSV to JSON'(args) {
    const delimiter = cellDelimiter(args, 'Cell delimiters');
    readRowDelimiters(args);
    const header = args.choice('Format', { 'Array of dictionaries': true, 'Array of arrays': false });
    return [{ id: 'csv-to-json', config: { delimiter, header, skipLines: 0, ...FOUR_SPACES } }];
  },
  'JSON to CSV'(args) {
    const delimiter = cellDelimiter(args, 'Cell delimiter');
    const rowDelimiter = args.escaped('Row delimiter', '\r\n');
    const rowEnding = ROW_ENDINGS.get(rowDelimiter);
    if (!rowEnding) throw unsupported('Row delimiter', rowDelimiter);
    args.differs(
      NUMBERS,
      'A cell with a semicolon is quoted here, and data without columns gives no lines.',
      'The keys of every row become columns here, nested ones as a.b, and null or a missing value is an empty cell.',
    );
    return [{ id: 'json-to-csv', config: { delimiter, rowEnding, finalNewline: true, escapeFormulas: false } }];
  },
  'To Table'(args) {
    const delimiter = cellDelimiter(args, 'Cell delimiters');
    readRowDelimiters(args);
    // A Markdown table always has a header.
    args.boolean('Make first row header', false);
    const to = args.choice('Format', { Markdown: 'markdown' }, 'ASCII');
    args.differs('Columns are at least three wide here, and signs that Markdown would read are escaped.');
    return [{ id: 'convert', config: { from: 'csv', to, delimiter, skipLines: 0 } }];
  },
  'YAML to JSON'(args) {
    args.differs(NUMBERS, 'Dates stay as they are written, and several documents become an array.');
    return [{ id: 'yaml-to-json', config: FOUR_SPACES }];
  },
  'JSON to YAML'(args) {
    args.differs(NUMBERS, 'Long lines are not folded here, and a few more strings are quoted. The data is the same.');
    return [{ id: 'json-to-yaml', config: { singleQuotes: true } }];
  },
  'JWT Decode'(args) {
    args.differs(NUMBERS);
    return [
      { id: 'jwt-decode', config: { payloadOnly: true } },
      { id: 'json-format', config: FOUR_SPACES },
    ];
  },
  Gzip(args) {
    compresses(args);
    args.only('Filename (optional)', '');
    args.only('Comment (optional)', '');
    args.only('Include file checksum', false);
    return [{ id: 'gzip' }];
  },
  Gunzip: () => [{ id: 'gunzip' }],
  'Bzip2 Decompress'(args) {
    args.boolean('Use low-memory, slower decompression algorithm', false);
    return [{ id: 'decompress', config: { format: 'bzip2' } }];
  },
  Unzip(args) {
    const password = args.escaped('Password');
    args.boolean('Verify result', false);
    args.differs(EVERY_FILE, 'A wrong checksum is always an error here.', ...(password ? [KEY_IS_SECRET] : []));
    return [{ id: 'archive-extract', config: { all: true, password } }];
  },
  Untar(args) {
    args.differs(EVERY_FILE);
    return [{ id: 'archive-extract', config: { all: true } }];
  },
  Zip(args) {
    const name = args.text('Filename', 'file.txt');
    args.only('Comment', '');
    if (args.text('Password') !== '') throw new OperationError('A ZIP with a "Password" cannot be written.');
    args.only('Compression method', 'Deflate');
    args.choice('Operating system', { MSDOS: '', Unix: '', Macintosh: '' });
    compresses(args);
    args.differs('A file that is given to the first step keeps its own name here.');
    return [{ id: 'zip', config: { name } }];
  },
  'Zlib Deflate': deflate('zlib'),
  'Raw Deflate': deflate('raw'),
  'Zlib Inflate': inflate('zlib'),
  'Raw Inflate': inflate('raw'),
};
