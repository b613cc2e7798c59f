import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';

const format = choice({
  label: 'Format',
  choices: [
    ['text', 'Text'],
    ['json', 'JSON'],
  ],
});

export const httpStatus = defineOperation({
  id: 'http-status',
  title: 'HTTP status codes',
  summary: 'Explain status codes, found by number, by class such as 4xx, or by words.',
  keywords: ['response', 'error code', '404'],
  input: 'text',
  output: (options) => options.format,
  options: { format },
  examples: [
    { input: 'redirect', output: /^301 Moved Permanently$.*^308 Permanent Redirect$/ms },
    { input: '429', config: { format: 'json' }, output: /"name": "Too Many Requests"/ },
  ],
  detect: ({ text = '' }) =>
    /^\s*HTTP\/[\d.]+ [1-5]\d\d\b.*\s*$/.test(text) ? { label: 'HTTP status line', confidence: 0.9 } : undefined,
  async run(query, options) {
    const { findStatuses, writeStatuses } = await import('./status/find');
    return writeStatuses(findStatuses(query), options.format);
  },
});

export const mediaType = defineOperation({
  id: 'media-type',
  title: 'Media types',
  summary: 'Find the media type of an extension or a file name, or the extensions of a type.',
  keywords: ['mime', 'content-type'],
  input: 'text',
  output: (options) => options.format,
  options: { format },
  examples: [
    { input: 'report.xlsx', output: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet\txlsx' },
    { input: 'image/svg+xml', output: 'image/svg+xml\tsvg svgz' },
  ],
  async run(query, options) {
    const { findMediaTypes, writeMediaTypes } = await import('./media-types');
    return writeMediaTypes(findMediaTypes(query), options.format);
  },
});

export const userAgentParse = defineOperation({
  id: 'user-agent-parse',
  title: 'Parse user agent',
  summary: 'Name the browser, library or bot of a User-Agent header, its system and device, and what it cannot tell.',
  keywords: ['ua', 'useragent'],
  input: 'text',
  output: 'json',
  examples: [
    {
      input:
        'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36 Edg/131.0.2903.86',
      output: /"browser": "Microsoft Edge".*"osVersion": "10 or 11"/s,
    },
  ],
  detect: ({ text = '' }) =>
    /^\s*(user-agent:\s*\S|"?Mozilla\/\d\.\d+ \(.+\)).*\s*$/i.test(text)
      ? { label: 'User agent', confidence: 0.95 }
      : undefined,
  async run(input) {
    const { parseUserAgents, writeUserAgents } = await import('./user-agent/parse');
    return writeUserAgents(parseUserAgents(input));
  },
});

export const basicAuth = defineOperation({
  id: 'basic-auth',
  title: 'Basic auth header',
  summary: 'Make the Authorization header for "user:password", or for a password and the option "user".',
  keywords: ['authentication', 'generator'],
  input: 'text',
  inverse: 'basic-auth-decode',
  options: {
    user: text({ label: 'User', help: 'With it, the input is the password alone.', secret: true }),
    charset: choice({
      label: 'Charset',
      help: 'Some older servers expect Latin-1.',
      choices: [
        ['utf-8', 'UTF-8'],
        ['iso-8859-1', 'Latin-1'],
      ],
    }),
  },
  examples: [
    { input: 'open sesame', config: { user: 'Aladdin' }, output: 'Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==' },
    { input: 'test:123£', output: 'Authorization: Basic dGVzdDoxMjPCow==' },
  ],
  run: async (input, options, { warn }) =>
    `Authorization: ${(await import('./basic')).encodeBasic(input, options, warn).value}`,
});

export const basicAuthDecode = defineOperation({
  id: 'basic-auth-decode',
  title: 'Decode Basic auth',
  summary: 'Read the user and password in a Basic Authorization header.',
  keywords: ['authentication'],
  input: 'text',
  inverse: 'basic-auth',
  output: (options) => options.format,
  options: { format },
  examples: [{ input: 'Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==', output: 'Aladdin:open sesame' }],
  detect: async ({ text = '' }) =>
    /^\s*((proxy-)?authorization:\s*)?basic\s+\S+\s*$/i.test(text) && (await import('./basic')).holdsCredentials(text)
      ? { label: 'Basic auth header', confidence: 1 }
      : undefined,
  async run(header, options, { warn }) {
    const { decodeBasic, writeCredentials } = await import('./basic');
    return writeCredentials(decodeBasic(header, warn), options.format);
  },
});

export const operations = [httpStatus, mediaType, userAgentParse, basicAuth, basicAuthDecode];
