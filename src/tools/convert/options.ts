import type { Options, Values } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { dataFormat, type DataFormatId } from '~/formats/data/table';
import { fromOption, readingOptions, toOption, writingOptions } from '~/formats/data/table-options';

export const convertOptions = { from: fromOption, to: toOption, ...readingOptions, ...writingOptions };

export type Conversion = Values<typeof convertOptions>;

/** `convert` may read and write CSV at once, so some of its options have longer names than in `json-to-csv`. */
const SHORT_NAMES = new Map([
  ['outputDelimiter', 'delimiter'],
  ['outputHeader', 'header'],
  ['yamlIndent', 'indent'],
]);

/** The options that apply between two formats, each under its name in `convert` and in their own operation. */
function applicable(source: DataFormatId, target: DataFormatId) {
  const options = { charset: readingOptions.charset, ...dataFormat(source).reading, ...dataFormat(target).writing };
  return Object.entries(options).map(([name, option]) => ({ name, short: SHORT_NAMES.get(name) ?? name, option }));
}

export function pairOptions(source: DataFormatId, target: DataFormatId): Options {
  return Object.fromEntries(applicable(source, target).map(({ short, option }) => [short, option]));
}

/** The options of `convert` that do what a two-format operation does. */
export function toConvertConfig(source: DataFormatId, target: DataFormatId, config: Config): Config {
  const given = applicable(source, target).filter(({ short }) => config[short] !== undefined);
  return { ...Object.fromEntries(given.map(({ name, short }) => [name, config[short]])), from: source, to: target };
}
