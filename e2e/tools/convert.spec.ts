import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  test,
  typeInto,
} from '../support/test.ts';

const select = (scope, name) => scope.getByRole('combobox', { name, exact: true });
const chosen = (scope, name) => select(scope, name).locator('option:checked');

test('detects a format, names what the target loses, and swaps', async ({ page }) => {
  await openTool(page, 'convert?to=toml');
  await typeInto(inputPane(page), 'id: 12345678901234567\nprice: 1.10\ncoupon: null');
  await expect(chosen(page, 'From')).toHaveText('Detect: YAML');
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toContainText('$.coupon');
  expect((await download(page)).bytes.toString()).toBe('id = 12345678901234567\nprice = 1.10\n');

  await button(page, 'Swap').click();
  await expect(chosen(page, 'From')).toHaveText('TOML');
  await expect(outputPane(page)).toContainText('price: 1.10');

  await typeInto(inputPane(page), 'a = 1\na = 2');
  await expect(page.getByRole('alert')).toContainText('Line 2');
});

test('shows the charset and delimiter of a file, and lets them be overridden', async ({ page }) => {
  await openTool(page, 'convert');
  await openFiles(inputPane(page), { name: 'stock.csv', buffer: Buffer.from('ok;n\r\n\xc4\xe0;1,50\r\n', 'latin1') });
  await expect(chosen(inputPane(page), 'Charset')).toHaveText('Detect: Windows-1252');
  await expect(chosen(inputPane(page), 'Delimiter')).toHaveText('Detect: semicolon');

  await select(inputPane(page), 'Charset').selectOption('windows-1251');
  await expect(outputPane(page)).toContainText('Да');
  const { name, bytes } = await download(page);
  expect([name, JSON.parse(bytes.toString())]).toEqual(['stock.json', [{ ok: 'Да', n: '1,50' }]]);

  await select(inputPane(page), 'Delimiter').selectOption('Pipe');
  await expect(outputPane(page)).toContainText('"ok;n"');
});

test('the table draws only the rows on screen, and finds any row', async ({ page }) => {
  const rows = Array.from({ length: 50_000 }, (_, index) => `${index},part-${index}-x`);
  await openTool(page, 'convert?view=table');
  await openFiles(inputPane(page), { name: 'parts.csv', buffer: Buffer.from(`id,name\n${rows.join('\n')}`) });
  await expect(outputPane(page)).toContainText('50,000 rows, 2 columns');
  expect(await page.getByRole('row').count()).toBeLessThan(60);

  await page.getByLabel('Find in rows').fill('PART-43210-');
  const cell = page.getByRole('cell', { name: 'part-43210-x' });
  await expect(cell).toBeInViewport();
  const number = await page.getByRole('rowheader', { name: '43,211' }).boundingBox();
  expect((await cell.boundingBox()).y).toBe(number.y);
});

test('an address that names an operation sets its formats and options', async ({ page }) => {
  await openTool(page, 'convert?op=json-to-csv&header=false');
  await typeInto(inputPane(page), '[{"a":1,"b":2}]');
  await expectDone(page);
  expect((await download(page)).bytes.toString()).toBe('1,2');
});

test('takes the rows from inside a reply, says so, and offers the way back', async ({ page }) => {
  await openTool(page, 'convert?to=csv');
  await typeInto(inputPane(page), '{"page":1,"results":[{"sku":"A1"},{"sku":"B2"}]}');
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toContainText('$.results');
  expect((await download(page)).bytes.toString()).toBe('sku\r\nA1\r\nB2');

  await button(page, 'Keep all as one row').click();
  await expect(outputPane(page)).toContainText('page,results.0.sku,results.1.sku');
});

test('shows the start of a large file while it is converted, and after Cancel', async ({ page }) => {
  await openTool(page, 'convert?to=jsonl');
  await inputPane(page)
    .locator('input[type=file]')
    .evaluate((input: HTMLInputElement) => {
      const rows = new Blob(['7;Zoë\n'.repeat(150_000)]);
      const transfer = new DataTransfer();
      transfer.items.add(new File(['id;name\n', ...Array.from({ length: 1000 }, () => rows)], 'people.csv'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    });
  await expect(outputPane(page)).toContainText('{"id":"7","name":"Zoë"}');
  await expect(chosen(inputPane(page), 'Delimiter')).toHaveText('Detect: semicolon');

  await button(page, 'Cancel').click();
  await expect(outputPane(page)).toContainText('Cancelled. This is only the start.');
  await expect(button(outputPane(page), 'Download')).toBeDisabled();
  await page.getByRole('radio', { name: 'Table' }).click();
  await expect(outputPane(page)).toContainText('First 100,000 rows, 2 columns');
});
