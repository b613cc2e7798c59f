// The standard page, through the tools that prove it: JSON and Base64.
import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import {
  button,
  download,
  expect,
  expectDone,
  inFreshProfile,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from './support/test.ts';

test('broken JSON gets a line, a column and a reason, and the input is untouched', async ({ page }) => {
  await openTool(page, 'json');
  await typeInto(inputPane(page), '[1]');
  await expectDone(page);

  const broken = '{\n  "a": 1,\n  "b": [2,]\n}';
  await typeInto(inputPane(page), broken);
  await expect(outputPane(page)).toHaveAttribute('data-state', 'error');
  await expect(page.getByRole('alert')).toContainText(/Line 3, column 10.*trailing comma/);
  await expect(outputPane(page).getByRole('textbox')).toHaveCount(0);
  await expect(inputPane(page).locator('.cm-errorMark')).toHaveText(',');
  expect((await download(page, button(inputPane(page), 'Download'))).bytes.toString()).toBe(broken);

  await page.getByRole('alert').getByRole('button').first().click();
  await expectDone(page);
  expect(JSON.parse((await download(page)).bytes.toString())).toEqual({ a: 1, b: [2] });
  await button(page, 'Undo').click();
  await expect(outputPane(page)).toHaveAttribute('data-state', 'error');
});

test('a large file is formatted exactly, and can be scrolled to its end', async ({ page }, { outputDir }) => {
  const count = 150_000;
  const id = (index) => 12345678901234567890n + BigInt(index);
  const records = (write) => Array.from({ length: count }, (_, index) => write(id(index)));
  const path = `${outputDir}.json`;
  await writeFile(path, `[${records((n) => `{"id":${n},"20":2.50,"3":"é"}`).join(',')}]`);
  const expected = `[\n${records((n) => `  {\n    "id": ${n},\n    "20": 2.50,\n    "3": "é"\n  }`).join(',\n')}\n]`;

  await openTool(page, 'json');
  await openFiles(inputPane(page), path);
  await expectDone(page);
  await expect(outputPane(page)).toContainText(`${id(0)}`);
  await expect(outputPane(page)).toContainText('Highlighting is off above 1 MB');

  await expect(async () => {
    await outputPane(page).getByRole('group', { name: 'Output' }).press('End');
    await expect(outputPane(page)).toContainText(`${count * 5 + 2}]`, { timeout: 1000 });
  }).toPass();
  await expect(outputPane(page)).toContainText(`${id(count - 1)}`);
  expect((await download(page)).bytes.equals(Buffer.from(expected))).toBe(true);
});

test('a file stays the input byte for byte, and editing keeps its carriage returns', async ({ page }) => {
  const buffer = Buffer.from('\ufeffa\r\nb\rc\n');
  await openTool(page, 'base64');
  await openFiles(inputPane(page), { name: 'notes.txt', buffer });
  const output = outputPane(page).getByRole('textbox');
  await expect(output).toHaveText(buffer.toString('base64'));
  expect((await download(page)).name).toBe('notes.txt');

  await inputPane(page).locator('.cm-content').press('Control+End');
  await page.keyboard.type('d');
  await expect(output).toHaveText(btoa('a\r\nb\rc\nd'));
});

test('decoded pictures are previewed, and other bytes are a hex dump', async ({ page }) => {
  await openTool(page, 'base64?op=base64-decode');
  await openFiles(inputPane(page), { name: 'a.b64', buffer: Buffer.from('AP/+gA==') });
  await expect(outputPane(page)).toContainText('00 ff fe 80');
  expect((await download(page)).bytes.toString('hex')).toBe('00fffe80');

  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 7, height: 5 } });
  await typeInto(inputPane(page), png.toString('base64'));
  await expect(outputPane(page).getByRole('img')).toHaveJSProperty('naturalWidth', 7);
  expect(await download(page)).toEqual({ name: 'base64-decode.png', bytes: png });
});

test('gzip inside Base64 is shared by a link, which leaves a draft alone', async ({ page, browser }) => {
  await openTool(page, 'base64?op=base64-decode');
  await typeInto(inputPane(page), gzipSync('okay then').toString('base64'));
  await button(page, 'Read the gzip data too').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('okay then');
  const link = await shareLink(page);

  await inFreshProfile(browser, link.replace(/\?.*/, ''), async (other) => {
    await typeInto(inputPane(other), 'my own draft');
    await expectDone(other);
    await other.goto(link);
    await expect(outputPane(other).getByRole('textbox')).toHaveText('okay then');
    await expect(other.getByLabel('Gunzip', { exact: true }).and(other.getByRole('checkbox'))).toBeChecked();
    await typeInto(inputPane(other), 'scratch');

    await other.goto(link.slice(0, -6));
    await expect(other.getByRole('alert')).toContainText('This link is damaged');
    await other.goto(link.replace('share=1.', 'share=2.'));
    await expect(other.getByRole('alert')).toContainText('newer Toolroll');

    await button(other, 'Back to my draft').click();
    await other.reload();
    await expect(inputPane(other).getByRole('textbox')).toHaveText('my own draft');
  });
});

test('a long link is warned of, and can leave the input out', async ({ page, browser }) => {
  await openTool(page, 'base64?urlSafe=true');
  await typeInto(inputPane(page), randomBytes(3000).toString('hex'));
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('This link is long');
  await page.getByLabel('Include the input').uncheck();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toHaveValue(/^.{40,300}$/);

  await inFreshProfile(browser, await field.inputValue(), async (other) => {
    await expect(other.getByRole('checkbox', { name: /URL/ })).toBeChecked();
    await expect(outputPane(other)).toHaveAttribute('data-state', 'idle');
  });
});

test('input that suits another mode is offered it, and nothing moves', async ({ page }) => {
  await openTool(page, 'base64');
  await typeInto(inputPane(page), btoa('restock the lamps'));
  const output = outputPane(page).getByRole('textbox');
  await expect(output).toHaveText(btoa(btoa('restock the lamps')));
  const box = await output.boundingBox();
  await expect(page.getByRole('group', { name: 'Suggestion' })).toContainText('Looks like Base64');
  expect(await output.boundingBox()).toEqual(box);
  await button(page, 'Base64 decode').click();
  await expect(output).toHaveText('restock the lamps');

  const copy = button(outputPane(page), 'Copy');
  await copy.click();
  const [pressed, toast] = [await copy.boundingBox(), await page.getByText(/^(Copied|Not copied)/).boundingBox()];
  expect(Math.abs(toast.y - pressed.y)).toBeLessThan(60);
});

test('a secret that a suggestion unwraps is stored nowhere', async ({ page }) => {
  const token = ['{"alg":"HS256"}', '{"sub":"warehouse"}', 'x'.repeat(32)]
    .map((part) => Buffer.from(part).toString('base64url'))
    .join('.');
  await openTool(page, 'json');
  await typeInto(inputPane(page), btoa(`{"token":"${token}"}`));
  await button(page, 'Base64 decode first').click();
  await expect(outputPane(page)).toContainText(token);
  await expect(page.getByText('nothing here is saved')).toBeVisible();
  expect(await storedText(page)).not.toContain(token);
});
