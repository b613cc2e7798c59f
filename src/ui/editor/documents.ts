import { Text } from '@codemirror/state';
import { pause } from '../jobs/pause';

const PIECE_UNITS = 200_000;

let prepared: { text: string; document: Text } | undefined;

/** Splits a long text into lines a piece at a time, for the next `documentOf`. All at once, it would stall the page. */
export async function prepareDocument(text: string, signal: AbortSignal): Promise<void> {
  let document = Text.empty;
  for (let start = 0; start < text.length; start += PIECE_UNITS) {
    document = document.append(Text.of(text.slice(start, start + PIECE_UNITS).split('\n')));
    await pause();
    signal.throwIfAborted();
  }
  prepared = { text, document };
}

export function documentOf(text: string): Text | string {
  if (prepared?.text !== text) return text;
  const { document } = prepared;
  prepared = undefined;
  return document;
}
