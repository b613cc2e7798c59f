import {
  button,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  test,
  typeInto,
} from '../support/test.ts';

const row = (page, name) => page.getByRole('treeitem', { name });
const file = (name, content) => ({ name, buffer: Buffer.from(content) });

test('a gRPC frame is read by number, and then by dropped .proto files', async ({ page }) => {
  await openTool(page, 'protobuf');
  await typeInto(inputPane(page), '000000000d 0803 12026869 1a050a03089601');
  await expect(outputPane(page)).toContainText('gRPC, 1 message');
  await expect(row(page, /^1 uint64 3/)).toContainText('sint64 -2');
  await button(outputPane(page), 'Read them as text').click();
  await expect(outputPane(page)).toContainText('"2": "hi"');

  const schema = page.getByRole('region', { name: 'Schema' });
  await openFiles(
    schema,
    file('a.proto', 'syntax = "proto3"; import "b.proto"; message A { sint32 step = 1; string word = 2; B b = 3; }'),
    file(
      'b.proto',
      'syntax = "proto3"; import "google/protobuf/duration.proto"; message B { google.protobuf.Duration wait = 1; }',
    ),
  );
  await expect(outputPane(page)).toContainText('"seconds": 150');
  await expect(row(page, 'seconds')).toContainText('08 96 01');

  await page.getByRole('tree').focus();
  await page.keyboard.press('End');
  await expect(page.getByRole('group', { name: 'Selected field' })).toContainText('3 bytes at offset 10');
  await page.keyboard.press('ArrowLeft');
  await expect(row(page, 'wait')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowLeft');
  await expect(row(page, 'seconds')).toHaveCount(0);

  await typeInto(schema, 'syntax = "proto3";\nmessage A { Missing a = 1; }');
  await expect(outputPane(page).getByRole('alert')).toContainText('"Missing" is not defined');
  await expect(schema.getByRole('button', { name: /Go to line 2/ })).toBeVisible();
});

test('a long message is listed to its last field', async ({ page }) => {
  await openTool(page, 'protobuf');
  await openFiles(inputPane(page), file('long.pb', Buffer.from(`${'0a020801'.repeat(100_000)}102a`, 'hex')));
  await expectDone(page);
  await page.getByRole('tree').focus();
  await page.keyboard.press('End');
  await expect(row(page, /^2 uint64 42/)).toContainText('400000');
});
