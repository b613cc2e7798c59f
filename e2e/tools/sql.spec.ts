import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  storedText,
  test,
  typeInto,
} from '../support/test.ts';

const queryPane = (page) => page.getByRole('region', { name: 'Query' });
const cells = (page) => outputPane(page).getByRole('cell');
const csv = (name, text) => ({ name, buffer: Buffer.from(text) });

test('files are joined with completed names, retyped, charted and exported', async ({ page }) => {
  await openTool(page, 'sql');
  await openFiles(inputPane(page), csv('my orders.csv', 'zip,unit price\n007,9\n010,100\n'));
  await expect(cells(page)).toHaveText(['007', '9', '010', '100']);
  await expect(queryPane(page).getByRole('textbox')).toHaveText('SELECT * FROM "my orders"');
  await expect(page.getByRole('region', { name: 'Tables' })).toContainText('9 – 100');

  await openFiles(inputPane(page), csv('towns.jsonl', '{"zip":"007","town":"Oslo"}\n{"zip":"010","town":"Lima"}\n'));
  // The page rewrites its own first query for the new table, which would undo a select-all.
  await expect(queryPane(page).getByRole('textbox')).toContainText('towns');
  await typeInto(queryPane(page), 'select town, nope from towns join "my orders" o using (zip)');
  await expect(page.getByRole('alert')).toContainText('Line 1, column 14');
  await expect(queryPane(page).locator('.cm-errorMark')).toHaveText('nope');

  await typeInto(queryPane(page), 'select town, "unit price" from towns join "my orders" o using (zip) order by o.');
  await page.keyboard.type('un');
  await expect(page.getByRole('option', { name: /unit price/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(cells(page)).toHaveText(['Oslo', '9', 'Lima', '100']);
  await outputPane(page).getByRole('radio', { name: 'Chart' }).check();
  await expect(page.getByRole('img', { name: 'Chart of the result' })).toContainText('Lima');

  await button(page, 'Columns of my orders').click();
  await page.getByLabel('Type of unit price').selectOption('text');
  await expect(outputPane(page)).toContainText('Nothing to draw');
  await page.getByLabel('Export as').selectOption('csv');
  await expectDone(page);
  const { name, bytes } = await download(page);
  expect([name, bytes.toString()]).toEqual(['result.csv', 'town,unit price\r\nLima,100\r\nOslo,9']);
});

test('a runaway query is held back, then cancelled, and history keeps no secret', async ({ page }) => {
  await openTool(page, 'sql');
  await openFiles(inputPane(page), 'src/tools/sql/fixtures/notes.sqlite');
  await expect(cells(page).first()).toHaveText('-9223372036854775808');

  await typeInto(queryPane(page), '');
  await page.keyboard.type('se');
  await page.keyboard.insertText('lect count(*) from endless');
  await button(outputPane(page), 'Run').click();
  await button(page, 'Cancel').click();

  const secret = `ghp_${'q7RwZk29xVbT41mcLp03HsNd85YeUa6JfGo1'}`;
  for (const [query, first] of [
    [`select '${secret}'`, secret],
    ['select i from endless limit 1000000', '1'],
  ]) {
    await typeInto(queryPane(page), query);
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(cells(page).first()).toHaveText(first);
    await expectDone(page);
  }
  await outputPane(page)
    .getByRole('rowgroup', { name: 'Rows' })
    .evaluate((rows) => rows.scrollTo(0, rows.scrollHeight));
  await expect(cells(page).last()).toHaveText('1000000');

  await button(page, 'History').click();
  await expect(page.getByRole('list', { name: 'History' }).getByRole('button')).toHaveCount(2);
  await expect.poll(() => storedText(page)).toContain('["select i from endless limit 1000000"]');
  expect(await storedText(page)).not.toContain(secret);
});
