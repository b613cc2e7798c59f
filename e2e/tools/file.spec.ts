import { closeSync, ftruncateSync, mkdirSync, openSync, rmSync, writeSync } from 'node:fs';
import { button, download, expect, inputPane, openFiles, openTool, outputPane, test } from '../support/test.ts';

const valuesOf = (page, type) => page.getByRole('row', { name: new RegExp(`^${type} `) }).getByRole('cell');

test('the bytes past 4 GiB are reached, searched and read by keyboard', async ({ page }, testInfo) => {
  // The file is sparse, so it takes no room.
  mkdirSync(testInfo.outputDir, { recursive: true });
  const path = testInfo.outputPath('disk.img');
  const file = openSync(path, 'w');
  ftruncateSync(file, 2 ** 32 + 4096);
  writeSync(
    file,
    Buffer.concat([Buffer.from('Lamp', 'utf16le'), Buffer.from('feffffffffffffff', 'hex')]),
    0,
    16,
    2 ** 32 + 33,
  );
  closeSync(file);

  await openTool(page, 'file');
  await openFiles(inputPane(page), path);
  await expect(inputPane(page)).toContainText('Binary data');
  await page.getByLabel('Go to offset').fill('0x100000000');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText(/^Offset 4,294,967,3(04|12) /)).toBeVisible();

  await page.getByLabel('Find as').selectOption('UTF-16 LE');
  await page.getByRole('textbox', { name: 'Find', exact: true }).fill('lamp');
  await expect(page.getByText('0x100000021')).toBeVisible();
  await expect(outputPane(page).locator('[data-cursor]')).toHaveText(['4c', 'L']);
  await page.getByLabel('Go to offset').fill('+8');
  await page.keyboard.press('Enter');
  await expect(valuesOf(page, 'uint64')).toHaveText(['18446744073709551614', '18374686479671623679']);

  await page.keyboard.press('Control+Home');
  await expect(outputPane(page).getByText('000000000', { exact: true })).toBeInViewport();
  rmSync(path);
});

test('a photo shows where it was taken, and its copy does not', async ({ page }) => {
  await openTool(page, 'file?op=exif-read');
  await openFiles(inputPane(page), 'src/tools/file/fixtures/tagged.jpg');
  for (const text of ['-33.5, -70.25', '2027-03-15 02:30:00.045-03:30', 'Åre']) {
    await expect(outputPane(page)).toContainText(text);
  }
  await button(page, 'Remove it').click();
  // Stored as 12 by 8, and shown turned.
  await expect(outputPane(page).getByRole('img', { name: 'Clean copy' })).toHaveJSProperty('naturalWidth', 8);
  expect((await download(page)).bytes.toString('latin1')).not.toMatch(/Private|2027/);
});

test('any file that is dropped on the home page gets an answer', async ({ page }) => {
  for (const [bytes, name] of [
    [[0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, ...Array(9).fill(0), 2, 0, 62, 0], 'ELF executable for x86-64'],
    [[], 'Empty file'],
  ]) {
    await page.goto('./#/');
    await expect(page.getByRole('heading', { level: 1 })).not.toHaveText('File inspector');
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(content)], 'unnamed'));
      return transfer;
    }, bytes);
    await page.locator('main').dispatchEvent('drop', { dataTransfer });
    await expect(page.getByRole('list', { name: 'Layers' })).toHaveText(name);
    await page.getByRole('option', { name: /Identify a file/ }).click();
    await expect(inputPane(page)).toContainText(name);
  }
});
