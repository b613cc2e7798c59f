import { type Language, StreamLanguage, type StreamParser } from '@codemirror/language';
import type { Format } from '~/engine/formats';

const legacy = (mode: StreamParser<unknown>) => StreamLanguage.define(mode);
const cLike = () => import('@codemirror/legacy-modes/mode/clike');
const json = async () => (await import('@codemirror/lang-json')).jsonLanguage;
const xml = async () => (await import('@codemirror/lang-xml')).xmlLanguage;
const properties = async () => legacy((await import('@codemirror/legacy-modes/mode/properties')).properties);

const loaders: Partial<Record<Format, () => Promise<Language>>> = {
  json,
  jsonl: json,
  har: json,
  xml,
  svg: xml,
  ini: properties,
  env: properties,
  properties,
  yaml: async () => (await import('@codemirror/lang-yaml')).yamlLanguage,
  html: async () => (await import('@codemirror/lang-html')).html().language,
  css: async () => (await import('@codemirror/lang-css')).cssLanguage,
  markdown: async () => (await import('@codemirror/lang-markdown')).markdownLanguage,
  sql: async () => (await import('@codemirror/lang-sql')).StandardSQL.language,
  javascript: async () => (await import('@codemirror/lang-javascript')).jsxLanguage,
  typescript: async () => (await import('@codemirror/lang-javascript')).tsxLanguage,
  python: async () => (await import('@codemirror/lang-python')).pythonLanguage,
  java: async () => (await import('@codemirror/lang-java')).javaLanguage,
  toml: async () => legacy((await import('@codemirror/legacy-modes/mode/toml')).toml),
  diff: async () => legacy((await import('@codemirror/legacy-modes/mode/diff')).diff),
  shell: async () => legacy((await import('@codemirror/legacy-modes/mode/shell')).shell),
  go: async () => legacy((await import('@codemirror/legacy-modes/mode/go')).go),
  rust: async () => legacy((await import('@codemirror/legacy-modes/mode/rust')).rust),
  swift: async () => legacy((await import('@codemirror/legacy-modes/mode/swift')).swift),
  kotlin: async () => legacy((await cLike()).kotlin),
  csharp: async () => legacy((await cLike()).csharp),
  c: async () => legacy((await cLike()).c),
  objectivec: async () => legacy((await cLike()).objectiveC),
  php: async () =>
    legacy(
      (await cLike()).clike({
        name: 'php',
        keywords: { echo: true, function: true, if: true, new: true, return: true, throw: true },
        multiLineStrings: true,
      }),
    ),
  dart: async () => legacy((await cLike()).dart),
};

/** Nothing for a format with no grammar, or one that fails to load: the text is then shown plain. */
export async function loadLanguage(format: Format): Promise<Language | undefined> {
  return loaders[format]?.().catch(() => undefined);
}
