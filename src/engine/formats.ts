/** What a value can be declared as. The name picks the highlighting, and a download's extension and media type. */
export const formats = {
  text: { extension: 'txt', mediaType: 'text/plain' },
  json: { extension: 'json', mediaType: 'application/json' },
  jsonl: { extension: 'jsonl', mediaType: 'application/jsonl' },
  har: { extension: 'har', mediaType: 'application/json' },
  yaml: { extension: 'yaml', mediaType: 'application/yaml' },
  toml: { extension: 'toml', mediaType: 'application/toml' },
  xml: { extension: 'xml', mediaType: 'application/xml' },
  csv: { extension: 'csv', mediaType: 'text/csv' },
  ini: { extension: 'ini', mediaType: 'text/plain' },
  env: { extension: 'env', mediaType: 'text/plain' },
  properties: { extension: 'properties', mediaType: 'text/plain' },
  html: { extension: 'html', mediaType: 'text/html' },
  svg: { extension: 'svg', mediaType: 'image/svg+xml' },
  css: { extension: 'css', mediaType: 'text/css' },
  markdown: { extension: 'md', mediaType: 'text/markdown' },
  diff: { extension: 'patch', mediaType: 'text/x-diff' },
  sql: { extension: 'sql', mediaType: 'application/sql' },
  graphql: { extension: 'graphql', mediaType: 'text/plain' },
  shell: { extension: 'sh', mediaType: 'text/plain' },
  javascript: { extension: 'js', mediaType: 'text/javascript' },
  typescript: { extension: 'ts', mediaType: 'text/plain' },
  python: { extension: 'py', mediaType: 'text/plain' },
  go: { extension: 'go', mediaType: 'text/plain' },
  rust: { extension: 'rs', mediaType: 'text/plain' },
  java: { extension: 'java', mediaType: 'text/plain' },
  kotlin: { extension: 'kt', mediaType: 'text/plain' },
  swift: { extension: 'swift', mediaType: 'text/plain' },
  csharp: { extension: 'cs', mediaType: 'text/plain' },
  c: { extension: 'c', mediaType: 'text/plain' },
  objectivec: { extension: 'm', mediaType: 'text/plain' },
  dart: { extension: 'dart', mediaType: 'text/plain' },
  php: { extension: 'php', mediaType: 'text/plain' },
  pem: { extension: 'pem', mediaType: 'application/x-pem-file' },
  /** Not text. What the bytes hold is sniffed from them. */
  bytes: { extension: 'bin', mediaType: 'application/octet-stream' },
} satisfies Record<string, FileType>;

export type Format = keyof typeof formats;

export interface FileType {
  extension: string;
  mediaType: string;
}
