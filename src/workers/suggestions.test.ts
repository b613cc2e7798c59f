import { deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { silentContext } from '~/engine/context';
import { toFailure } from '~/engine/errors';
import { allOperations, findOperation, toolOf } from '~/tools/operation-registry';
import { runSteps } from './engine-tasks';
import { adviseOnInput, adviseOnPart } from './suggestions';

const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');
const ORDER = '{"order":1042,"item":"desk lamp","paid":true}';
const TOKEN = ['{"alg":"HS256"}', '{"sub":"warehouse"}', 'x'.repeat(32)]
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');

/** As a page does it: the operation runs, and how it fared is part of the question. */
async function advise(op: string, input: string | Blob, config = {}) {
  const failure = await runSteps({ steps: [{ id: op, config }], input }, silentContext).then(
    () => undefined,
    toFailure,
  );
  if (failure?.option) return undefined;
  const page = { toolId: toolOf(findOperation(op)), params: { ...config, op }, hasFailed: failure !== undefined };
  return adviseOnInput(input, page, { skip: [] });
}

describe('a page that is given the wrong thing', () => {
  it.each([
    ['gunzip', base64(gzipSync(ORDER)), [], 'base64-decode', ORDER],
    ['base64-decode', base64(gzipSync(ORDER)), [], 'base64-decode', ORDER],
    ['base64-encode', base64(ORDER), [], 'base64-decode', ORDER],
    ['hex-encode', base64(ORDER), [], 'base64-decode', ORDER],
    ['hex-decode', base64(ORDER), [], 'base64-decode', ORDER],
    ['base64-decode', Buffer.from(ORDER).toString('hex'), [], 'hex-decode', ORDER],
    ['base64-decode', base64(deflateRawSync(ORDER)), ['base64-decode'], 'inflate', ORDER],
    ['inflate', base64(deflateRawSync(ORDER)), ['base64-decode'], 'inflate', ORDER],
    ['gzip', new Blob([gzipSync(ORDER)]), [], 'gunzip', ORDER],
    ['url-encode', encodeURIComponent(ORDER), [], 'url-decode', ORDER],
    ['data-uri-encode', `data:,${encodeURIComponent(ORDER)}`, [], 'data-uri-decode', ORDER],
    ['json-minify', base64(gzipSync(ORDER)), ['base64-decode', 'gunzip'], 'json-minify', ORDER],
    ['json-format', JSON.stringify(ORDER), ['json-string-decode'], 'json-format', '"order": 1042'],
    ['json-format', 'order: 1042\nitems:\n  - lamp\n', [], 'yaml-to-json', '"order": 1042'],
    ['url-parse', 'https%3A%2F%2Fexample.com%2Fa', ['url-decode'], 'url-parse', '"host": "example.com"'],
    ['base64-decode', TOKEN, [], 'jwt-decode', 'warehouse'],
    ['date-parse', '30 9 * * MON-FRI', [], 'cron-next', 'T09:30'],
    ['chmod', '10.0.0.0/8', [], 'subnet', '10.255.255.255'],
  ])('%s, case %#, is shown the way to the result', async (op, input, first, reader, result) => {
    const advice = await advise(op, input);
    expect(advice.first.map(({ id }) => id)).toEqual(first);
    expect(advice.reader.step.id).toBe(reader);
    const { content } = await runSteps({ steps: [...advice.first, advice.reader.step], input }, silentContext);
    expect(content).toContain(result);
  });

  it('names the tool whose secret lies inside', async () => {
    expect((await advise('gunzip', base64(TOKEN))).claimants).toContain('jwt');
    expect((await adviseOnPart(base64(TOKEN), { skip: ['totp'] })).claimants).toEqual(
      expect.arrayContaining(['jwt', 'totp']),
    );
  });
});

describe('nothing is offered', () => {
  it.each([
    ['hash', base64(ORDER), {}],
    ['base64-encode', ORDER, {}],
    ['base64-encode', new Blob([gzipSync(ORDER)]), {}],
    ['base64-decode', base64(ORDER), {}],
    ['base64-decode', base64(gzipSync(ORDER)), { gunzip: true }],
    ['json-format', '{"order": 1042, "item": }', {}],
    ['jwt-decode', TOKEN.slice(0, 30), {}],
    ['json-to-toml', '[1, 2, 3]', {}],
    ['url-parse', 'https://example.com/?q=desk%20lamp', {}],
  ])('for %s, case %#', async (op, input, config) => expect(await advise(op, input, config)).toBeUndefined());

  it('for any operation’s own sample', async () => {
    const offered = [];
    for (const { id, examples, slow, browserOnly } of allOperations) {
      const [{ input, config } = {}] = examples;
      if (input && !slow && !browserOnly && (await advise(id, input, config))) offered.push(id);
    }
    expect(offered).toEqual([]);
  });
});

it('opens a part of a result at its innermost layer', async () => {
  expect(await adviseOnPart(base64(deflateRawSync('<a><b>lamp</b><b>desk</b></a>')), { skip: [] })).toMatchObject({
    names: ['Base64', 'Raw deflate data', 'XML'],
    first: [{ id: 'base64-decode' }, { id: 'inflate', config: { format: 'raw' } }],
  });
  expect(await adviseOnPart('wireless keyboards', { skip: [] })).toBeUndefined();
});
