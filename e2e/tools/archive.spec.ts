import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { run } from '../../dist/node/library.js';
import {
  button,
  download,
  expect,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  storedText,
  test,
} from '../support/test.ts';

const fixture = (path) => `src/formats/${path.replace('/', '/fixtures/')}`;
const row = (page, name) => page.getByRole('treeitem', { name });

// The other decoders are the same code in a page as on Node, where their own tests run.
test('Brotli, Zstandard and a password work in the page', async ({ page }) => {
  await openTool(page, 'archive?op=decompress');
  await openFiles(inputPane(page), fixture('compression/plain.br'));
  const { bytes } = await download(page);
  expect(bytes.equals(gunzipSync(readFileSync(fixture('compression/plain.gz'))))).toBe(true);

  await page.getByRole('radio', { name: 'Zstd' }).check();
  await expect(outputPane(page)).toContainText('Zstandard data');

  await page.getByRole('radio', { name: 'Browse' }).check();
  await openFiles(inputPane(page), fixture('archive/encrypted.zip'));
  await expect(page.getByRole('alert')).toContainText('Give its password');
  await page.getByLabel('Password', { exact: true }).fill('Oslo');
  await expect(outputPane(page)).toContainText('Crème 7');
  expect(await storedText(page)).not.toContain('Oslo');
});

test('dropped files make a ZIP, which is browsed by keyboard and search', async ({ page }) => {
  await openTool(page, 'archive?op=zip');
  const names = Array.from({ length: 50 }, (_, file) => `${file < 25 ? 'a' : 'b'}/${file}.txt`);
  await openFiles(inputPane(page), ...names.map((name) => ({ name, buffer: Buffer.from(`This is ${name}`) })));
  const made = await download(page, button(page, 'Save the ZIP'));

  await page.getByRole('radio', { name: 'Browse' }).check();
  await openFiles(inputPane(page), { name: made.name, buffer: made.bytes });
  await expect(outputPane(page)).toContainText('This is a/0.txt');
  const tree = page.getByRole('tree');
  await tree.press('ArrowDown');
  await expect(outputPane(page)).toContainText('This is a/1.txt');
  await tree.press('ArrowLeft');
  await expect(tree).toHaveAttribute('aria-activedescendant', /-0$/);
  await tree.press('ArrowLeft');
  await expect(page.getByRole('treeitem')).toHaveCount(2);

  await page.getByRole('searchbox', { name: 'Search paths' }).fill('b/ 42');
  await row(page, 'b/42.txt').click();
  await expect(outputPane(page)).toContainText('This is b/42.txt');
  expect((await download(page)).name).toBe('42.txt');
});

test('a CSV in a tar in Zstandard is two clicks from a SQL query, under its own name', async ({ page }) => {
  const { value } = await run([{ id: 'gunzip' }, { id: 'zstd' }], readFileSync(fixture('archive/two-files.tar.gz')));
  await page.goto('./');
  await openFiles(page.getByRole('main'), { name: 'export.tar.zst', buffer: Buffer.from(value) });
  await page.getByRole('option', { name: /^List an archive/ }).click();
  await page.getByRole('group', { name: 'Open with' }).getByRole('button', { name: /SQL/ }).click();
  await expect(page.locator('[data-tool=sql]')).toContainText('orders');
  await expect(outputPane(page)).toContainText('Lima');
});
