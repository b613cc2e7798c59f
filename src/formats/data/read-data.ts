import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { readCsv } from '../csv/read';
import { Losses } from './losses';
import type { Data } from './model';
import { nestAt } from './nesting';
import type { RichData } from './rich-data';
import { inferTypes } from './text-values';
import { ValueBudget } from './value-budget';
import { readEnv } from '../env/read';
import { readIni } from '../ini/read';
import { readJson } from '../json/read';
import { readJsonLines } from '../jsonl/read';
import { readQuery } from '../query/read';
import { readToml } from '../toml/read';
import { readXml } from '../xml/read';
import { readYaml } from '../yaml/read';
import { type DataFormat, labelOf } from './table';
import { guessFormat } from './guess-format';
import type { Conversion } from '~/tools/convert/options';

/** The data takes ten to fifteen times the input's size in memory, and twice that for XML, which keeps its source. */
const MOST_BYTES = 150_000_000;
const MOST_XML_BYTES = 75_000_000;
/** Small enough that no such file holds more values than a budget allows. */
const MOST_SETTINGS_BYTES = 20_000_000;

/** Text copied from a chat or a README often keeps its Markdown fence. The first line stays, so positions hold. */
function withoutFence(text: string, { warn }: Context): string {
  const opener = /^```[\w.-]*(?=\r?\n)/.exec(text)?.[0];
  const trimmed = opener && text.trimEnd();
  if (!opener || !trimmed?.endsWith('\n```')) return text;
  warn('The Markdown fence around the data was skipped.');
  return trimmed.slice(opener.length, -3);
}

function chooseFormat(text: string, { from }: Conversion, context: Context): DataFormat {
  if (from !== 'auto') return from;
  if (!/\S/.test(text)) throw new OperationError('The input is empty.');
  const guess = guessFormat(text);
  if (!guess) {
    const fixes = (['csv', 'yaml'] as const).map((id) => ({ label: `Read as ${labelOf(id)}`, config: { from: id } }));
    throw new OperationError('The format of the input was not recognised. Name the format to convert from.', { fixes });
  }
  if (guess.doubt) context.warn(guess.doubt);
  context.note('Read as', labelOf(guess.format));
  return guess.format;
}

function read(text: string, format: DataFormat, options: Conversion, losses: Losses, context: Context) {
  const budget = new ValueBudget();
  const refine = (data: Data, separator?: string) => {
    const nested = options.nest && separator ? nestAt(separator, data, losses, budget) : data;
    return options.inferTypes ? inferTypes(nested) : nested;
  };

  if (format === 'ini' || format === 'env' || format === 'query') checkSize(text.length, MOST_SETTINGS_BYTES);
  switch (format) {
    case 'json':
      return readJson(text, context.warn);
    case 'yaml':
      return readYaml(text, context.warn);
    case 'toml':
      return readToml(text, losses);
    case 'jsonl':
      return readJsonLines(text, losses, budget);
    case 'xml':
      checkSize(text.length, MOST_XML_BYTES, 'The XML');
      return refine(readXml(text, losses, context.warn));
    case 'csv':
      return refine(readCsv(text, options, losses, context, budget), '.');
    case 'ini':
      return refine(readIni(text, losses), '.');
    case 'env':
      return refine(readEnv(text, losses), '__');
    case 'query':
      return refine(readQuery(text, losses));
  }
}

/** Reads text in the format that the options name, or that it is found to be in. */
export async function readData(source: string, options: Conversion, context: Context): Promise<RichData> {
  if (/^PK\x03\x04/.test(source)) {
    throw new OperationError('This is a ZIP archive, such as an Excel workbook. Save the sheet as CSV first.');
  }
  checkSize(source.length, MOST_BYTES);
  const text = withoutFence(source.replace(/^\ufeff+/, ''), context);
  const losses = new Losses();
  const data = await read(text, chooseFormat(text, options, context), options, losses, context);
  losses.report(context.warn);
  return data;
}
