import {
  button,
  download,
  expect,
  inputPane,
  openFiles,
  openTool,
  storedText,
  test,
  typeInto,
} from '../support/test.ts';

const notebook = (page) => page.getByRole('region', { name: 'Notebook' });
const editor = (page) => inputPane(page).getByRole('textbox');
const expectSaved = (page) => expect(inputPane(page).getByText('Saved', { exact: true })).toBeVisible();

async function addSnippet(page, name, text) {
  await button(page, 'New snippet').click();
  await page.getByLabel('Snippet name').fill(name);
  await page.keyboard.press('Enter');
  await typeInto(inputPane(page), text);
  await expectSaved(page);
}

async function exported(page) {
  const { bytes } = await download(page, button(page, 'Export'));
  return JSON.parse(bytes.toString()).snippets.toSorted((one, other) => one.name.localeCompare(other.name));
}

test.beforeEach(async ({ page }) => {
  await openTool(page, 'json');
  await button(page, 'Notebook').click();
  await addSnippet(page, 'Order', '{"id":1.0}');
});

test('snippets are saved as you type, found, duplicated, deleted, exported and imported', async ({ page }) => {
  await addSnippet(page, 'Config', '{"port":80');
  await page.reload();
  await expect(button(page, 'Config')).toHaveAttribute('aria-current', 'true');

  await page.getByLabel('Search snippets').fill('1.0');
  await expect(button(page, 'Config')).toBeHidden();
  await button(page, 'Order').click();
  await expect(editor(page)).toHaveText('{"id":1.0}');
  await button(page, 'Duplicate').click();
  await expect(button(page, 'Order copy')).toHaveAttribute('aria-current', 'true');
  await page.getByLabel('Search snippets').fill('copy');

  const { bytes } = await download(page, button(page, 'Export'));
  await button(page, 'Delete').click();
  await button(page, 'Undo').click();
  await expect(button(page, 'Order copy')).toHaveAttribute('aria-current', 'true');
  await button(page, 'Delete').click();
  await expect(button(page, 'Order copy')).toBeHidden();

  await openFiles(notebook(page), { name: 'other.json', buffer: Buffer.from('{}') });
  await expect(notebook(page).getByRole('alert')).toContainText('not a notebook file');
  await openFiles(notebook(page), { name: 'notebook.json', buffer: bytes });
  await expect(page.getByText('Imported 1 snippet; 2 already here')).toBeVisible();

  await button(page, 'Order copy').click();
  await button(page, 'Load sample').click();
  expect(await exported(page)).toEqual([
    { name: 'Config', text: '{"port":80' },
    { name: 'Order', text: '{"id":1.0}' },
    { name: 'Order copy', text: '{"id":1.0}' },
  ]);
});

test('two tabs follow each other, and keep both edits when they cross', async ({ page, context }) => {
  const other = await context.newPage();
  await openTool(other, 'json');
  await button(other, 'Order').click();
  await typeInto(inputPane(other), '"followed"');
  await expect(editor(page)).toHaveText('"followed"');

  // An open transaction holds back both saves, so neither tab can hear of the other's edit first.
  const lock = await page.evaluateHandle(async () => {
    const opening = indexedDB.open('toolroll');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const table = opening.result.transaction('records', 'readwrite').objectStore('records');
    const state = { isHeld: true };
    const hold = () => state.isHeld && (table.count().onsuccess = hold);
    hold();
    return state;
  });
  await typeInto(inputPane(page), '"first"');
  await typeInto(inputPane(other), '"second"');
  await lock.evaluate((state) => (state.isHeld = false));

  const notices = () => Promise.all([page, other].map((tab) => tab.getByText('Both versions are kept').count()));
  await expect.poll(async () => (await notices()).sort()).toEqual([0, 1]);
  await expect(button(page, 'Order (conflict)')).toBeVisible();
  await expect(editor(page)).toHaveText('"first"');
  await expect(editor(other)).toHaveText('"second"');
  await page.reload();
  await expect(button(page, 'Order (conflict)')).toBeVisible();
  expect((await exported(page)).map(({ text }) => text).sort()).toEqual(['"first"', '"second"']);
});

test('a failed save is shown, and its retry does not overwrite another tab', async ({ page, context }) => {
  const restore = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    return () => (IDBObjectStore.prototype.put = put);
  });
  await typeInto(inputPane(page), '"mine"');
  await expect(inputPane(page).getByRole('alert')).toContainText('not saved');
  expect(await storedText(page)).not.toContain('mine');

  const other = await context.newPage();
  await openTool(other, 'json');
  await button(other, 'Order').click();
  await typeInto(inputPane(other), '"theirs"');
  await expectSaved(other);

  await restore.evaluate((undo) => void undo());
  await button(inputPane(page), 'Try again').click();
  await expectSaved(page);
  const both = [
    { name: 'Order', text: '"theirs"' },
    { name: 'Order (conflict)', text: '"mine"' },
  ];
  await expect(button(other, 'Order (conflict)')).toBeVisible();
  expect([await exported(page), await exported(other)]).toEqual([both, both]);
});
