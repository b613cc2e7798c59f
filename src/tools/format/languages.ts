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

const TABLE = {
  html: { title: 'HTML', syntax: 'html', names: ['htm', 'vue'], format: 'html-format', minify: 'html-minify' },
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
    format: 'js-format',
    minify: 'js-minify',
  },
  ts: {
    title: 'TypeScript',
    syntax: 'typescript',
    names: ['typescript', 'mts', 'cts', 'tsx'],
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
  markdown: { title: 'Markdown', syntax: 'markdown', names: ['md'], format: 'markdown-format' },
  graphql: { title: 'GraphQL', syntax: 'graphql', names: ['gql'], format: 'graphql-format' },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof TABLE;

export const languages: Record<LanguageId, Language> = TABLE;
export const languageIds = Object.keys(TABLE).filter((id): id is LanguageId => Object.hasOwn(TABLE, id));

export function languageNamed(name: string): LanguageId | undefined {
  const wanted = name.toLowerCase();
  return languageIds.find((id) => id === wanted || languages[id].names.includes(wanted));
}
