import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import { operations } from './operations';

const PREVIEW_LINES = 4;
const PREVIEW_LENGTH = 400;

export interface Conversion {
  id: string;
  title: string;
  preview: string;
  isCut: boolean;
  outcome: Outcome;
}

export async function convertAll(
  request: { input: string | Blob; smallWords: boolean },
  context: Context,
): Promise<Conversion[]> {
  const value = toValue(await readAs('text', toValue(request.input), context));
  const conversions: Conversion[] = [];
  for (const operation of operations) {
    const { id, title } = operation;
    const config = id === 'title-case' ? { smallWords: request.smallWords } : {};
    const result = await operation.configure(config).run(value, context);
    const text = (await readAs('text', result)).trimEnd();
    const start = Array.from(text.slice(0, PREVIEW_LENGTH * 2))
      .slice(0, PREVIEW_LENGTH)
      .join('');
    const preview = start.split('\n', PREVIEW_LINES).join('\n');
    conversions.push({ id, title, preview, isCut: preview.length < text.length, outcome: await toOutcome(result) });
    context.progress(conversions.length / operations.length);
  }
  return conversions;
}
