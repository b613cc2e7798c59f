import type { Format } from '~/engine/formats';

export const DATA_FORMATS = [
  ['json', 'JSON'],
  ['yaml', 'YAML'],
  ['toml', 'TOML'],
  ['xml', 'XML'],
  ['csv', 'CSV'],
  ['jsonl', 'JSON Lines'],
  ['ini', 'INI'],
  ['env', '.env'],
  ['query', 'Query string'],
] as const;

export type DataFormat = (typeof DATA_FORMATS)[number][0];

export function labelOf(format: DataFormat): string {
  return DATA_FORMATS.find(([id]) => id === format)?.[1] ?? format;
}

export function formatLabelled(label: string | undefined): DataFormat | undefined {
  return DATA_FORMATS.find((entry) => entry[1] === label)?.[0];
}

/** For highlighting and file names. */
export function fileFormatOf(format: DataFormat): Format {
  return format === 'query' ? 'text' : format;
}
