import type { Parser, Plugin } from 'prettier';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { type Piece, rewriteChecked } from '~/engine/rewrite';
import { withLineFeeds } from '../format-checked';
import { MOST_CODE_BYTES } from '../limits';
import { prettify, SCRIPT_PLUGINS, type Style, STYLE_PLUGINS } from '../prettier';
import { INDENTS } from '../shared-traits';
import { replaceSpans, type Span } from '../spans';
import { readStyles } from '../styles/read-styles';
import { Masks } from '../template-tags';
import { CODE_IS_PINNED, languageIn, pinsCode } from './embedded-code';
import { indentHtml } from './indent-html';
import { type Freedoms, readPage, readTemplate } from './read-html';
import { type Token, tokensOf } from './tokens';

const join = (pieces: Piece[]) => pieces.map(({ text }) => text).join(' ');

/** Prettier lays out scripts, styles and some attributes, so each of those is compared in its own language. */
async function freedomsFor(hasScripts: boolean): Promise<Freedoms> {
  const scripts = hasScripts ? await import('../script/read-script') : undefined;
  function script(code: string, parser: 'babel' | 'babel-ts'): string {
    try {
      return scripts ? join(scripts.readScript(code, parser).pieces) : code;
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      // Code that does not parse is only indented, which changes nothing but a string of several lines.
      return /`|\\\r?\n/.test(code)
        ? code
        : code.trim().replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : space));
    }
  }

  return {
    keepsComments: true,
    attribute(name, value) {
      if (name === 'style') return join(readStyles(value, 'css').pieces);
      if (/^(class|srcset|sizes|allow)$/.test(name))
        return (value.match(name === 'class' ? /\S+/g : /[^\s,;]+|[,;](?!\s*$)/g) ?? []).join(' ');
      return name.startsWith('on') ? script(value, 'babel') : value;
    },
    code(element, attributes, text) {
      const language = languageIn(element, attributes);
      if (text.trim() === '') return '';
      if (language === undefined) return text;
      if (language === 'json') return (text.match(/"(?:[^"\\]|\\.)*"|[^\s"]/g) ?? []).join('');
      if (language === 'css' || language === 'scss' || language === 'less')
        return join(readStyles(text, language).pieces);
      return script(text, language === 'ts' ? 'babel-ts' : 'babel');
    },
  };
}

/** Prettier leaves code alone if its parser fails, so these fail on a mask, and Vue's expressions have none. */
async function embeddedPlugins(html: string, masks: Masks): Promise<Plugin[]> {
  const loads = [
    ...(/<style|style=/i.test(html) ? STYLE_PLUGINS : []),
    ...(/<script/i.test(html) ? SCRIPT_PLUGINS : []),
  ];
  const guarded = (parser: Parser<unknown>): Parser<unknown> => ({
    ...parser,
    parse(text, options) {
      if (masks.isIn(text)) throw new SyntaxError('This code holds a template tag.');
      return parser.parse(text, options);
    },
  });
  return (await Promise.all(loads.map((load) => load()))).map(({ parsers = {}, ...plugin }) => {
    const named = Object.entries({ ...parsers, ...(parsers['babel-ts'] && { typescript: parsers['babel-ts'] }) });
    const usable = named.filter(([name]) => !name.startsWith('__'));
    return { ...plugin, parsers: Object.fromEntries(usable.map(([name, parser]) => [name, guarded(parser)])) };
  });
}

/** Attributes whose value holds a template tag, and that Prettier would put in other quotes. */
function requotedIn({ text, start }: Token, masks: Masks): Span[] {
  if (!masks.isIn(text)) return [];
  return [...text.matchAll(/(?<=[\s"'])[^\s"'=]+\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)/g)]
    .filter(([, value = '']) => !value.startsWith('"') && masks.isIn(value))
    .map(({ 0: attribute, index }) => ({ start: start + index, end: start + index + attribute.length }));
}

export async function formatHtml(input: string, style: Style, { warn, fileName = '' }: Context): Promise<string> {
  const source = withLineFeeds(input);
  checkSize(source.length, MOST_CODE_BYTES);
  const language = /\.vue$/i.test(fileName) ? 'vue' : 'html';
  const masks = new Masks(source);
  const masked = masks.hide(source);
  const isTemplate = masked !== source || language === 'vue';
  const isPinned = pinsCode(source);
  if (isPinned) warn(CODE_IS_PINNED);

  /** Prettier would indent data and code that it cannot read, and knows only `<pre>` and `<textarea>` to keep space. */
  function isOpaque({ name, attributes, text }: Token): boolean {
    if (name !== 'script' && name !== 'style') return name === 'textarea' ? text.trim() === '' : name !== 'pre';
    return isPinned || masks.isIn(text) || languageIn(name, attributes) === undefined;
  }

  function withPrettier(hides: (body: Token) => boolean, embedded: Plugin[]): Promise<string> {
    const hidden = [...tokensOf(masked)].flatMap((token): Span[] => {
      if (token.kind === 'body') return token.text.length > 2 && hides(token) ? [token] : [];
      if (token.kind === 'open') return requotedIn(token, masks);
      // Prettier would close the tags that a conditional comment opens.
      return /^<!--\[if.*-->$/s.test(token.text) ? [{ start: token.start + 4, end: token.end - 3 }] : [];
    });
    const page = masks.hide(masked, hidden);
    const bodies = new Set(hidden.map(({ start, end }) => page.slice(start, end)));
    return masks.through(page, async () => {
      const output = await prettify(page, language, style, { embedded });
      const padded = [...tokensOf(output)].filter(({ kind, text }) => kind === 'body' && bodies.has(text.trim()));
      return replaceSpans(output, padded, (body) => body.trim());
    });
  }

  const freedoms = await freedomsFor(/<script/i.test(source));
  const readTags = (html: string) => readTemplate(html, freedoms, masks);
  const read = isTemplate ? readTags : (html: string) => readPage(html, freedoms);
  const indented = {
    write: () => masks.show(indentHtml(masked, INDENTS[style.indent])),
    loss: 'Only indents and line breaks were changed',
  };
  // A page that Prettier cannot read has a fault to report. A template's tags may pair up only once it is rendered.
  const full = withPrettier(isOpaque, await embeddedPlugins(source, masks));
  if (!isTemplate) await full;

  const { output, rewrite } = await rewriteChecked(source, 'Formatting', [
    { read, write: () => full, loss: '' },
    {
      read,
      write: () => withPrettier(() => true, []),
      loss: 'Scripts, styles and preformatted text were left as written',
    },
    { read, ...indented },
    // A browser opens an unclosed <a> or <b> again around any new space, and takes XHTML's <a/> for one.
    { read: readTags, write: () => full, loss: '' },
    { read: readTags, ...indented },
  ]);
  if (rewrite.loss)
    warn(`${rewrite.loss}, because full formatting could change the ${isTemplate ? 'template' : 'page'}.`);
  return output;
}
