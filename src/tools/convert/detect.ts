import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { resolveOptions } from '~/engine/options';
import { silentContext } from '~/engine/values';
import { guessDelimiter } from '~/formats/csv/dialect';
import { type DataFormat, labelOf } from './data-formats';
import { guessFormat } from './guess-format';
import { convertOptions } from './options';
import { readData } from './read-data';

const CONFIDENCE: Record<DataFormat, number> = {
  json: 0.4,
  yaml: 0.6,
  toml: 0.75,
  xml: 0.7,
  csv: 0.7,
  jsonl: 0.85,
  ini: 0.7,
  env: 0.75,
  query: 0.7,
};

/** Each of the tool's operations is asked about the same sample, which is read only once. */
const found = new WeakMap<Sample, Promise<DataFormat | undefined>>();

/** Prose with a colon or a comma parses as YAML or CSV, and a padded Base64 word as .env, so these need more. */
function isConvincing(format: DataFormat, text: string): boolean {
  if (format === 'json') return /^\s*[[{]/.test(text);
  if (format === 'query') return !/^\s*\w+:\/\//.test(text);
  if (format === 'xml') return !/<html|<svg|<!doctype html/i.test(text.slice(0, 1000));
  if (format !== 'csv') return /\S\s*\n\s*\S/.test(text.slice(0, 2000)) || /^[A-Z_]+=[^=\s]/.test(text);
  const { share = 0, rows = 0, delimiter } = guessDelimiter(text) ?? {};
  return share >= 0.75 && rows >= 2 && (rows > 3 || delimiter !== ',' || !text.includes(', '));
}

async function identify({ text, isWhole }: Sample): Promise<DataFormat | undefined> {
  if (text === undefined) return undefined;
  const complete = isWhole ? text : text.slice(0, text.lastIndexOf('\n') + 1) || text;
  const format = guessFormat(complete)?.format;
  if (!format || !isConvincing(format, complete)) return undefined;
  try {
    await readData(complete, resolveOptions(convertOptions, { from: format }), silentContext);
    return format;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return !isWhole && /never closed/.test(error.message) ? format : undefined;
  }
}

/** JSON is offered only its two commonest conversions, below the JSON tool itself. */
export async function detectPair(sample: Sample, from: DataFormat, to: DataFormat): Promise<Detection | undefined> {
  const suitsJson = to === 'yaml' || (to === 'csv' && /^\s*\[\s*[[{]/.test(sample.text ?? ''));
  if (from === 'json' && !suitsJson) return undefined;
  if (!found.has(sample)) found.set(sample, identify(sample));
  return (await found.get(sample)) === from ? { label: labelOf(from), confidence: CONFIDENCE[from] } : undefined;
}
