import type { Context } from '~/engine/context';
import { defineOperation } from '~/engine/operation';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import type { Value } from '~/engine/values';
import type { Shortcut } from '~/formats/data/data-format';
import { dataFormat, type DataFormatId, dataFormats, readFormats } from '~/formats/data/table';
import { type Conversion, convertOptions, pairOptions, toConvertConfig } from './options';

/** Reads once and writes once, so that nothing is lost to a format in between. */
async function run(value: Value, conversion: Conversion, context: Context) {
  const [{ readRecords }, { writeRecords }, { expandValue }] = await Promise.all([
    import('~/formats/data/records'),
    import('~/formats/data/write-records'),
    import('~/formats/compression/expand-value'),
  ]);
  const records = await readRecords(await expandValue(value, context), conversion, context, conversion.to);
  return writeRecords(records, conversion, context);
}

const nounOf = (id: DataFormatId) => dataFormat(id).noun ?? dataFormat(id).label;

const namesOf = (formats: typeof dataFormats) => formats.map(({ id }) => nounOf(id)).join(', ');

export const READ_NAMES = namesOf(readFormats);

export const convert = defineOperation({
  id: 'convert',
  title: 'Convert data',
  summary: `Convert in one step among ${namesOf(dataFormats)}.`,
  keywords: ['any format', 'yaml to toml', 'csv to yaml', 'xml to csv'],
  input: 'records',
  output: ({ to }) => dataFormat(to).syntax,
  options: convertOptions,
  examples: [
    { input: dataFormat('yaml').sample, output: /"timeout": 1\.50,\n {6}"account": 12345678901234567890,/ },
    { input: 'limit = inf\nsince = 2026-03-14', config: { to: 'yaml' }, output: 'limit: .inf\nsince: 2026-03-14\n' },
  ],
  async detect(sample) {
    // MessagePack and CBOR without a control byte pass for text in a legacy charset.
    const mayBeBinary = sample.text === undefined || (sample.fileName !== undefined && (sample.bytes[0] ?? 0) >= 0x80);
    const binary = mayBeBinary ? await (await import('./detect')).detectBinary(sample) : undefined;
    return (
      binary ?? (sample.text?.includes('|') ? (await import('./detect')).detectMarkdownTable(sample.text) : undefined)
    );
  },
  run,
});

interface Pair extends Shortcut {
  from: DataFormatId;
  to: DataFormatId;
}

const PAIRS = dataFormats.flatMap(({ id, toJson, fromJson }): Pair[] => [
  ...(toJson ? [{ ...toJson, from: id, to: 'json' } as const] : []),
  ...(fromJson ? [{ ...fromJson, from: 'json', to: id } as const] : []),
]);

const idOf = (from: DataFormatId, to: DataFormatId) => `${from}-to-${to}`;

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
    title: `${dataFormat(from).label} to ${nounOf(to)}`,
    inverse: idOf(to, from),
    input: 'records',
    inputFormat: dataFormat(from).syntax,
    output: dataFormat(to).syntax,
    options: pairOptions(from, to),
    examples: [{ input: dataFormat(from).sample, ...example }],
    async detect(sample) {
      const mayBeData = /[\r\n=<[{]/.test(sample.text ?? '');
      return mayBeData ? (await import('./detect')).detectPair(sample, from, to) : undefined;
    },
    run: (value, config, context) => run(value, resolve(config), context),
  });
}

export const operations = [convert, ...PAIRS.map(definePair)];
