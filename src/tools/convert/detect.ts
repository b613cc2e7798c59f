import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { resolveOptions } from '~/engine/options';
import { findBinaryFormat, guessFormat } from '~/formats/data/guess-format';
import { readData } from '~/formats/data/read-data';
import { dataFormat, type DataFormatId } from '~/formats/data/table';
import { hasTable } from '~/formats/markdown/claim';
import { convertOptions } from './options';

interface Finding {
  format: DataFormatId;
  confidence: number;
}

/** For a text that shows no format of itself, in a file that is named after one which reads it. */
const NAMED_CONFIDENCE = 0.75;

/** Each of the tool's operations is asked about the same sample, which is read only once. */
const findings = new WeakMap<Sample, Promise<Finding | undefined>>();

async function identify({ text, isWhole, fileName }: Sample): Promise<Finding | undefined> {
  if (text === undefined) return undefined;
  const complete = isWhole ? text : text.slice(0, text.lastIndexOf('\n') + 1) || text;
  const usual = await guessFormat(complete, fileName);
  if (!usual) return undefined;

  const { format } = usual;
  const least = fileName?.toLowerCase().endsWith(`.${format}`) ? NAMED_CONFIDENCE : 0;
  const confidence = usual.confidence || least;
  if (confidence === 0) return undefined;
  try {
    const data = await readData(complete, resolveOptions(convertOptions, { from: format }), silentContext);
    return { format, confidence: (dataFormat(format).rate?.(data) ?? confidence) || least };
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return !isWhole && /never closed/.test(error.message) ? { format, confidence } : undefined;
  }
}

export async function detectBinary({ bytes, fileName }: Sample): Promise<Detection | undefined> {
  const format = await findBinaryFormat(bytes, fileName);
  return format && { label: format.label, confidence: 1, config: { from: format.id } };
}

/** Below the Markdown tool, and above CSV with bars between its cells. */
export function detectMarkdownTable(text: string): Detection | undefined {
  const opensWithTable = hasTable(text.trimStart().split('\n', 2).join('\n'));
  if (!opensWithTable && !hasTable(text)) return undefined;
  return { label: 'Markdown table', confidence: opensWithTable ? 0.75 : 0.3, config: { from: 'markdown' } };
}

/** JSON is offered only its two commonest conversions, below the JSON tool itself. */
export async function detectPair(sample: Sample, from: DataFormatId, to: DataFormatId): Promise<Detection | undefined> {
  const suitsJson = to === 'yaml' || (to === 'csv' && /^\s*\[\s*[[{]/.test(sample.text ?? ''));
  if (from === 'json' && !suitsJson) return undefined;
  if (!findings.has(sample)) findings.set(sample, identify(sample));
  const { format, confidence = 0 } = (await findings.get(sample)) ?? {};
  return format === from && confidence > 0 ? { label: dataFormat(from).label, confidence } : undefined;
}
