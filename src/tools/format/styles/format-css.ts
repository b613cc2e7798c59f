import type { Context } from '~/engine/context';
import { showGuess } from '~/engine/guess';
import { formatChecked, type Reading, withLineFeeds } from '../format-checked';
import { guessStyles } from '../guess-language';
import { languageOfFile, languages } from '../languages';
import { prettify, type Style } from '../prettier';
import { Masks } from '../template-tags';
import { readStyles, type StyleSyntax } from './read-styles';

/** CSS is the option's default, so it gives way to a file's name, or to what only SCSS or Less can hold. */
function syntaxOf(text: string, chosen: StyleSyntax, context: Context): StyleSyntax {
  if (chosen !== 'css') return chosen;
  const named = languageOfFile(context.fileName);
  const syntax = named === 'css' || named === 'scss' || named === 'less' ? named : guessStyles(text);
  if (syntax !== 'css') showGuess(context, 'Syntax', { name: languages[syntax].title });
  return syntax;
}

export async function formatCss(input: string, style: Style & { syntax: StyleSyntax }, context: Context) {
  const text = withLineFeeds(input);
  const syntax = syntaxOf(text, style.syntax, context);
  const masks = new Masks(text);
  const formatted = await masks.through(masks.hide(text), (masked) => prettify(masked, syntax, style));
  const read = (css: string): Reading => {
    const { pieces, parts } = readStyles(masks.hide(css), syntax);
    return { pieces: masks.showPieces(pieces), parts };
  };
  return formatChecked(text, formatted, read, context.warn);
}
