import { applyPatch } from 'diff';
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

const changedPane = (page) => page.getByRole('region', { name: 'Changed', exact: true });

test('diff: step through two long files, unfold them and download the patch', async ({ page }) => {
  const older = Array.from({ length: 20_000 }, (_, index) => `order ${index} is open\r\n`).join('');
  const newer = older.replace(/(\d+500 is) open/g, '$1 shipped');
  await openTool(page, 'diff');
  await openFiles(inputPane(page), { name: 'before.txt', buffer: Buffer.from(older) });
  await openFiles(changedPane(page), { name: 'after.txt', buffer: Buffer.from(newer) });
  const output = outputPane(page);
  await expect(output).toContainText('19 changes');
  await expect(output.locator('[data-change=added] mark').first()).toHaveText('shipped');

  await button(output, 'Show 1,497 unchanged lines').click();
  await expect(output.getByText('order 0 is open').first()).toBeVisible();
  await button(page, 'Previous change').click();
  await expect(output).toContainText('19 of 19 changes');
  await expect(output.getByText('order 19500 is shipped')).toBeInViewport();
  await page.keyboard.press('F7');
  await expect(output.getByText('order 1500 is shipped')).toBeInViewport();
  expect(await output.getByText(/^order/).count()).toBeLessThan(200);

  const { name, bytes } = await download(page);
  expect(name).toBe('changes.patch');
  expect(applyPatch(older, bytes.toString())).toBe(newer);
});

test('diff: JSON is compared by its content on request', async ({ page }) => {
  await openTool(page, 'diff?view=unified');
  await typeInto(inputPane(page), '{"b":1,"a":2}');
  await typeInto(changedPane(page), '{ "a": 2, "b": 1 }');
  await expect(outputPane(page)).toContainText('1 change');
  await button(page, 'Hide the inputs').click();
  await expect(inputPane(page)).toHaveCount(0);
  await expect(button(page, 'Show the inputs')).toBeFocused();

  await page.getByLabel('Format JSON').check();
  await page.getByLabel('Sort keys').check();
  await expect(outputPane(page)).toContainText('No differences');
});

test('code is highlighted where it is on screen, far into a long file', async ({ page }) => {
  const code = Array.from({ length: 20_000 }, (_, line) => `const value${line} = 'text';\n`).join('');
  await openTool(page, 'diff');
  await openFiles(inputPane(page), { name: 'old.ts', buffer: Buffer.from(code) });
  const changed = { name: 'new.ts', buffer: Buffer.from(code.replace('value19000 ', 'renamed ')) };
  await openFiles(page.getByRole('region', { name: 'Changed', exact: true }), changed);
  const added = outputPane(page).locator('[data-change=added]');
  await expect(added).toContainText("const renamed = 'text';");
  await expect(added.locator('.tok-keyword')).toHaveText('const');
  await expect(added.locator('mark')).toHaveText('renamed');
});
