import type { Options, Plugin } from 'prettier';
import { format } from 'prettier/standalone';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { isRecord } from '~/engine/steps';
import { MOST_CODE_BYTES, MOST_MARKDOWN_BYTES } from './limits';
import { checkMarkdownDepth, checkOpeners, checkYamlDepth } from './nesting';

type Load = () => Promise<Plugin>;

const STYLES: Load[] = [() => import('prettier/plugins/postcss')];
// Babel reads TypeScript too, at a third of the size of TypeScript's own parser.
const SCRIPTS: Load[] = [() => import('prettier/plugins/babel'), () => import('prettier/plugins/estree')];

const LANGUAGES = {
  html: { title: 'HTML', parsers: ['html'], plugins: [() => import('prettier/plugins/html')] },
  css: { title: 'CSS', parsers: ['css'], plugins: STYLES },
  scss: { title: 'SCSS', parsers: ['scss'], plugins: STYLES },
  less: { title: 'Less', parsers: ['less'], plugins: STYLES },
  js: { title: 'JavaScript or TypeScript', parsers: ['babel-ts', 'babel'], plugins: SCRIPTS },
  yaml: { title: 'YAML', parsers: ['yaml'], plugins: [() => import('prettier/plugins/yaml')] },
  markdown: { title: 'Markdown', parsers: ['markdown'], plugins: [() => import('prettier/plugins/markdown')] },
  graphql: { title: 'GraphQL', parsers: ['graphql'], plugins: [() => import('prettier/plugins/graphql')] },
} satisfies Record<string, { title: string; parsers: string[]; plugins: Load[] }>;

export interface Style {
  indent: '2' | '4' | 'tab';
  width: number;
  singleQuote?: boolean;
  semicolons?: boolean;
}

function explain(error: unknown, title: string): unknown {
  if (error instanceof RangeError || /call stack/.test(messageOf(error)))
    return new OperationError(`The ${title} is nested too deeply to format.`);
  const place = isRecord(error) && isRecord(error.loc) ? (error.loc.start ?? error.loc) : undefined;
  const { line, column } = isRecord(place) ? place : {};
  const cause = messageOf(error)
    .split('\n', 1)
    .join()
    .replace(/^(Css)?Syntax ?Error: |\.? \(\d+:\d+\)$| For more info see.*/g, '');
  const position = typeof line === 'number' ? { line, column: Math.max(1, Number(column) || 1) } : {};
  return new OperationError(`This is not valid ${title}: ${cause.slice(0, 300).replace(/\.$/, '')}.`, position);
}

export async function prettify(text: string, language: keyof typeof LANGUAGES, style: Style): Promise<string> {
  checkSize(text.length, language === 'markdown' ? MOST_MARKDOWN_BYTES : MOST_CODE_BYTES);
  if (language === 'markdown') checkMarkdownDepth(text);
  if (language === 'yaml') await checkYamlDepth(text);
  else checkOpeners(text, { tags: language === 'js' });

  const { title, parsers, plugins } = LANGUAGES[language];
  const isPage = language === 'html';
  const inner = isPage
    ? [...(/<style|style=/i.test(text) ? STYLES : []), ...(/<script/i.test(text) ? SCRIPTS : [])]
    : [];
  const options: Options = {
    plugins: await Promise.all([...plugins, ...inner].map((load) => load())),
    useTabs: style.indent === 'tab',
    tabWidth: style.indent === '2' ? 2 : 4,
    printWidth: style.width,
    singleQuote: style.singleQuote ?? false,
    semi: style.semicolons ?? true,
    // Code in a template literal or a fenced block is text, and reformatting would change it.
    embeddedLanguageFormatting: isPage ? 'auto' : 'off',
  };

  let firstError: unknown;
  for (const parser of parsers) {
    try {
      return await format(text, { ...options, parser });
    } catch (error) {
      firstError ??= error;
    }
  }
  throw explain(firstError, title);
}
