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
} from './support/test.ts';

const LINES = Array.from({ length: 100_000 }, (_, index) => `line ${index}.`);
const FILE = { name: 'lines.txt', buffer: Buffer.from(LINES.join('\n')) };
/** It makes a result of 71 MB, which is more than stays in memory. */
const PREFIX = '>'.repeat(700);

const filesOnDisk = (page) =>
  page.evaluate(async () => {
    const count = async (folder) => {
      let files = 0;
      for await (const entry of folder.values()) files += entry.kind === 'file' ? 1 : await count(entry);
      return files;
    };
    return count(await navigator.storage.getDirectory());
  });

async function makeLargeResult(page) {
  await openTool(page, `text?op=add-prefix&text=${PREFIX}`);
  await openFiles(inputPane(page), FILE);
}

test('a large result goes to disk, can be searched and saved, and is removed', async ({ page, context }) => {
  await makeLargeResult(page);
  await expectDone(page);
  expect(await filesOnDisk(page)).toBe(1);

  await button(outputPane(page), 'Find').click();
  await page.keyboard.insertText('LINE 99998.');
  await expect(outputPane(page).locator('mark')).toHaveText('line 99998.');

  const text = page.getByRole('textbox', { name: 'Text', exact: true });
  await text.fill('>');
  await expect.poll(() => filesOnDisk(page)).toBe(0);

  await text.fill(PREFIX);
  await expect(outputPane(page)).toContainText('71');
  await expectDone(page);
  const { bytes } = await download(page);
  expect(bytes.equals(Buffer.from(LINES.map((line) => PREFIX + line).join('\n')))).toBe(true);

  await page.close();
  const next = await context.newPage();
  await next.goto('./');
  await expect.poll(() => filesOnDisk(next)).toBe(0);
});

test('a full disk is named, and private mode writes nothing', async ({ page, context, site }) => {
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize: 3_000_000 });
  await makeLargeResult(page);
  await expect(page.getByRole('alert')).toContainText('ran out of disk space');
  await expect.poll(() => filesOnDisk(page)).toBe(0);

  await page.goto('./#/settings');
  await page.getByRole('checkbox', { name: 'Store nothing' }).check();
  await makeLargeResult(page);
  await expectDone(page);
  expect(await filesOnDisk(page)).toBe(0);
});
