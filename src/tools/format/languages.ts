import type { Format } from '~/engine/formats';
import type { Config } from '~/engine/steps';

interface Language {
  title: string;
  /** For highlighting. */
  syntax: Format;
  /** File extensions, and other names for it. */
  names: string[];
  /** The ids of its operations. */
  format: string;
  minify?: string;
  /** What the choice of language decides. */
  config?: Config;
}

/** Extensions of templates, which are HTML unless another stands before them, as in `config.yml.j2`. */
const TEMPLATES = [
  'j2',
  'jinja',
  'jinja2',
  'njk',
  'twig',
  'liquid',
  'erb',
  'ejs',
  'hbs',
  'handlebars',
  'gohtml',
  'phtml',
];

const TABLE = {
  html: {
    title: 'HTML',
    syntax: 'html',
    names: ['htm', 'vue', ...TEMPLATES],
    format: 'html-format',
    minify: 'html-minify',
  },
  css: {
    title: 'CSS',
    syntax: 'css',
    names: [],
    format: 'css-format',
    minify: 'css-minify',
    config: { syntax: 'css' },
  },
  scss: { title: 'SCSS', syntax: 'css', names: [], format: 'css-format', config: { syntax: 'scss' } },
  less: { title: 'Less', syntax: 'css', names: [], format: 'css-format', config: { syntax: 'less' } },
  js: {
    title: 'JavaScript',
    syntax: 'javascript',
    names: ['javascript', 'mjs', 'cjs', 'jsx'],
    config: { syntax: 'js' },
    format: 'js-format',
    minify: 'js-minify',
  },
  ts: {
    title: 'TypeScript',
    syntax: 'typescript',
    names: ['typescript', 'mts', 'cts', 'tsx'],
    config: { syntax: 'ts' },
    format: 'js-format',
    minify: 'js-minify',
  },
  json: { title: 'JSON', syntax: 'json', names: [], format: 'json-format', minify: 'json-minify' },
  xml: {
    title: 'XML',
    syntax: 'xml',
    names: ['svg', 'xsd', 'xsl', 'plist', 'rss'],
    format: 'xml-format',
    minify: 'xml-minify',
  },
  sql: { title: 'SQL', syntax: 'sql', names: [], format: 'sql-format', minify: 'sql-minify' },
  yaml: { title: 'YAML', syntax: 'yaml', names: ['yml'], format: 'yaml-format' },
  markdown: { title: 'Markdown', syntax: 'markdown', names: ['md', 'mdx'], format: 'markdown-format' },
  graphql: { title: 'GraphQL', syntax: 'graphql', names: ['gql', 'graphqls'], format: 'graphql-format' },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof TABLE;

export const languages: Record<LanguageId, Language> = TABLE;
export const languageIds = Object.keys(TABLE).filter((id): id is LanguageId => Object.hasOwn(TABLE, id));

export function languageNamed(name: string): LanguageId | undefined {
  const wanted = name.toLowerCase();
  return languageIds.find((id) => id === wanted || languages[id].names.includes(wanted));
}

export function languageOfFile(fileName = ''): LanguageId | undefined {
  const [last = '', before = ''] = fileName.toLowerCase().split('.').slice(1).reverse();
  return languageNamed(TEMPLATES.includes(last) && before !== '' ? before : last);
}

/** TypeScript often looks like JavaScript at its start, so between those two the operation decides, from all of it. */
export const guessedConfig = (id: LanguageId) => (id === 'js' || id === 'ts' ? undefined : languages[id].config);
