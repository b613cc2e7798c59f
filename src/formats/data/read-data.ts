import { type Context, silentContext } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { type Reading, showGuess } from '~/engine/guess';
import { checkSize } from '~/engine/limits';
import { gatherRecords, type Records, toRecords, wrapBatches } from './batches';
import { type DataFormat, HEAD_UNITS, MOST_SETTINGS_BYTES } from './data-format';
import { firstDifference } from './difference';
import { type Guess, rankFormats } from './guess-format';
import { reportingLosses, startReading } from './reading';
import type { RichData } from './rich-data';
import { dataFormat, type DataFormatId, dataFormats } from './table';
import type { ReadingValues } from './table-options';
import { TextWindow } from './text-window';

const FENCE = /^```[\w.-]*(?=\r?\n)/;

/** Text copied from a chat or a README often keeps its Markdown fence. The first line stays, so positions hold. */
function withoutFence(text: string, { warn }: Context): string {
  const opener = FENCE.exec(text)?.[0];
  const trimmed = opener && text.trimEnd();
  if (!opener || !trimmed?.endsWith('\n```')) return text;
  warn('The Markdown fence around the data was skipped.');
  return trimmed.slice(opener.length, -3);
}

const offer = (id: DataFormatId): Fix => ({ label: `Read as ${dataFormat(id).label}`, config: { from: id } });

interface Request {
  options: ReadingValues;
  /** The format that the data goes straight to, if any. */
  target?: DataFormatId;
}

interface Source extends Request {
  text: string;
}

async function readIn(
  format: DataFormat,
  window: TextWindow,
  { options, target }: Request,
  context: Context,
): Promise<Records> {
  const reading = startReading(options, context, target === format.id);
  if (format.readText) return reportingLosses(await format.readText(window, options, reading), reading);
  if (!format.read) throw new TypeError(`${format.label} is not read from text.`);

  const text = await window.whole();
  if (format.mostBytes) checkSize(text.length, format.mostBytes, `The ${format.noun ?? format.label}`);
  const data = await format.read(text, options, reading);
  reading.losses.report(context.warn);
  return toRecords(data);
}

/** What a format makes of the text, or nothing if it refuses it. */
async function tryReading(format: DataFormat, source: Source): Promise<RichData | undefined> {
  if (source.text.length > MOST_SETTINGS_BYTES) return undefined;
  try {
    return await gatherRecords(await readIn(format, new TextWindow(source.text), source, silentContext));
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

async function readGuessed(window: TextWindow, request: Request, context: Context): Promise<Records> {
  if (!/\S/.test(window.text) && !/\S/.test(await window.whole())) throw new OperationError('The input is empty.');
  const [guess, ...others] = await rankFormats(window.text, context.fileName);
  const [next] = others;
  if (!guess) {
    const fixes = [offer('csv'), offer('yaml')];
    throw new OperationError('The format of the input was not recognised. Name the format to convert from.', { fixes });
  }
  const format = dataFormat(guess.format);
  if (guess.doubt) context.warn(guess.doubt);
  context.note('Read as', format.label);
  const asides = others.filter(({ aside }) => aside);
  for (const other of asides) context.warn(`${other.aside}, and was read as ${format.label}.`, [offer(other.format)]);

  // Nearly any text reads as CSV, so that is offered only where it looks like a table or is named as one.
  const isPlausible = next && (next.confidence > 0 || next.strength >= 0.3);
  const mayBeRetried = isPlausible && (await window.fillIfWithin(MOST_SETTINGS_BYTES));
  const retry = mayBeRetried ? { ...request, text: window.text } : undefined;

  async function withOffer(error: unknown): Promise<unknown> {
    if (error instanceof OperationError && next && retry && (await tryReading(dataFormat(next.format), retry))) {
      error.fixes = [...(error.fixes ?? []), offer(next.format)];
    }
    if (error instanceof OperationError && asides.length > 0) {
      error.fixes = [...(error.fixes ?? []), ...asides.map((other) => offer(other.format))];
    }
    return error;
  }

  try {
    const records = await readIn(format, window, request, context);
    if (records.held !== undefined) await showRivals(guess, records.held, { ...request, text: window.text }, context);
    return wrapBatches(records, async function* (batches) {
      try {
        yield* batches;
      } catch (error) {
        throw await withOffer(error);
      }
    });
  } catch (error) {
    throw await withOffer(error);
  }
}

/** Gives a window at the start of the data, past what is no part of it. */
async function openData(window: TextWindow, context: Context): Promise<TextWindow> {
  await window.fill(HEAD_UNITS);
  if (/^PK\x03\x04/.test(window.text)) {
    throw new OperationError('This is a ZIP archive, such as an Excel workbook. Give it as a file, not as text.');
  }
  window.text = window.text.replace(/^\ufeff+/, '');
  await window.fill(HEAD_UNITS);
  return FENCE.test(window.text) ? new TextWindow(withoutFence(await window.whole(), context)) : window;
}

/** Reads text in the format that the options name, or that it is found to be in. Offers set these options. */
export async function readText(input: TextWindow, request: Request, context: Context): Promise<Records> {
  try {
    const window = await openData(input, context);
    const { from } = request.options;
    const records = await (from === 'auto'
      ? readGuessed(window, request, context)
      : readIn(dataFormat(from), window, request, context));
    return wrapBatches({ ...records, textLength: () => window.leastLength }, async function* (batches) {
      try {
        yield* batches;
      } finally {
        await input.close();
      }
    });
  } catch (error) {
    await input.close();
    throw error;
  }
}

/** All the data of a text. */
export async function readData(text: string, options: ReadingValues, context: Context): Promise<RichData> {
  return gatherRecords(await readText(new TextWindow(text), { options }, context));
}
