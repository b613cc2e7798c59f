import { type Context, silentContext } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { type Reading, showGuess } from '~/engine/guess';
import { checkSize } from '~/engine/limits';
import { type DataFormat, MOST_SETTINGS_BYTES } from './data-format';
import { firstDifference } from './difference';
import { type Guess, rankFormats } from './guess-format';
import { startReading } from './reading';
import type { RichData } from './rich-data';
import { dataFormat, type DataFormatId, dataFormats } from './table';
import type { ReadingValues } from './table-options';
import { MOST_BYTES } from './value-budget';

/** Text copied from a chat or a README often keeps its Markdown fence. The first line stays, so positions hold. */
function withoutFence(text: string, { warn }: Context): string {
  const opener = /^```[\w.-]*(?=\r?\n)/.exec(text)?.[0];
  const trimmed = opener && text.trimEnd();
  if (!opener || !trimmed?.endsWith('\n```')) return text;
  warn('The Markdown fence around the data was skipped.');
  return trimmed.slice(opener.length, -3);
}

const offer = (id: DataFormatId): Fix => ({ label: `Read as ${dataFormat(id).label}`, config: { from: id } });

interface Source {
  text: string;
  options: ReadingValues;
  target?: DataFormatId;
}

async function readIn(format: DataFormat, { text, options, target }: Source, context: Context): Promise<RichData> {
  if (format.mostBytes) checkSize(text.length, format.mostBytes, `The ${format.noun ?? format.label}`);
  if (!format.read) throw new TypeError(`${format.label} is not read from text.`);
  const reading = startReading(options, context, target === format.id);
  const data = await format.read(text, options, reading);
  reading.losses.report(context.warn);
  return data;
}

/** What a format makes of the text, or nothing if it refuses it. */
async function tryReading(format: DataFormat, source: Source): Promise<RichData | undefined> {
  if (source.text.length > MOST_SETTINGS_BYTES) return undefined;
  try {
    return await readIn(format, source, silentContext);
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

async function showRivals(guess: Guess, data: RichData, source: Source, context: Context): Promise<void> {
  let meaning: string | undefined;
  const rivals: Reading[] = [];
  for (const format of dataFormats.filter(({ id }) => guess.rivals?.includes(id))) {
    const other = await tryReading(format, source);
    const difference = other === undefined ? undefined : firstDifference(data, other);
    if (!difference) continue;
    meaning ??= difference[0];
    rivals.push({ name: format.label, config: { from: format.id }, meaning: difference[1] });
  }
  showGuess(context, 'Read as', { name: dataFormat(guess.format).label, meaning }, rivals);
}

async function readGuessed(source: Source, context: Context): Promise<RichData> {
  if (!/\S/.test(source.text)) throw new OperationError('The input is empty.');
  const [guess, next] = await rankFormats(source.text, context.fileName);
  if (!guess) {
    const fixes = [offer('csv'), offer('yaml')];
    throw new OperationError('The format of the input was not recognised. Name the format to convert from.', { fixes });
  }
  const format = dataFormat(guess.format);
  if (guess.doubt) context.warn(guess.doubt);
  context.note('Read as', format.label);

  try {
    const data = await readIn(format, source, context);
    await showRivals(guess, data, source, context);
    return data;
  } catch (error) {
    // Nearly any text reads as CSV, so that is offered only where it looks like a table or is named as one.
    const isPlausible = next && (next.confidence > 0 || next.strength >= 0.3);
    if (error instanceof OperationError && isPlausible && (await tryReading(dataFormat(next.format), source))) {
      error.fixes = [...(error.fixes ?? []), offer(next.format)];
    }
    throw error;
  }
}

/**
 * Reads text in the format that the options name, or that it is found to be in. Offers set these options.
 * `target` is the format that the data goes straight to, if any.
 */
export async function readData(
  input: string,
  options: ReadingValues,
  context: Context,
  target?: DataFormatId,
): Promise<RichData> {
  if (/^PK\x03\x04/.test(input)) {
    throw new OperationError('This is a ZIP archive, such as an Excel workbook. Save the sheet as CSV first.');
  }
  checkSize(input.length, MOST_BYTES);
  const source = { text: withoutFence(input.replace(/^\ufeff+/, ''), context), options, target };
  return options.from === 'auto' ? readGuessed(source, context) : readIn(dataFormat(options.from), source, context);
}
