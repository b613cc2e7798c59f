import { decodeUtf8 } from '~/engine/bytes';
import { csvRowWriter, escapeFormula } from '~/formats/csv/write';
import type { Losses } from '~/formats/data/losses';
import type { Scalar } from '~/formats/data/rich-data';
import { spell } from '~/formats/data/text-values';
import { TextWriter } from '~/formats/data/text-writer';
import { writeJson } from '~/formats/json/write';
import { escapeXml, toXmlName, XML_DECLARATION } from '~/formats/xml/write';
import { writeYaml } from '~/formats/yaml/write';
import { insertStatement } from './sql';

export interface MockOptions {
  format: 'text' | 'json' | 'jsonl' | 'yaml' | 'xml' | 'csv' | 'sql';
  dialect: 'standard' | 'mysql' | 'sqlserver';
  table: string;
  escapeFormulas: boolean;
  count: number;
  seed: number;
  fields: string;
}

/** How a format is written one batch of rows at a time. */
export interface Layout {
  head?: string;
  batch: (rows: Scalar[][]) => string;
  between: string;
  tail?: string;
}

function byRow(between: string, write: (row: Scalar[]) => string): Layout {
  return { between, batch: (rows) => rows.map(write).join(between) };
}

export function layoutOf(names: string[], options: MockOptions, losses: Losses): Layout {
  const record = (row: Scalar[]) => new Map(names.map((name, index) => [name, row[index] ?? null]));
  const inField = (index: number, write: () => string) => losses.within([names[index] ?? ''], write);

  switch (options.format) {
    case 'json': {
      const write = (row: Scalar[]) => `  ${writeJson(record(row)).replaceAll('\n', '\n  ')}`;
      return { ...byRow(',\n', write), head: '[\n', tail: '\n]' };
    }
    case 'jsonl':
      return byRow('', (row) => `${writeJson(record(row), '')}\n`);
    case 'text':
      return byRow('\n', (row) => row.map((value) => spell(value ?? '-')).join(' '));
    case 'sql':
      // A batch is 1,000 rows, which is the most that SQL Server takes in one statement.
      return { between: '\n', batch: (rows) => insertStatement(options.table, names, rows, options.dialect) };
    case 'csv': {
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
