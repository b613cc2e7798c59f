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

test('the language is detected, and only its formatter is loaded', async ({ page }) => {
  const files = [];
  page.context().on('request', (request) => files.push(request.url()));
  await openTool(page, 'format');
  await typeInto(inputPane(page), 'a{color:#ffffff}');
  await expect(page.getByLabel('Language')).toContainText('Detect (CSS)');
  expect((await download(page)).bytes.toString()).toBe('a {\n  color: #ffffff;\n}\n');
  expect(files.join()).toMatch(/\/postcss-/);
  expect(files.join()).not.toMatch(/\/(babel|estree|format-sql|minify-js)-/);

  await page.getByRole('radio', { name: 'Minify' }).check();
  await openFiles(inputPane(page), { name: 'total.ts', buffer: Buffer.from('export const total: number = 1 + 2;') });
  await expect(page.getByLabel('Warnings')).toContainText('TypeScript');
  const { name, bytes } = await download(page);
  expect([name, bytes.toString()]).toEqual(['total.min.js', 'export const total=3;']);
});

test('the address chooses the language, and each language has a sample', async ({ page }) => {
  await openTool(page, 'format?language=sql&keywords=upper');
  await typeInto(inputPane(page), 'select 1');
  await expect(outputPane(page)).toContainText('SELECT');

  for (const language of ['javascript', 'html', 'xml', 'yaml', 'markdown', 'graphql', 'json']) {
    await openTool(page, `format?language=${language}`);
    await expect(page.getByLabel('Language')).toHaveValue(language.replace('javascript', 'js'));
    await button(page, 'Load sample').click();
    await expectDone(page);
  }
  await openTool(page, 'format?op=css-minify');
  await button(page, 'Load sample').click();
  await expect(outputPane(page)).toContainText('.card>p{');
});

test('the other reading of code that fits two languages is one click away', async ({ page }) => {
  await openTool(page, 'format');
  await typeInto(inputPane(page), 'const a = f<T>(x)');
  await button(page, 'Read as JavaScript').click();
  await expect(outputPane(page)).toContainText('(f < T) > x');
  await expect(page.getByLabel('Language')).toHaveValue('js');
});
