import type { Context } from '~/engine/context';
import { checkSize } from '~/engine/limits';
import { toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import { type Shape, wrapRows } from './layout';
import type { Encoding } from './options';
import { createSplitter, type Spans } from './spans';
import { loadVocabulary, MOST_TEXT_BYTES } from './vocabulary';

let current: { encoding: Encoding; split: (text: string) => Spans } | undefined;

async function splitterFor(encoding: Encoding) {
  if (current?.encoding !== encoding) current = { encoding, split: createSplitter(await loadVocabulary(encoding)) };
  return current.split;
}

export async function analyse(request: Shape & { input: string | Blob; encoding: Encoding }, context: Context) {
  const { input, encoding } = request;
  checkSize(typeof input === 'string' ? input.length : input.size, MOST_TEXT_BYTES);
  const text = await readAs('text', toValue(input), context);
  const spans = (await splitterFor(encoding))(text);
  return {
    ...spans,
    text,
    showsIds: request.showsIds,
    rowStarts: wrapRows(text, spans, request),
    outcome: await toOutcome({ data: `[${spans.ids.join()}]`, format: 'json' }),
  };
}

export type Analysis = Awaited<ReturnType<typeof analyse>>;
