import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { defineOperation, type Example } from '~/engine/operation';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { declaredCharset } from '~/formats/xml/charset';
import { type DataFormat, fileFormatOf, labelOf } from '~/formats/data/table';
import { type Conversion, convertOptions, pairOptions, toConvertConfig } from './options';
import { SAMPLES } from './samples';

export function charsetOf({ charset, from }: Conversion, head: Bytes): string | undefined {
  if (charset !== 'auto') return charset;
  return from === 'auto' || from === 'xml' ? declaredCharset(head) : undefined;
}

async function run(text: string, conversion: Conversion, context: Context) {
  return (await import('~/formats/data/write-data')).convertText(text, conversion, context);
}

export const convert = defineOperation({
  id: 'convert',
  title: 'Convert data',
  summary: 'Convert between JSON, YAML, TOML, XML, CSV, JSON Lines, INI, .env and query strings in one step.',
  keywords: ['any format', 'yaml to toml', 'csv to yaml', 'xml to csv'],
  input: 'text',
  output: ({ to }) => fileFormatOf(to),
  options: convertOptions,
  charset: charsetOf,
  examples: [
    { input: SAMPLES.yaml, output: /"timeout": 1\.50,\n {6}"account": 12345678901234567890,/ },
    { input: 'limit = inf\nsince = 2026-03-14', config: { to: 'yaml' }, output: 'limit: .inf\nsince: 2026-03-14\n' },
  ],
  run,
});

interface Pair {
  from: DataFormat;
  to: DataFormat;
  summary: string;
  keywords?: string[];
  /** Without an input of its own, it takes the source format's sample. */
  example: Example;
}

const SETTINGS = '{"name":"Corner shop","server":{"port":8080,"timeout":1.50}}';

const PAIRS: Pair[] = [
  {
    from: 'yaml',
    to: 'json',
    summary: 'Read YAML 1.2 with merge keys. Several documents become an array.',
    keywords: ['yml'],
    example: { output: /"regions": \[\n +"NO",/ },
  },
  {
    from: 'json',
    to: 'yaml',
    summary: 'Write YAML, quoting whatever a 1.1 or 1.2 reader would take for another type.',
    keywords: ['yml'],
    example: { output: /^- id: 12345678901234567890\n.* price: 129\.00\n {2}country: "NO"\n/s },
  },
  {
    from: 'toml',
    to: 'json',
    summary: 'Read TOML 1.0 or 1.1. Dates become text.',
    example: { output: /"account": 9223372036854775807,.*"timeout": 1\.50\n/s },
  },
  {
    from: 'json',
    to: 'toml',
    summary: 'Write TOML 1.0, keeping the order of keys.',
    example: { input: SETTINGS, output: 'name = "Corner shop"\n\n[server]\nport = 8080\ntimeout = 1.50\n' },
  },
  {
    from: 'xml',
    to: 'json',
    summary: 'Read XML, with @name for attributes and #text for the text beside them.',
    example: { output: /"@currency": "EUR",\n +"#text": "129\.00"/ },
  },
  {
    from: 'json',
    to: 'xml',
    summary: 'Write XML, with @name keys as attributes and lists as repeated elements.',
    example: {
      input: '{"order":{"@id":"A-17","sku":["KB-75","CB-02"]}}',
      output: /\n<order id="A-17">\n {2}<sku>KB-75<\/sku>\n {2}<sku>CB-02<\/sku>\n<\/order>$/,
    },
  },
  {
    from: 'csv',
    to: 'json',
    summary: 'Read CSV or TSV as objects or arrays, finding the delimiter and the header.',
    keywords: ['tsv', 'spreadsheet', 'excel'],
    example: { output: /"name": "27\\" monitor",\n +"price": "349\.90",\n +"postcode": "01067"/ },
  },
  {
    from: 'json',
    to: 'csv',
    summary: 'Write rows with the union of their keys as columns, and nested keys as a.b.',
    keywords: ['tsv', 'spreadsheet', 'excel', 'flatten'],
    example: { output: /\r\n12345678901234567891,CB-02,"USB-C cable, 2 m",9\.75,CH$/ },
  },
  {
    from: 'jsonl',
    to: 'json',
    summary: 'Read one JSON value on each line as an array.',
    keywords: ['ndjson'],
    example: { output: /^\[\n {2}\{\n {4}"level": "info",.*"ms": 12\.50\n/s },
  },
  {
    from: 'json',
    to: 'jsonl',
    summary: 'Write each item of an array on a line of its own.',
    keywords: ['ndjson'],
    example: { output: /^\{"id":12345678901234567890,.*\}\n\{.*"CH"\}\n$/ },
  },
  {
    from: 'ini',
    to: 'json',
    summary: 'Read INI sections as objects.',
    keywords: ['cfg', 'conf'],
    example: { output: /"database": \{\n +"host": "db\.example\.com",\n +"port": "5432"/ },
  },
  {
    from: 'json',
    to: 'ini',
    summary: 'Write objects as INI sections.',
    keywords: ['cfg', 'conf'],
    example: { input: SETTINGS, output: 'name = Corner shop\n\n[server]\nport = 8080\ntimeout = 1.50\n' },
  },
  {
    from: 'env',
    to: 'json',
    summary: 'Read the variables of a .env file, expanding none.',
    keywords: ['dotenv', 'environment'],
    example: { output: /"APP_NAME": "Corner shop",.*"WORKERS": "4"/s },
  },
  {
    from: 'json',
    to: 'env',
    summary: 'Write variables that a shell or dotenv can read, with nested keys as A__B.',
    keywords: ['dotenv', 'environment'],
    example: { input: SETTINGS, output: "name='Corner shop'\nserver__port=8080\nserver__timeout=1.50\n" },
  },
  {
    from: 'query',
    to: 'json',
    summary: 'Read a query string or form body, with repeated names as arrays and a[b] as nesting.',
    keywords: ['url parameters', 'form', 'urlencoded'],
    example: { output: /"q": "café grinder",\n +"tag": \[.*"price": \{\n +"max": "49\.90"/s },
  },
  {
    from: 'json',
    to: 'query',
    summary: 'Write a query string, with nested keys as a[b].',
    keywords: ['url parameters', 'form', 'urlencoded'],
    example: { input: SETTINGS, output: 'name=Corner%20shop&server[port]=8080&server[timeout]=1.50' },
  },
];

const idOf = (from: DataFormat, to: DataFormat) => `${from}-to-${to}`;

/** The options of `convert` that do what one of this tool's operations does with its own. */
export function asConvertConfig(id: string, config: Config = {}): Config {
  const pair = PAIRS.find(({ from, to }) => idOf(from, to) === id);
  return pair ? toConvertConfig(pair.from, pair.to, config) : config;
}

function definePair({ from, to, example, ...traits }: Pair) {
  const resolve = (config: Config) => resolveOptions(convertOptions, toConvertConfig(from, to, config));
  return defineOperation({
    ...traits,
    id: idOf(from, to),
    title: `${labelOf(from)} to ${to === 'query' ? 'query string' : labelOf(to)}`,
    inverse: idOf(to, from),
    input: 'text',
    inputFormat: fileFormatOf(from),
    output: fileFormatOf(to),
    options: pairOptions(from, to),
    charset: (config, head) => charsetOf(resolve(config), head),
    examples: [{ input: SAMPLES[from], ...example }],
    async detect(sample) {
      const mayBeData = /[\r\n=<[{]/.test(sample.text ?? '');
      return mayBeData ? (await import('./detect')).detectPair(sample, from, to) : undefined;
    },
    run: (text, config, context) => run(text, resolve(config), context),
  });
}

export const operations = [convert, ...PAIRS.map(definePair)];
