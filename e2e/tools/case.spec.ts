import { button, download, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test('case: a copy holds every line, even those that the row leaves out', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openTool(page, 'case?op=kebab-case');
  await typeInto(inputPane(page), 'XMLHttpRequest\n'.repeat(6).trim());
  await expect(outputPane(page)).toContainText('XML_HTTP_REQUEST');

  await button(page, 'Copy snake_case').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('xml_http_request\n'.repeat(6).trim());
  expect((await download(page)).bytes.toString()).toBe('xml-http-request\n'.repeat(6).trim());
});
