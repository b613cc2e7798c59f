import { mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { contentSecurityPolicy } from '~/engine/content-security-policy';
import { createSite } from './site';

const folder = await mkdtemp(join(tmpdir(), 'toolroll-'));
await mkdir(join(folder, 'web/assets/cmaps'), { recursive: true });
afterAll(() => rm(folder, { recursive: true }));

function get(path: string) {
  const request = Object.assign(new IncomingMessage(new Socket()), { method: 'GET' });
  return createSite(join(folder, 'web'))(request, new URL(path, 'http://localhost'));
}

test.each([
  ['assets/codec-Ab3_x-9Z.wasm', 'application/wasm', /immutable/],
  ['assets/jq.wasm', 'application/wasm', /no-cache/],
  ['assets/pdf.worker-Ab3_x-9Z.mjs', 'text/javascript; charset=utf-8', /immutable/],
  ['assets/cmaps/Adobe-Identity.bcmap', 'application/octet-stream', /no-cache/],
  ['icon-maskable.png', 'image/png', /no-cache/],
])('%s is %s', async (path, type, caching) => {
  await writeFile(join(folder, 'web', path), '');
  expect((await get(path)).headers).toMatchObject({
    'Content-Type': type,
    'Cache-Control': expect.stringMatching(caching),
  });
});

test('neither a link nor a name that starts like the root leads outside it', async () => {
  await writeFile(join(folder, 'web-notes.txt'), 'private');
  await symlink('../web-notes.txt', join(folder, 'web/link.txt'));
  await expect(get('/link.txt')).rejects.toMatchObject({ status: 404 });
  await expect(get('/..%2fweb-notes.txt')).rejects.toMatchObject({ status: 404 });
});

test('the hosting guide gives the policy that is served', async () => {
  expect(await readFile('docs/hosting.md', 'utf8')).toContain(`Content-Security-Policy: ${contentSecurityPolicy}\n`);
});
