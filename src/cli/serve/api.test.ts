import { once } from 'node:events';
import { connect } from 'node:net';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { allOperations } from '~/tools/operation-registry';
import { runnerHere } from '../jobs/runner.test-support';
import { createToolrollServer } from './server';

async function serve(api: object = {}) {
  const server = createToolrollServer({
    root: '',
    api: { runner: runnerHere, bodyBytes: 1e6, outputBytes: 1e6, ...api },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  const ask = (path: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${path}`, init);
  return { port, ask, run: (body: string) => ask('/api/run', { method: 'POST', body }) };
}

test('with a token, only /health is open', async () => {
  const { ask } = await serve({ token: 'sesame' });
  const statusOf = async (path: string, Authorization = '') => (await ask(path, { headers: { Authorization } })).status;
  expect(await statusOf('/health')).toBe(200);
  for (const path of ['/api/operations', '/api/openapi.json', '/api/run', '/api/hash', '/api/unknown']) {
    for (const header of ['', 'Bearer', 'Bearer sesam', 'Bearer sesame2', 'Bearer SESAME', 'Basic sesame', 'sesame']) {
      expect(await statusOf(path, header), `${path} ${header}`).toBe(401);
    }
  }
  expect(await statusOf('/api/operations', 'bearer sesame')).toBe(200);
  expect((await ask('/api/hash', { method: 'POST' })).headers.get('www-authenticate')).toBe('Bearer');
});

test('the description has a route for each operation that runs on Node, and its references resolve', async () => {
  const { ask } = await serve({ token: 'sesame' });
  const headers = { Authorization: 'Bearer sesame' };
  const text = await (await ask('/api/openapi.json', { headers })).text();
  const description = JSON.parse(text);
  expect(description.security).toEqual([{ token: [] }]);
  for (const { id, browserOnly } of allOperations) expect(`/api/${id}` in description.paths, id).toBe(!browserOnly);
  for (const [, group, name] of text.matchAll(/"#\/components\/(\w+)\/(\w+)"/g)) {
    expect(description.components[group]).toHaveProperty(name);
  }

  const { parameters, requestBody } = description.paths['/api/hmac'].post;
  const query = new URLSearchParams(
    parameters.filter(({ required }) => required).map(({ name, example }) => [name, example]),
  );
  const response = await ask(`/api/hmac?${query}`, {
    method: 'POST',
    headers,
    body: requestBody.content['text/plain'].example,
  });
  expect(await response.text()).toBe('f7bc83f430538424b13298e6aa6fb143ef4d59a14946175997479dbc2d1a3cd8');
});

test('malformed steps are a 400, whatever their shape', async () => {
  const { run } = await serve({ runner: { run: () => Promise.reject(new Error('Malformed steps were run.')) } });
  const json = fc.jsonValue({ maxDepth: 3 });
  const not = (...types: string[]) =>
    json.filter((value) => value !== null && !types.includes(Array.isArray(value) ? 'array' : typeof value));
  const strange = fc.oneof(
    fc.constantFrom('__proto__', 'constructor', 'toString', ''),
    fc.string().map((name) => `?${name}`),
  );
  const badPattern = fc.constantFrom({ pattern: '(' }, { pattern: 'a', flags: '?' }, { pattern: '('.repeat(5000) }, {});
  const badStep = fc.oneof(
    json,
    fc.record({ id: fc.oneof(strange, not('string')) }),
    ...[
      fc.record({ config: not('object') }),
      fc.record({ config: fc.dictionary(strange, not(), { minKeys: 1 }) }),
      fc.record({ config: fc.record({ algorithm: not('string') }) }),
      fc.dictionary(strange, json, { minKeys: 1 }),
      fc.dictionary(fc.constantFrom('disabled', 'eachLine', 'chained', 'aside'), not('boolean'), { minKeys: 1 }),
      fc.record({ from: fc.oneof(not('string'), fc.constant('unnamed')) }),
      fc.record({ use: fc.oneof(not('object'), fc.dictionary(strange, json, { minKeys: 1 })) }),
      fc.record({ fill: fc.oneof(not('array'), fc.array(strange, { minLength: 1 })) }),
      fc.dictionary(
        fc.constantFrom('when', 'within'),
        fc.oneof(json, badPattern, fc.record({ pattern: not('string') })),
        { minKeys: 1 },
      ),
    ].map((fields) => fields.map((bad) => ({ id: 'hash', ...bad }))),
  );
  const steps = fc.oneof(not('array'), { weight: 9, arbitrary: badStep.map((step) => [{ id: 'gzip' }, step]) });
  const requests = fc.sample(fc.record({ steps, version: fc.constant(1) }, { requiredKeys: ['steps'] }), {
    seed: 24,
    numRuns: 250,
  });

  const deep = '['.repeat(100_000) + ']'.repeat(100_000);
  const nested = [
    `{"version":1,"steps":${deep}}`,
    `{"version":${deep},"steps":[]}`,
    `{"steps":[{"id":"hash","config":{"a":${deep}}}]}`,
  ];
  for (const body of [...requests.map((request) => JSON.stringify(request)), ...nested]) {
    const response = await run(body);
    expect({ status: response.status, ...(await response.json()) }, body.slice(0, 200)).toMatchObject({
      status: 400,
      error: expect.any(String),
    });
  }
});

test('a client that disconnects cancels all that it asked for, and makes room', async () => {
  const signals: AbortSignal[] = [];
  const wait = (signal: AbortSignal) => (
    signals.push(signal),
    once(signal, 'abort').then(() => signal.throwIfAborted())
  );
  const { port, ask } = await serve({
    runner: { run: (job, signal) => (job.input.length ? runnerHere.run(job) : wait(signal)) },
  });
  const hash = async () => (await ask('/api/hash', { method: 'POST', body: 'a' })).status;

  const socket = connect(port, '127.0.0.1');
  socket.write('POST /api/hash HTTP/1.1\r\nHost: localhost\r\nContent-Length: 0\r\n\r\n'.repeat(64));
  await expect.poll(() => signals.length).toBe(64);
  expect(await hash()).toBe(429);
  socket.destroy();
  await expect.poll(() => signals.every(({ aborted }) => aborted)).toBe(true);
  expect(await hash()).toBe(200);
});
