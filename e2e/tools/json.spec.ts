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

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const clipboard = (page) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));
const outputText = async (page) => (await download(page)).bytes.toString().replace(/\s/g, '');

test('the page opens on Format, and loads nothing that Format does not need', async ({ page }) => {
  const files = [];
  page.context().on('request', (request) => files.push(request.url()));
  await openTool(page, 'json');
  await button(page, 'Load sample').click();
  await expectDone(page);
  await expect(page.getByRole('radio', { name: 'Format' })).toBeChecked();
  expect(files.filter((url) => /\/(jq|types|validate|Explorer|NotebookPanel|TwoDocuments)-/.test(url))).toEqual([]);
});

test('a large document is searched in the tree and sorted in the table', async ({ page }) => {
  const rows = Array.from(
    { length: 100_000 },
    (_, index) => `{"id":${9007199254740993n + BigInt(index)},"price":1.50}`,
  );
  await openTool(page, 'json?view=tree');
  await openFiles(inputPane(page), { name: 'orders.json', buffer: Buffer.from(`{"all orders":[${rows.join()}]}`) });

  await page.getByLabel('Search keys and values').fill('9007199254840992');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText('id:9007199254840992');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
  await button(page, 'Copy path').click();
  await clipboard(page).toBe('$["all orders"][99999].id');

  await page.getByRole('tree').press('ArrowLeft');
  await page.getByRole('tree').press('c');
  await clipboard(page).toBe('{\n  "id": 9007199254840992,\n  "price": 1.50\n}');
  await page.getByRole('tree').press('ArrowLeft');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAttribute('aria-expanded', 'false');

  await choose(page, 'Table');
  await page.getByLabel('Order', { exact: true }).selectOption('Sort by id');
  await button(page, 'Descending').click();
  await expect(page.getByRole('cell').first()).toHaveText('9007199254840992');
  await page.getByLabel('Filter rows').fill('9007199254740993');
  await expect(page.getByRole('cell')).toHaveText(['9007199254740993', '1.50']);
});

test('a repair shows its changes, and offers the other reading of a backslash', async ({ page }) => {
  await openTool(page, 'json');
  await typeInto(inputPane(page), String.raw`Here: {"dir": "C:\temp\Work"}`);
  await button(page, 'Show what would change').click();
  await expect(page.getByLabel('Warnings')).toContainText('Removed text around the JSON');
  expect(await outputText(page)).toBe(String.raw`{"dir":"C:\\temp\\Work"}`);
  await button(page, 'Read every escape').click();
  await expect.poll(() => outputText(page)).toBe(String.raw`{"dir":"C:\temp\\Work"}`);
});

test('jq reaches its stated depth on a worker’s stack', async ({ page }) => {
  await openTool(page, 'json');
  await typeInto(inputPane(page), '1');
  await choose(page, 'jq');
  const filter = page.getByRole('textbox', { name: 'Filter', exact: true });
  const uses = '[., (. * . | tojson | fromjson)] | unique[] | select(contains(.)) | delpaths([[range(1000) | "a"]])';
  await filter.fill(`reduce range(1000) as $i (.; {a: .}) | ${uses} | tojson | length`);
  await expect.poll(() => outputText(page)).toBe('5996');
  await filter.fill('reduce range(100000) as $i (.; [.])');
  await expect(page.getByRole('alert')).toContainText('nested too deeply');
});

test('broken JSON is repaired, queried, checked, compared and typed', async ({ page }) => {
  await openTool(page, 'json');
  await typeInto(inputPane(page), '{id: 9007199254740993, prices: [1.50, 20]');
  await button(page, 'Try to repair').click();
  await expectDone(page);

  await choose(page, 'JSONPath');
  await page.getByRole('textbox', { name: 'Path' }).fill('$.prices[');
  await expect(page.getByRole('alert')).toContainText('it ends here');
  await page.getByRole('textbox', { name: 'Path' }).fill('$.prices[?@ < 2]');
  expect(await outputText(page)).toBe('[1.50]');

  await choose(page, 'jq');
  await page.getByRole('textbox', { name: 'Filter', exact: true }).fill('.id + 0');
  await expect(page.getByLabel('Warnings')).toContainText('round');

  await choose(page, 'Schema');
  await typeInto(page.getByRole('region', { name: 'Schema' }), '{"properties":{"id":{"maximum":9007199254740992}}}');
  await expect(page.getByLabel('Findings')).toContainText('/idMust be at most 9007199254740992');

  await choose(page, 'Compare');
  const other = { name: 'other.json', buffer: Buffer.from('{"prices":[1.5,2.00],"id":9007199254740993}') };
  await openFiles(page.getByRole('region', { name: 'Compare with' }), other);
  await expect(page.getByLabel('Findings')).toContainText('$.prices[1]');
  expect(await outputText(page)).toBe('[{"op":"replace","path":"/prices/1","value":2.00}]');

  await choose(page, 'Types');
  await page.getByLabel('Language').selectOption('Go');
  await expect(outputPane(page)).toContainText('[]float64');
});

test('a schema is chosen in an OpenAPI file, and the file that it refers to is added', async ({ page }) => {
  const api =
    'openapi: 3.0.3\ncomponents:\n  schemas:\n    Tag: {type: string}\n    Pet: {properties: {age: {$ref: age.yaml}}}';
  await openTool(page, 'json?op=json-validate');
  await typeInto(inputPane(page), '{"age": -1}');
  await openFiles(page.getByRole('region', { name: 'Schema', exact: true }), {
    name: 'api.yaml',
    buffer: Buffer.from(api),
  });
  await button(page, 'Check as Pet').click();
  await expect(page.getByRole('alert')).toContainText('"age.yaml"');

  const age = { name: 'age.yaml', buffer: Buffer.from('minimum: 0') };
  await openFiles(page.getByRole('region', { name: 'Referenced schemas' }), age);
  await expect(page.getByLabel('Findings')).toContainText('/ageMust be at least 0');
});
