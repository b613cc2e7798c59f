import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { DataFormat } from './data-format';
import { guessFormat } from './guess-format';
import { Losses } from './losses';
import type { Data } from './model';
import { nestAt } from './nesting';
import type { RichData } from './rich-data';
import { dataFormat } from './table';
import type { ReadingValues } from './table-options';
import { inferTypes } from './text-values';
import { ValueBudget } from './value-budget';

/** The data takes ten to fifteen times the input's size in memory. */
const MOST_BYTES = 150_000_000;

/** Text copied from a chat or a README often keeps its Markdown fence. The first line stays, so positions hold. */
function withoutFence(text: string, { warn }: Context): string {
  const opener = /^```[\w.-]*(?=\r?\n)/.exec(text)?.[0];
  const trimmed = opener && text.trimEnd();
  if (!opener || !trimmed?.endsWith('\n```')) return text;
  warn('The Markdown fence around the data was skipped.');
  return trimmed.slice(opener.length, -3);
}

async function chooseFormat(text: string, { from }: ReadingValues, context: Context): Promise<DataFormat> {
  if (from !== 'auto') return dataFormat(from);
  if (!/\S/.test(text)) throw new OperationError('The input is empty.');
  const guess = await guessFormat(text);
  if (!guess) {
    const fixes = (['csv', 'yaml'] as const).map((id) => ({
      label: `Read as ${dataFormat(id).label}`,
      config: { from: id },
    }));
    throw new OperationError('The format of the input was not recognised. Name the format to convert from.', { fixes });
  }
  const format = dataFormat(guess.format);
  if (guess.doubt) context.warn(guess.doubt);
  context.note('Read as', format.label);
  return format;
}

/** Reads text in the format that the options name, or that it is found to be in. */
export async function readData(source: string, options: ReadingValues, context: Context): Promise<RichData> {
  if (/^PK\x03\x04/.test(source)) {
    throw new OperationError('This is a ZIP archive, such as an Excel workbook. Save the sheet as CSV first.');
  }
  checkSize(source.length, MOST_BYTES);
  const text = withoutFence(source.replace(/^\ufeff+/, ''), context);
  const format = await chooseFormat(text, options, context);
  if (format.mostBytes) checkSize(text.length, format.mostBytes, `The ${format.noun ?? format.label}`);

  const losses = new Losses();
  const budget = new ValueBudget();
  const refine = (data: Data, separator?: string) => {
    const nested = options.nest && separator ? nestAt(separator, data, losses, budget) : data;
    return options.inferTypes ? inferTypes(nested) : nested;
  };
  const data = await format.read(text, options, { ...context, losses, budget, refine });
  losses.report(context.warn);
  return data;
}
