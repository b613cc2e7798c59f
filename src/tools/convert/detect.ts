import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { resolveOptions } from '~/engine/options';
import { guessDelimiter } from '~/formats/csv/dialect';
import type { RichData } from '~/formats/data/rich-data';
import { type DataFormat, labelOf } from '~/formats/data/table';
import { guessFormat } from '~/formats/data/guess-format';
import { convertOptions } from './options';
import { readData } from '~/formats/data/read-data';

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

const HTML_TAG =
  /<(!doctype html|html|head|body|div|span|p|ul|ol|h[1-6]|form|button|section|nav|table|a href|img|svg)[\s>=]/i;
const INI_LINE = /^\s*([;#]|\[.*\]\s*$|[\w.[\]-]+\s*[=:]|$)/;

interface Finding {
  format: DataFormat;
  confidence: number;
}

/** Each of the tool's operations is asked about the same sample, which is read only once. */
const findings = new WeakMap<Sample, Promise<Finding | undefined>>();

/** Prose and code parse as CSV or INI, and a padded Base64 word as .env, so a parse alone says too little. */
function hasShape(format: DataFormat, text: string): boolean {
  const lines = text
    .slice(0, 5000)
    .trim()
    .split(/\r\n?|\n/, 30);
  switch (format) {
    case 'json':
      return /^\s*[[{]/.test(text);
    case 'query':
      return !/^\s*\w+:\/\//.test(text);
    case 'xml':
      return true;
    case 'ini':
      return lines.length > 1 && lines.every((line) => INI_LINE.test(line));
    case 'csv': {
      const { share = 0, rows = 0, delimiter } = guessDelimiter(text) ?? {};
      const isCode = delimiter === ';' && /[)}];\s*$/.test(lines[0] ?? '');
      return !isCode && share >= 0.75 && rows >= 2 && (rows > 3 || delimiter !== ',' || !text.includes(', '));
    }
    default:
      return lines.length > 1 || /^[A-Z_]+=[^=\s]/.test(text);
  }
}

/** A note or a Python function may parse as YAML too. Nested collections are the sign of the real thing. */
function yamlConfidence(data: RichData): number {
  const isCollection = (value: RichData) => value instanceof Map || Array.isArray(value);
  if (!isCollection(data) || (data instanceof Map && [...data.keys()].some((key) => /[()]/.test(key)))) return 0;
  const values = [...data.values()];
  return values.some(isCollection) ? 0.8 : values.length > 1 ? CONFIDENCE.yaml : 0;
}

async function identify({ text, isWhole }: Sample): Promise<Finding | undefined> {
  if (text === undefined) return undefined;
  const complete = isWhole ? text : text.slice(0, text.lastIndexOf('\n') + 1) || text;
  const format = guessFormat(complete)?.format;
  if (!format || !hasShape(format, complete)) return undefined;

  const isMarkup = format === 'xml' && complete.trimStart().search(HTML_TAG) === 0;
  const usual = { format, confidence: isMarkup ? 0.4 : CONFIDENCE[format] };
  try {
    const data = await readData(complete, resolveOptions(convertOptions, { from: format }), silentContext);
    return format === 'yaml' ? { format, confidence: yamlConfidence(data) } : usual;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return !isWhole && /never closed/.test(error.message) ? usual : undefined;
  }
}

/** JSON is offered only its two commonest conversions, below the JSON tool itself. */
export async function detectPair(sample: Sample, from: DataFormat, to: DataFormat): Promise<Detection | undefined> {
  const suitsJson = to === 'yaml' || (to === 'csv' && /^\s*\[\s*[[{]/.test(sample.text ?? ''));
  if (from === 'json' && !suitsJson) return undefined;
  if (!findings.has(sample)) findings.set(sample, identify(sample));
  const { format, confidence = 0 } = (await findings.get(sample)) ?? {};
  return format === from && confidence > 0 ? { label: labelOf(from), confidence } : undefined;
}
