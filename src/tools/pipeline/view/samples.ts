import type { Step } from '~/engine/steps';

export interface SamplePipeline {
  name: string;
  summary: string;
  input: string;
  steps: Step[];
}

const payloadInspector: SamplePipeline = {
  name: 'API payload inspector',
  summary: 'Decode Base64, then format the JSON inside.',
  input: btoa(
    '{"event":"order.paid","id":18446744073709551615,"total":49.90,"items":[{"sku":"LAMP-02","quantity":2}],"gift":false}',
  ),
  steps: [{ id: 'base64-decode' }, { id: 'json-format' }],
};

const logCleanUp: SamplePipeline = {
  name: 'Log clean-up',
  summary: 'Keep the warnings and errors, once each, without their times.',
  input: [
    '2026-03-14T09:26:53Z INFO  listening on :8080',
    '  2026-03-14T09:26:58Z WARN  cache miss rate above 40%',
    '',
    '2026-03-14T09:27:02Z ERROR payments: upstream timed out   ',
    '2026-03-14T09:27:04Z INFO  retrying in 2 s',
    '2026-03-14T09:27:06Z ERROR payments: upstream timed out',
    '2026-03-14T09:27:31Z ERROR mail: queue is full',
  ].join('\n'),
  steps: [
    { id: 'trim-whitespace' },
    { id: 'filter-lines', config: { pattern: 'WARN|ERROR' } },
    { id: 'find-replace', config: { find: '^\\S+ ', regex: true, flags: 'gm' } },
    { id: 'unique-lines' },
    { id: 'sort-lines' },
  ],
};

export const samples: readonly SamplePipeline[] = [
  payloadInspector,
  logCleanUp,
  {
    name: 'Identifier converter',
    summary: 'Turn names in any style into sorted snake_case.',
    input: 'shippingAddress\n  HTTPStatusCode\n\norder-total\nCreated At\nshipping_address',
    steps: [{ id: 'remove-blank-lines' }, { id: 'snake-case' }, { id: 'unique-lines' }, { id: 'sort-lines' }],
  },
  {
    name: 'Payload for a URL',
    summary: 'Minify JSON, then encode it as Base64 and for a URL.',
    input: '{\n  "query": "desk lamp?",\n  "filters": { "inStock": true, "price": [10, 80] }\n}',
    steps: [{ id: 'json-minify' }, { id: 'base64-encode' }, { id: 'url-encode' }],
  },
  {
    name: 'Content checksum',
    summary: 'A SHA-256 that ignores indentation and blank lines.',
    input: '  region = eu-west-1\n\n  replicas = 3  \n',
    steps: [{ id: 'trim-whitespace' }, { id: 'remove-blank-lines' }, { id: 'hash' }],
  },
  {
    name: 'Signature with a derived key',
    summary: 'Hash a passphrase aside, then use the result as the key of an HMAC.',
    input: '{"event":"order.paid","id":4711}',
    steps: [
      { id: 'fixed-text', config: { text: 'correct horse battery staple' }, as: 'passphrase', aside: true },
      { id: 'hash', from: 'passphrase', as: 'key', aside: true },
      { id: 'hmac', config: { keyEncoding: 'hex' }, use: { key: 'key' } },
    ],
  },
];

/** What "Load sample" loads. */
export const firstSample = payloadInspector;
