import { type ByteStream, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { csvRowWriter, escapeFormula } from '~/formats/csv/write';
import { fromFlat, toObject } from '~/formats/data/batches';
import type { Losses } from '~/formats/data/losses';
import type { Scalar } from '~/formats/data/rich-data';
import { spell } from '~/formats/data/text-values';
import { TextWriter } from '~/formats/data/text-writer';
import { writeJsonRecords } from '~/formats/json/write-records';
import { writeJsonLines } from '~/formats/jsonl/write';
import { insertStatement } from '~/formats/sql/statements';
import { escapeXml, toXmlName, XML_DECLARATION } from '~/formats/xml/write';
import { writeYaml } from '~/formats/yaml/write';

export interface MockOptions {
  format: 'text' | 'json' | 'jsonl' | 'yaml' | 'xml' | 'csv' | 'sql';
  dialect: 'standard' | 'mysql' | 'sqlserver';
  table: string;
  escapeFormulas: boolean;
  count: number;
  seed: number;
  fields: string;
}

type Batches = AsyncIterable<Scalar[][]>;

/** How a format is written one batch of rows at a time. */
interface Layout {
  head?: string;
  batch: (rows: Scalar[][]) => string;
  between: string;
  tail?: string;
}

function byRow(between: string, write: (row: Scalar[]) => string): Layout {
  return { between, batch: (rows) => rows.map(write).join(between) };
}

function layoutOf(
  format: Exclude<MockOptions['format'], 'json' | 'jsonl'>,
  names: string[],
  options: MockOptions,
  losses: Losses,
): Layout {
  const record = (row: Scalar[]) => toObject(names, row);
  const inField = (index: number, write: () => string) => losses.within([names[index] ?? ''], write);

  switch (format) {
    case 'text':
      return byRow('\n', (row) => row.map((value) => spell(value ?? '-')).join(' '));
    case 'sql':
      // A batch is 1,000 rows, which is the most that SQL Server takes in one statement.
      return { between: '\n', batch: (rows) => insertStatement(options.table, names, rows, options.dialect) };
    case 'csv': {
      // The columns are known, so this needs neither the first pass of `writeCsv` nor its warnings of lost types.
      const escape = (value: Scalar, index: number) =>
        options.escapeFormulas && typeof value === 'string'
          ? inField(index, () => escapeFormula(value, losses))
          : value;
      const csvRow = csvRowWriter(',');
      const write = (row: Scalar[]) => csvRow(row.map(escape));
      return { ...byRow('\r\n', write), head: `${write(names)}\r\n` };
    }
    case 'yaml':
      return {
        between: '',
        batch(rows) {
          const out = new TextWriter();
          writeYaml(rows.map(record), out, losses, { indent: 2 });
          return decodeUtf8(out.finish());
        },
      };
    case 'xml': {
      const tags = names.map((name, index) => inField(index, () => toXmlName(name, losses)));
      const element = (value: Scalar, index: number) =>
        value === null
          ? ''
          : `    <${tags[index]}>${inField(index, () => escapeXml(spell(value), losses))}</${tags[index]}>\n`;
      const write = (row: Scalar[]) => `  <row>\n${row.map(element).join('')}  </row>\n`;
      return { ...byRow('', write), head: `${XML_DECLARATION}\n<rows>\n`, tail: '</rows>' };
    }
  }
}

async function* inLayout({ head = '', batch, between, tail = '' }: Layout, batches: Batches): ByteStream {
  let lead = head;
  for await (const rows of batches) {
    yield encodeUtf8(lead + batch(rows));
    lead = between;
  }
  yield encodeUtf8(tail);
}

export function writeRows(names: string[], batches: Batches, options: MockOptions, losses: Losses): ByteStream {
  const { format } = options;
  if (format === 'json') return writeJsonRecords(fromFlat({ names, batches }), '  ', losses);
  if (format === 'jsonl') return writeJsonLines(fromFlat({ names, batches }), losses);
  return inLayout(layoutOf(format, names, options, losses), batches);
}
