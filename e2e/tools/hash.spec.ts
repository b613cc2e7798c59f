import { createHash, createHmac } from 'node:crypto';
import { rm, truncate, writeFile } from 'node:fs/promises';
import {
  button,
  download,
  expect,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from '../support/test.ts';

const digest = (algorithm, text) => createHash(algorithm).update(text).digest('hex');

test('files are hashed with several algorithms and checked against a list', async ({ page }) => {
  await openTool(page, 'hash');
  await openFiles(
    inputPane(page),
    { name: 'a.iso', buffer: Buffer.from('A') },
    { name: 'b.iso', buffer: Buffer.from('B') },
  );
  await expect(outputPane(page)).toContainText(digest('sha256', 'B'));
  expect((await download(page)).bytes.toString()).toBe(
    `${digest('sha256', 'A')}  a.iso\n${digest('sha256', 'B')}  b.iso\n`,
  );

  await button(page, 'More algorithms').click();
  await button(page, 'SHA3-256').click();
  await expect(outputPane(page)).toContainText(digest('sha3-256', 'A'));

  const list = `${digest('md5', 'A')}  a.iso\n${digest('md5', 'altered')}  b.iso\n`;
  await typeInto(page.getByRole('region', { name: 'Compare with' }), list);
  await expect(outputPane(page).getByRole('heading', { level: 3 })).toHaveText(['b.isoDoes not match', 'a.isoMatches']);
});

test('text shows the common digests, and a shortened one is found among them', async ({ page }) => {
  await openTool(page, `hash?expect=${digest('md5', 'abc')}`);
  await expect(page.getByRole('textbox', { name: 'Compare with' })).toHaveText(digest('md5', 'abc'));
  await typeInto(inputPane(page), 'abc');
  for (const name of ['md5', 'sha1', 'sha512']) await expect(outputPane(page)).toContainText(digest(name, 'abc'));
  await typeInto(page.getByRole('region', { name: 'Compare with' }), digest('sha1', 'abc').slice(0, 7));
  await expect(outputPane(page)).toContainText('It is the start of the SHA-1 digest: 7 of its 40 characters.');
  expect((await download(page)).bytes.toString()).toBe(digest('sha256', 'abc'));
});

test('a huge file shows progress and can be cancelled', async ({ page }, { outputDir }) => {
  const path = `${outputDir}.bin`;
  await writeFile(path, '');
  // Sparse, and too large for any machine to finish before the click.
  await truncate(path, 50e9);
  try {
    await openTool(page, 'hash');
    await openFiles(inputPane(page), path);
    await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /\d/);
    const stopped = Promise.race(page.workers().map((worker) => new Promise((resolve) => worker.on('close', resolve))));
    await button(page, 'Cancel').click();
    await expect(outputPane(page)).toHaveAttribute('data-state', 'idle');
    await stopped;

    await button(page, 'Remove all').click();
    await typeInto(inputPane(page), 'abc');
    await expect(outputPane(page)).toContainText(digest('sha256', 'abc'));
  } finally {
    await rm(path);
  }
});

test('an HMAC key is neither stored nor shared', async ({ page }) => {
  await openTool(page, 'hash?op=hmac');
  await page.getByLabel('Key', { exact: true }).fill('open-sesame');
  await typeInto(inputPane(page), 'a message');
  await expect(outputPane(page)).toContainText(createHmac('sha256', 'open-sesame').update('a message').digest('hex'));

  await expect.poll(() => storedText(page)).toContain('a message');
  expect((await storedText(page)) + page.url()).not.toContain('open-sesame');
  await page.goto(await shareLink(page));
  await expect(page.getByRole('alert')).toContainText('"key"');
  await expect(page.getByLabel('Key', { exact: true })).toHaveValue('');
});
