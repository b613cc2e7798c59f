import { readdir, readFile } from 'node:fs/promises';
import { brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { contentSecurityPolicy } from '../../src/engine/content-security-policy.ts';
import { expect, rawGet, RUNAWAY, test } from './toolroll.ts';

async function post(url: string, body: RequestInit['body'], headers?: Record<string, string>) {
  const response = await fetch(url, { method: 'POST', body, headers, duplex: 'half' });
  return { status: response.status, json: await response.json() };
}

test('serves the site with types, compression, caching and the CSP', async ({ shell }) => {
  const url = await shell.serve();
  const page = await rawGet(url, '/');
  expect(page.body).toEqual(await readFile('dist/web/index.html'));
  expect(page.headers).toMatchObject({
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-cache',
    'content-security-policy': contentSecurityPolicy,
  });
  expect((await rawGet(url, '/', { 'If-None-Match': page.headers.etag })).status).toBe(304);
  expect((await rawGet(url, '/manifest.webmanifest')).headers['content-type']).toBe('application/manifest+json');
  expect((await rawGet(url, '/sw.js')).headers['cache-control']).toBe('no-cache');

  const script = `/${/assets\/[^"]+\.js/.exec(String(page.body))![0]}`;
  const original = await readFile(`dist/web${script}`);
  const [brotli, gzip] = await Promise.all(
    ['gzip, br', 'br;q=0, gzip'].map((accepted) => rawGet(url, script, { 'Accept-Encoding': accepted })),
  );
  expect(brotliDecompressSync(brotli.body).equals(original)).toBe(true);
  expect(gunzipSync(gzip.body).equals(original)).toBe(true);
  expect(gzip.headers['cache-control']).toContain('immutable');

  const font = (await readdir('dist/web/assets')).find((name) => name.endsWith('.woff2'));
  const { headers } = await rawGet(url, `/assets/${font}`, { 'Accept-Encoding': 'gzip' });
  expect([headers['content-type'], headers['content-encoding']]).toEqual(['font/woff2', undefined]);
});

test('serves nothing outside the site, and no API unless asked', async ({ shell }) => {
  const url = await shell.serve();
  const outside = [
    '/../node/library.js',
    '/..%2fnode%2flibrary.js',
    '/%2e%2e%2f..%2fpackage.json',
    '/..%5cnode/library.js',
  ];
  for (const path of [...outside, '/%00', '/%zz', '/assets', '/assets/', '/health', '/api/operations']) {
    expect((await rawGet(url, path)).status, path).toBe(404);
  }
  const second = await shell.run(['serve', '--port', new URL(url).port]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('in use') });
});

test('the API runs operations and pipelines', async ({ shell }) => {
  const url = await shell.serve(['--api']);
  expect(await (await fetch(`${url}health`)).json()).toMatchObject({ status: 'ok' });
  expect(await (await fetch(`${url}api/operations`)).json()).toContainEqual(expect.objectContaining({ id: 'hash' }));

  const response = await fetch(`${url}api/json-format?indent=tab`, { method: 'POST', body: '{"☃":1.0,"☃":2}' });
  expect(await response.text()).toBe('{\n\t"☃": 1.0,\n\t"☃": 2\n}');
  expect(response.headers.get('content-type')).toContain('application/json');
  expect(JSON.parse(response.headers.get('toolroll-warnings')!)).toEqual([expect.stringContaining('$["☃"]')]);

  const inputBase64 = gzipSync(Buffer.from([255, 0])).toString('base64');
  const run = (body: object) => post(`${url}api/run`, JSON.stringify(body));
  expect((await run({ steps: [{ id: 'gunzip' }], inputBase64 })).json).toMatchObject({
    value: '/wA=',
    encoding: 'base64',
  });
  const files = ['a', 'b'].map((name) => ({ name: `${name}.csv`, input: `id,${name}\n1,2` }));
  const steps = [{ id: 'sql-query', config: { query: 'select * from a join b using (id)' } }];
  expect(JSON.parse((await run({ steps, files })).json.value)).toEqual([{ id: 1, a: 2, b: 2 }]);
  expect((await run({ steps, files: [{ name: 'package.json' }] })).status).toBe(400);
  expect((await run({ version: 1, steps: [{ id: 'json-minify' }], input: '[ ]' })).json).toMatchObject({
    value: '[]',
    encoding: 'text',
  });
});

test('API errors, and a foreign Host or Origin, get a 4xx status', async ({ shell }) => {
  const url = await shell.serve(['--api', '--max-body', '1', '--max-output', '1', '--allow-host', 'tools.test']);
  const large = new Blob([new Uint8Array(3_000_000)]);
  for (const [path, body, status, error] of [
    ['json-format', '[\nx]', 422, { line: 2, column: 1, operation: 'json-format' }],
    ['json-format?indent=3', '1', 400, { option: 'indent' }],
    ['json-fromat', '1', 404, { error: expect.stringContaining('json-format?') }],
    ['run', '{"steps":[],"input":{}}', 400, {}],
    ['run', 'steps', 400, {}],
    ['operations', '', 405, {}],
    ['hash', large, 413, {}],
    ['hash', large.stream(), 413, {}],
    ['gunzip', gzipSync(Buffer.alloc(2_000_000)), 422, { error: expect.stringContaining('1 MB') }],
  ] as const) {
    expect(await post(`${url}api/${path}`, body), path).toMatchObject({
      status,
      json: { error: expect.any(String), ...error },
    });
  }

  const form = await fetch(`${url}api/hash`, { method: 'POST', body: new FormData() });
  expect([form.status, form.headers.get('Toolroll-Warnings')]).toEqual([200, expect.stringContaining('--data-binary')]);

  const { origin, port } = new URL(url);
  for (const [headers, status] of [
    [{ Host: `localhost:${port}` }, 200],
    [{ Host: 'tools.test' }, 200],
    [{ Origin: origin }, 200],
    [{ Host: `other.test:${port}` }, 403],
    [{ Host: '127.0.0.1.other.test' }, 403],
    [{ Origin: 'http://other.test' }, 403],
    [{ Origin: 'null' }, 403],
  ] as const) {
    expect((await rawGet(url, '/health', headers)).status, JSON.stringify(headers)).toBe(status);
  }
});

test('a token is asked for, a runaway run is stopped, and the server goes on', async ({ shell }) => {
  await shell.write('token', 'sesame\n');
  const url = await shell.serve(['--api', '--timeout', '0.5', '--token-file', 'token']);
  const headers = { Authorization: 'Bearer sesame' };
  expect((await post(`${url}api/hash`, '')).status).toBe(401);
  expect(await post(`${url}api/run`, JSON.stringify(RUNAWAY), headers)).toMatchObject({
    status: 422,
    json: { error: expect.stringContaining('time limit') },
  });
  // On a busy machine, a new thread may itself take longer than this limit to start.
  await expect.poll(() => post(`${url}api/json-minify`, '[ 1 ]', headers)).toEqual({ status: 200, json: [1] });
});
