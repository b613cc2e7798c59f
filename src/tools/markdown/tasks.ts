import type { Context } from '~/engine/context';
import { toOutcome } from '~/engine/outcome';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { makeInert } from '~/formats/html/inert';
import { markdownToHtml } from './operations';

export async function render(request: { input: string | Blob; config: Config }, context: Context) {
  const html = await markdownToHtml.configure(request.config).run(toValue(request.input), context);
  return { outcome: await toOutcome(html), preview: makeInert(await readAs('text', html)) };
}
