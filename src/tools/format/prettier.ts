import type { Options, Plugin } from 'prettier';
import { format } from 'prettier/standalone';
import { checkSize } from '~/engine/limits';
import { MOST_CODE_BYTES, MOST_MARKDOWN_BYTES } from './limits';
import { checkMarkdownDepth, checkOpeners, checkYamlDepth } from './nesting';
import { explainFault } from './parser-fault';

type Load = () => Promise<Plugin>;

export const STYLE_PLUGINS: Load[] = [() => import('prettier/plugins/postcss')];
// Babel reads TypeScript too, at a third of the size of TypeScript's own parser.
export const SCRIPT_PLUGINS: Load[] = [() => import('prettier/plugins/babel'), () => import('prettier/plugins/estree')];
const HTML_PLUGINS: Load[] = [() => import('prettier/plugins/html')];
const MARKDOWN_PLUGINS: Load[] = [() => import('prettier/plugins/markdown')];

const LANGUAGES = {
  html: { title: 'HTML', parser: 'html', plugins: HTML_PLUGINS },
  vue: { title: 'Vue', parser: 'vue', plugins: HTML_PLUGINS },
  css: { title: 'CSS', parser: 'css', plugins: STYLE_PLUGINS },
  scss: { title: 'SCSS', parser: 'scss', plugins: STYLE_PLUGINS },
  less: { title: 'Less', parser: 'less', plugins: STYLE_PLUGINS },
  js: { title: 'JavaScript or TypeScript', parser: 'babel', plugins: SCRIPT_PLUGINS },
  ts: { title: 'JavaScript or TypeScript', parser: 'babel-ts', plugins: SCRIPT_PLUGINS },
  yaml: { title: 'YAML', parser: 'yaml', plugins: [() => import('prettier/plugins/yaml')] },
  markdown: { title: 'Markdown', parser: 'markdown', plugins: MARKDOWN_PLUGINS },
  mdx: { title: 'MDX', parser: 'mdx', plugins: MARKDOWN_PLUGINS },
  graphql: { title: 'GraphQL', parser: 'graphql', plugins: [() => import('prettier/plugins/graphql')] },
} satisfies Record<string, { title: string; parser: string; plugins: Load[] }>;

export interface Style {
  indent: '2' | '4' | 'tab';
  width: number;
  singleQuote?: boolean;
  semicolons?: boolean;
}

/** Prettier's own answer, which nothing has checked. `embedded` are the plugins for the code inside a page. */
export async function prettify(
  text: string,
  language: keyof typeof LANGUAGES,
  style: Style,
  { embedded = [], filepath }: { embedded?: Plugin[]; filepath?: string } = {},
): Promise<string> {
  const { title, parser, plugins } = LANGUAGES[language];
  checkSize(text.length, plugins === MARKDOWN_PLUGINS ? MOST_MARKDOWN_BYTES : MOST_CODE_BYTES);
  if (plugins === MARKDOWN_PLUGINS) checkMarkdownDepth(text);
  if (language === 'yaml') await checkYamlDepth(text);
  else checkOpeners(text, { tags: plugins === SCRIPT_PLUGINS });

  const options: Options = {
    parser,
    filepath,
    plugins: [...(await Promise.all(plugins.map((load) => load()))), ...embedded],
    useTabs: style.indent === 'tab',
    tabWidth: style.indent === '2' ? 2 : 4,
    printWidth: style.width,
    singleQuote: style.singleQuote ?? false,
    semi: style.semicolons ?? true,
    // Code in a template literal or a fenced block is text, and reformatting would change it.
    embeddedLanguageFormatting: plugins === HTML_PLUGINS ? 'auto' : 'off',
  };
  try {
    return await format(text, options);
  } catch (error) {
    throw explainFault(error, title);
  }
}
