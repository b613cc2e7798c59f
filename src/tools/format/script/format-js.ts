import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatChecked, withLineFeeds } from '../format-checked';
import { MOST_CODE_BYTES } from '../limits';
import { checkOpeners } from '../nesting';
import { prettify, type Style } from '../prettier';
import { readScript } from './read-script';
import { blameTemplate, chosenSyntax, isJavaScript, type ScriptSyntax, showSyntax, TYPE_ARGUMENTS } from './syntax';

export async function formatJs(input: string, style: Style & { syntax: ScriptSyntax }, context: Context) {
  const code = withLineFeeds(input);
  const syntax = chosenSyntax(style.syntax, context.fileName);
  checkSize(code.length, MOST_CODE_BYTES);
  checkOpeners(code, { tags: true });
  // Where JSX is impossible, `<T>() => x` needs no comma.
  const filepath = /\.[cm]?ts$/i.test(context.fileName ?? '') ? 'code.ts' : undefined;

  const isPlain = syntax === 'js' && (!TYPE_ARGUMENTS.test(code) || isJavaScript(code));

  let firstFault: OperationError | undefined;
  for (const language of isPlain ? (['js', 'ts'] as const) : (['ts', 'js'] as const)) {
    let formatted: string;
    try {
      formatted = await prettify(code, language, style, { filepath });
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      firstFault ??= error;
      continue;
    }
    const isCertain = syntax === 'ts' || (style.syntax === 'auto' && syntax === language);
    if (!isCertain) showSyntax(code, language, context);
    const parser = language === 'ts' ? 'babel-ts' : 'babel';
    return formatChecked(code, formatted, (text) => readScript(text, parser), context.warn);
  }
  throw blameTemplate(code, firstFault);
}
