import { readFileSync } from 'node:fs';
import {
  button,
  download,
  expect,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  test,
  typeInto,
} from '../support/test.ts';

const WORKBOOK = 'src/formats/xlsx/fixtures/libreoffice.xlsx';
const EVERY_CODEC = 'src/formats/parquet/fixtures/codecs.parquet';

async function dropOnHome(page, name, path) {
  await page.goto('./');
  await page.getByRole('searchbox').waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...readFileSync(path)]],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await page
    .getByRole('dialog')
    .getByRole('option', { name: /^Convert data/ })
    .first()
    .click();
}

test('a workbook dropped on home opens, and its other sheets are a click away', async ({ page }) => {
  await dropOnHome(page, 'orders.xlsx', WORKBOOK);
  await expect(outputPane(page)).toContainText('"zip": "00420"');
  await button(outputPane(page), 'Read "Prices"').click();
  await expect(outputPane(page)).toContainText('"price": 1.5');

  await inputPane(page).getByRole('combobox', { name: 'Sheet' }).selectOption('Notes (hidden)');
  await expect(outputPane(page)).toContainText('"note": "hidden"');
});

test('what is written as a workbook reads back with the same values', async ({ page }) => {
  await openTool(page, 'convert?to=xlsx');
  await typeInto(inputPane(page), '[{"zip":"007","f":"=1+7","id":9007199254740993,"n":-7}]');
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toContainText('Excel would round');
  const { name, bytes } = await download(page);
  expect(name).toBe('converted.xlsx');

  await page.getByRole('combobox', { name: 'To', exact: true }).selectOption('jsonl');
  await openFiles(inputPane(page), { name, buffer: bytes });
  await expect(outputPane(page)).toContainText('{"zip":"007","f":"=1+7","id":"9007199254740993","n":-7}');
});

test('Parquet opens in every compression, and keeps every digit', async ({ page }) => {
  await dropOnHome(page, 'part-0', EVERY_CODEC);
  for (const codec of ['snappy', 'gzip', 'brotli', 'zstd', 'lz4']) {
    await expect(outputPane(page)).toContainText(`"${codec}": "row 1"`);
  }
  await openFiles(inputPane(page), 'src/formats/parquet/fixtures/types.parquet');
  await expect(outputPane(page)).toContainText('"uint64": 18446744073709551615');
});
