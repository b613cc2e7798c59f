import { get_encoding } from 'tiktoken';
import { download, expect, inputPane, openFiles, openTool, outputPane, test, typeInto } from '../support/test.ts';

const figure = (page, label) => outputPane(page).locator(`dt:text-is("${label}") + dd`);
const idsOf = (text, encoding = 'o200k_base') => [...get_encoding(encoding).encode_ordinary(text)];

test('counts, ids, context and cost follow the model', async ({ page }) => {
  const text = 'const 名前 = "👩‍💻"; <|endoftext|>';
  await openTool(page, 'tokens');
  await typeInto(inputPane(page), text);
  await expect(figure(page, 'Tokens')).toHaveText(String(idsOf(text).length));
  await expect(
    outputPane(page)
      .getByTitle(/^\d+ tokens/)
      .filter({ hasText: '👩‍💻' }),
  ).toHaveCount(1);

  const ids = idsOf(text, 'cl100k_base');
  await page.getByRole('combobox', { name: 'Model' }).selectOption('gpt-4');
  await page.getByRole('spinbutton', { name: 'Price' }).fill('100000');
  await expect(figure(page, 'Cost')).toHaveText(`$${(ids.length / 10).toFixed(2)}`);
  await expect(figure(page, 'Context window')).toHaveText(`${(ids.length / 81.92).toFixed(2)}%`);
  await expect(async () => expect(JSON.parse((await download(page)).bytes)).toEqual(ids)).toPass();
});

test('a 1 MB prompt can be typed in, and only a window of it is drawn', async ({ page }) => {
  const text = Array.from({ length: 22_000 }, (_, line) => `Order ${line} left the warehouse in Rotterdam.\n`).join('');
  await openTool(page, 'tokens');
  await openFiles(inputPane(page), { name: 'prompt.txt', buffer: Buffer.from(text) });
  await inputPane(page).locator('.cm-content').press('Control+Home');
  await page.keyboard.type('Summarise: ');
  await expect(figure(page, 'Tokens')).toHaveText(idsOf(`Summarise: ${text}`).length.toLocaleString('en-US'));
  expect(
    await outputPane(page)
      .getByTitle(/^Token /)
      .count(),
  ).toBeLessThan(1000);

  await openFiles(inputPane(page), { name: 'run.txt', buffer: Buffer.from('a'.repeat(100_000)) });
  await expect(figure(page, 'Tokens')).toHaveText('12,500');
});

test('the list keeps its place while a slow count runs, and the old count is marked', async ({ page }) => {
  const text = 'Order 1042 left the warehouse in Rotterdam.\n'.repeat(500);
  await openTool(page, 'tokens');
  await openFiles(inputPane(page), { name: 'prompt.txt', buffer: Buffer.from(text) });
  const list = page.getByRole('group', { name: 'Coloured tokens' });
  await list.evaluate((element) => (element.scrollTop = 3000));

  // The next count waits for its vocabulary, and so is slow on any machine.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route(/cl100k/, (route) => released.then(() => route.continue()));
  await page.getByRole('combobox', { name: 'Model' }).selectOption('gpt-4');
  await expect(outputPane(page)).toContainText('Before your change');
  release();

  await expect(outputPane(page)).toContainText('Of the text alone');
  await expect(figure(page, 'Tokens')).toHaveText(idsOf(text, 'cl100k_base').length.toLocaleString('en-US'));
  expect(await list.evaluate((element) => element.scrollTop)).toBe(3000);
});
