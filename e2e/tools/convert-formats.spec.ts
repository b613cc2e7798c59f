import { download, expect, inputPane, openFiles, openTool, outputPane, test, typeInto } from '../support/test.ts';

const ORDER = '{"id":9007199254740993,"w":"Crème"}';
/** The order, as Python's msgpack, cbor2 and pymongo write it. */
const WRITTEN = {
  msgpack: '82a26964cf0020000000000001a177a64372c3a86d65',
  cbor: 'a26269641b00200000000000016177664372c3a86d65',
  bson: '1f000000126964000100000000002000027700070000004372c3a86d650000',
};

const choose = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);

test('binary formats are written, told by their content, and read from pasted hex', async ({ page }) => {
  await openTool(page, 'convert');
  await typeInto(inputPane(page), ORDER);
  for (const format of ['msgpack', 'cbor'] as const) {
    await choose(page, 'To', format);
    await expect(outputPane(page)).toContainText(WRITTEN[format].slice(0, 6).replace(/..\B/g, '$& '));
    const { name, bytes } = await download(page);
    expect([name, bytes.toString('hex')]).toEqual([`converted.${format}`, WRITTEN[format]]);
  }

  await choose(page, 'To', 'jsonl');
  await choose(page, 'From', 'msgpack');
  await expect(outputPane(page)).toContainText('must be its hex or Base64');
  await typeInto(inputPane(page), WRITTEN.msgpack);
  await expect(outputPane(page)).toContainText(ORDER);

  await choose(page, 'From', 'auto');
  for (const format of ['cbor', 'bson'] as const) {
    await openFiles(inputPane(page), { name: 'order', buffer: Buffer.from(WRITTEN[format], 'hex') });
    await expect(page.getByRole('combobox', { name: 'From' })).toContainText(`Detect: ${format.toUpperCase()}`);
    await expect(outputPane(page)).toContainText(ORDER);
  }
});

test('a Markdown table is recognised, and becomes SQL and Markdown', async ({ page }) => {
  await openTool(page, 'convert?to=sql&dialect=mysql');
  await typeInto(inputPane(page), "| zip | who |\n|--:|---|\n| 007 | O'Hare \\| C:\\\\ |");
  await expect(outputPane(page)).toContainText("('007', 'O''Hare | C:\\\\');");
  await choose(page, 'To', 'markdown');
  await expect(outputPane(page)).toContainText("| 007 | O'Hare \\| C:\\\\ |");
});
