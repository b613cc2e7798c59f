import type { Context } from '~/engine/context';
import { readAs, toValue } from '~/engine/values';
import { makeInert } from '~/formats/html/inert';
import { projectStyles } from './compiler';
import { isMarkup, readElements } from './elements';
import { inVersion4 } from './version-3';

const STAGE =
  '@layer base { html { background: #f1f5f9; color: #0f172a; color-scheme: light } body { padding: 1.5rem } }';

/** The input as Tailwind itself would show it. Bare class names are put on a sample element. */
export async function preview({ input, theme }: { input: string | Blob; theme: string }, context: Context) {
  const source = (await readAs('text', toValue(input), context)).replace(/[^\s"']+/g, inVersion4);
  const classes = readElements(source, context.warn).flatMap((element) => element.classes);
  const attribute = classes.join(' ').replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const markup = isMarkup(source)
    ? source.replace(/(?<=\s)className=/g, 'class=')
    : `<div class="${attribute}"><span>One</span> <span>Two</span> <span>Three</span></div>`;
  return { html: makeInert(`<!doctype html>${markup}`), css: (await projectStyles(classes, theme)) + STAGE };
}
