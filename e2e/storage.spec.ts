import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from './support/test.ts';

const notSaved = (page) => page.getByRole('alert').filter({ hasText: 'Not saved' });
const input = (page) => inputPane(page).getByRole('textbox');

async function putRecord(page, key, record) {
  await page.goto('./#/settings');
  await expect(page.getByText('settings take')).toBeVisible();
  await page.evaluate(
    ([name, value]) =>
      new Promise((resolve) => {
        indexedDB.open('toolroll').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('records', 'readwrite');
          transaction.objectStore('records').put(value, name);
          transaction.oncomplete = resolve;
        };
      }),
    [key, record],
  );
}

async function encodeHi(page) {
  await openTool(page, 'base64');
  await typeInto(inputPane(page), 'hi');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('aGk=');
}

test('with storage blocked, the app runs and says "not saved"', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  });
  await encodeHi(page);
  await expect(notSaved(page)).toContainText('blocked');
  await button(page, 'Add to favorites').click();
  await expect(button(page, 'Remove from favorites')).toBeVisible();
});

test('when IndexedDB never answers, a tool still works', async ({ page }) => {
  await page.addInitScript(() => (IDBFactory.prototype.open = () => ({})));
  await encodeHi(page);
  await expect(notSaved(page)).toContainText('does not answer');
});

test('a full disk is reported, keeps the old draft, and is recovered from', async ({ page }) => {
  await encodeHi(page);
  await expect.poll(() => storedText(page)).toContain('"input":"hi"');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.freeSpace = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No space.', 'QuotaExceededError');
    };
  });
  await typeInto(inputPane(page), 'too much');
  await expect(notSaved(page)).toContainText('full');
  expect(await storedText(page)).toContain('"input":"hi"');

  await page.evaluate(() => window.freeSpace());
  await typeInto(inputPane(page), 'room again');
  await expect(notSaved(page)).toHaveCount(0);
  expect(await storedText(page)).toContain('room again');
});

test('a damaged record is reported and set aside, not destroyed', async ({ page }) => {
  await putRecord(page, 'draft/base64', { version: 1, value: 'precious but garbled' });
  await encodeHi(page);
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expect.poll(() => storedText(page)).toMatch(/precious but garbled.*"input":"hi"/);
});

test('a record from a newer version is never overwritten', async ({ page }) => {
  await putRecord(page, 'draft/base64', { version: 99, value: { input: 'from the future' } });
  await encodeHi(page);
  await expect(notSaved(page)).toContainText('newer Toolroll');
  await page.reload();
  expect(await storedText(page)).toContain('from the future');
});

test('two tabs hear of each other, and neither loses what it has on screen', async ({ page, context }) => {
  const other = await context.newPage();
  await encodeHi(page);
  await openTool(other, 'base64');
  await expect(input(other)).toHaveText('hi');
  await typeInto(inputPane(other), 'second tab');
  await button(other, 'Add to favorites').click();

  await expect(button(page, 'Remove from favorites')).toBeVisible();
  await expect(input(page)).toHaveText('hi');
  await expect(input(other)).toHaveText('second tab');
});

test('a tab closed right after typing keeps its draft', async ({ page, context }) => {
  await encodeHi(page);
  await page.keyboard.type(' and goodbye');
  await page.close();

  const next = await context.newPage();
  await openTool(next, 'base64');
  await expect(input(next)).toHaveText('hi and goodbye');
});

test('a worker that dies is reported and replaced', async ({ page, faults }) => {
  await encodeHi(page);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      // Its next task never ends, and it then crashes.
      globalThis.postMessage = () => void setTimeout(() => reportError(new Error('Out of luck')));
    });
  }
  await typeInto(inputPane(page), 'hit');
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  await expect(input(page)).toHaveText('hit');

  await expect(async () => {
    await button(outputPane(page), 'Try again').click();
    await expect(outputPane(page).getByRole('textbox')).toHaveText('aGl0', { timeout: 3000 });
  }).toPass();
  expect(faults.splice(0).filter((fault) => !fault.includes('Out of luck'))).toEqual([]);
});

test('private mode stores nothing', async ({ page }) => {
  await page.goto('./#/settings');
  await page.getByLabel('Store nothing').check();
  await page.getByRole('radio', { name: 'Light' }).check();
  await encodeHi(page);
  await button(page, 'Add to favorites').click();
  await expect(button(page, 'Remove from favorites')).toBeVisible();
  expect(await storedText(page)).toBe('[[],{"toolroll:private":"on"},{}]');
});

test('a backup moves to another profile, merges without overwriting, and a bad file changes nothing', async ({
  page,
  browser,
  site,
}) => {
  await encodeHi(page);
  await button(page, 'Add to favorites').click();
  await openTool(page, 'json');
  await expect(page.locator('[data-tool=json]')).toBeVisible();
  await typeInto(inputPane(page), '"backed up"');
  await expect.poll(() => storedText(page)).toContain('backed up');
  await page.goto('./#/settings');
  const backup = await download(page, button(page, 'Export backup'));

  const context = await browser.newContext({ baseURL: site.url, serviceWorkers: 'block' });
  const other = await context.newPage();
  await openTool(other, 'json');
  await typeInto(inputPane(other), '"already here"');
  await expect.poll(() => storedText(other)).toContain('already here');
  await other.goto('./#/settings');
  await expect(button(other, 'Import backup')).toBeVisible();

  const before = await storedText(other);
  await openFiles(other, { name: backup.name, buffer: backup.bytes.subarray(0, -20) });
  await expect(other.getByRole('alert')).toContainText('Nothing was changed');
  expect(await storedText(other)).toBe(before);

  await openFiles(other, { name: backup.name, buffer: backup.bytes });
  await expect(other.getByText('Kept your own version of 1 setting or draft')).toBeVisible();
  await openTool(other, 'base64');
  await expectDone(other);
  await expect(input(other)).toHaveText('hi');
  await expect(button(other, 'Remove from favorites')).toBeVisible();
  await openTool(other, 'json');
  await other.reload();
  await expect(input(other)).toHaveText('"already here"');
  await context.close();
});

test('a draft that can be read only in part is set aside before it is overwritten', async ({ page }) => {
  await putRecord(page, 'draft/base64', { version: 1, value: { input: { lines: ['precious'] } } });
  await encodeHi(page);
  await expect(page.getByRole('alert')).toContainText('Could not restore the input');
  await expect.poll(() => storedText(page)).toMatch(/precious.*"input":"hi"/);
});

test('a tab that returns to a tool opens what another tab wrote since, and Undo gives its own', async ({
  page,
  context,
}) => {
  await encodeHi(page);
  await page.getByRole('link', { name: 'Home' }).click();
  const other = await context.newPage();
  await openTool(other, 'base64');
  await expect(input(other)).toHaveText('hi');
  await typeInto(inputPane(other), 'second tab');
  await expect.poll(() => storedText(page)).toContain('second tab');

  await page.goBack();
  await expect(input(page)).toHaveText('second tab');
  await expect(page.getByRole('main')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(input(page)).toHaveText('hi');
});

test('making a link the draft can be undone, and an Undo goes with its page', async ({ page }) => {
  await encodeHi(page);
  const link = await shareLink(page);
  await page.keyboard.press('Escape');
  await button(page, 'Load sample').click();
  await page.goto(link);
  await expect(input(page)).toHaveText('hi');
  expect(await button(page, 'Undo').count()).toBe(0);

  await button(page, 'Back to my draft').click();
  await expect(input(page)).not.toHaveText('hi');
  await typeInto(inputPane(page), 'my own work');
  await page.goto(link);
  await button(page, 'Make it my draft').click();
  await expect.poll(() => storedText(page)).toContain('"input":"hi"');
  await button(page, 'Undo').click();
  await expect.poll(() => storedText(page)).toContain('my own work');
});

test("a tab hears of another's edit, and can take its own version back after a reload", async ({ page, context }) => {
  await openTool(page, 'base64');
  await typeInto(inputPane(page), 'first tab');
  await expect.poll(() => storedText(page)).toContain('first tab');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(inputPane(other)).toContainText('first tab');
  await typeInto(inputPane(other), 'second tab');
  await expect(page.getByText('Another tab has changed this draft')).toBeVisible();

  await page.reload();
  await expect(inputPane(page)).toContainText('second tab');
  await button(page, 'Undo').click();
  await expect(inputPane(page)).toContainText('first tab');
  await button(other, 'Open that version').click();
  await expect(inputPane(other)).toContainText('first tab');
});
