// Getting text into an input pane. The page has no clipboard permission here, as for a user.
import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  storedText,
  test,
} from './support/test.ts';

const editorOf = (page) => inputPane(page).locator('.cm-content');
const inputOf = async (page) => (await download(page, button(inputPane(page), 'Download'))).bytes.toString();

/** Through the real clipboard, by the keyboard. */
async function paste(page, text) {
  await page.evaluate((copied) => {
    function write(event) {
      event.preventDefault();
      event.stopPropagation();
      event.clipboardData.setData('text/plain', copied);
    }
    addEventListener('copy', write, { capture: true, once: true });
    document.execCommand('copy');
  }, text);
  await page.keyboard.press('ControlOrMeta+v');
}

test('a paste goes where the selection is, exactly, and can be undone', async ({ page }) => {
  await openTool(page, 'base64');
  const editor = editorOf(page);
  await editor.click();
  await paste(page, 'a\r\n🙂z');
  await expect(editor).toContainText('z');
  await page.keyboard.press('ArrowLeft');
  await paste(page, '-');
  expect(await inputOf(page)).toBe('a\r\n🙂-z');

  await editor.press('ControlOrMeta+a');
  await paste(page, 'all');
  await expect(editor).toHaveText('all');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor).toContainText('🙂-z');

  await test.step('the search field keeps its own paste', async () => {
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+f');
    await paste(page, 'sought');
    await expect(page.getByRole('textbox', { name: 'Find' })).toHaveValue('sought');
    await expect(editor).toContainText('🙂-z');
  });

  await test.step('the next paste works where the browser refuses `readText`', async () => {
    await page.evaluate(() => void (navigator.clipboard.readText = () => Promise.reject(new Error('Refused'))));
    await editor.press('ControlOrMeta+a');
    await paste(page, 'second try');
    const refusal = page.getByText('The clipboard could not be read. Paste again.');
    await expect(refusal.or(editor.getByText('second try'))).toBeVisible();
    if (await refusal.isVisible()) await page.keyboard.press('ControlOrMeta+v');
    await expect(editor).toHaveText('second try');
  });
});

test('a paste too large to edit is still worked on whole, with the text around it', async ({ page }) => {
  await openTool(page, 'json?op=json-minify');
  const items = `${'"é🙂", '.repeat(600_000)}2`;
  for (const typed of ['', '[]']) {
    await editorOf(page).fill(typed);
    await page.keyboard.press('ArrowLeft');
    await paste(page, typed ? items : `[${items}]`);
    await expect(inputPane(page)).toContainText('Too large to keep after a reload');
    await expectDone(page);
    expect((await download(page)).bytes.equals(Buffer.from(`[${items.replaceAll(' ', '')}]`))).toBe(true);
    await button(inputPane(page), 'Clear').click();
  }
});

test('a long file reaches the editor whole, and is drafted', async ({ page }) => {
  await openTool(page, 'base64');
  const text = Array.from({ length: 50_000 }, (_, line) => `${line} ${'🙂'.repeat(line % 7)}\r\n`).join('');
  await expect(editorOf(page)).toBeVisible();
  await openFiles(inputPane(page), { name: 'long.txt', buffer: Buffer.from(text) });
  await expect(editorOf(page)).toContainText('2 🙂🙂');
  await expect.poll(async () => (await storedText(page)).includes('long.txt')).toBe(true);

  await editorOf(page).press('ControlOrMeta+Home');
  await page.keyboard.type('>');
  expect((await inputOf(page)) === `>${text}`).toBe(true);
});
