import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatChecked } from '../format-checked';
import { prettify, type Style } from '../prettier';
import { readScript } from './read-script';
import { blameTemplate, chosenSyntax, type ScriptSyntax, showSyntax } from './syntax';

export async function formatJs(code: string, style: Style & { syntax: ScriptSyntax }, context: Context) {
  const syntax = chosenSyntax(style.syntax, context.fileName);
  // Where JSX is impossible, `<T>() => x` needs no comma.
  const filepath = /\.[cm]?ts$/i.test(context.fileName ?? '') ? 'code.ts' : undefined;

  let firstFault: OperationError | undefined;
  for (const language of syntax === 'js' ? (['js', 'ts'] as const) : (['ts', 'js'] as const)) {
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
