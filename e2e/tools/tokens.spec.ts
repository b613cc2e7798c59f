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
