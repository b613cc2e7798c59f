import { run } from '../../dist/node/library.js';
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

test('two lists fall into three parts, and a near miss is offered', async ({ page }) => {
  await openTool(page, 'compare');
  await typeInto(inputPane(page), 'Oslo\nLima\nKyiv');
  await typeInto(page.getByRole('region', { name: 'Second list' }), 'Kyiv\noslo\nRome');
  const part = (name) => page.getByRole('table', { name }).getByRole('cell');
  await expect(part('Only first')).toHaveText(['Oslo', 'Lima']);

  await button(outputPane(page), 'Ignore case').click();
  await expect(part('Both')).toHaveText(['Oslo', 'Kyiv']);
  await button(page, 'Swap').click();
  await expect(part('Only first')).toHaveText(['Rome']);
  await page.getByRole('radio', { name: 'Only second' }).check();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('Lima');
});

test('a CSV file and a workbook are paired by a guessed key, marked and exported', async ({ page }) => {
  const { value } = await run(
    [{ id: 'convert', config: { to: 'xlsx' } }],
    '[{"qty":7,"id":2},{"qty":1,"id":1},{"qty":4,"id":4}]',
  );
  await openTool(page, 'compare');
  await openFiles(
    inputPane(page),
    { name: 'old.csv', buffer: Buffer.from('id,qty\n1,1\n2,2\n3,3\n') },
    { name: 'new.xlsx', buffer: Buffer.from(value) },
  );
  await button(page, 'Compare as tables').click();
  const cells = outputPane(page).getByRole('cell');
  await expect(cells).toHaveText(['Changed', '2', '2 → 7', 'Removed', '3', '3', 'Added', '4', '4']);
  await expect(outputPane(page)).toContainText('rows were paired by "id"');
  await page.getByRole('radio', { name: 'Same 1' }).check();
  await expect(cells).toHaveText(['Same', '1', '1']);

  await page.getByRole('combobox', { name: 'Export as' }).selectOption('csv');
  await expectDone(page);
  const saved = await download(page, button(outputPane(page), 'Download'));
  expect(saved.name).toBe('changes.csv');
  expect(String(saved.bytes)).toContain('before,qty,2,2\r\nafter,qty,2,7');
});
