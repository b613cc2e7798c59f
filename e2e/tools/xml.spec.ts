import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const file = (name: string, body: string) => ({
  name,
  mimeType: 'application/xml',
  buffer: Buffer.from(`<xs:schema ${XS}>${body}</xs:schema>`),
});

test('a path that lacks a prefix is mended in one click, and its match is marked', async ({ page }) => {
  await openTool(page, 'xml');
  await typeInto(inputPane(page), '<s:Envelope xmlns:s="urn:s"><s:Body>7</s:Body></s:Envelope>');
  const path = page.getByRole('textbox', { name: 'XPath' });
  await path.fill('//Body[');
  await expect(page.getByRole('alert')).toContainText('ends too soon');
  await path.fill('//Body');
  await button(page, 'Use "s:Body"').click();
  await expect(outputPane(page)).toContainText('1 match');
  await expect(inputPane(page).locator('.bg-blue\\/15')).toHaveText('<s:Body>7</s:Body>');
});

test('a schema asks for its other file, and then marks the error', async ({ page }) => {
  await openTool(page, 'xml?op=xml-validate');
  await typeInto(inputPane(page), '\n<qty>many</qty>');
  const picker = page.locator('input[type=file][multiple]').last();
  await picker.setInputFiles(file('main.xsd', '<xs:include schemaLocation="parts/qty.xsd"/>'));
  await expect(page.getByRole('alert')).toContainText('parts/qty.xsd');
  await picker.setInputFiles(file('qty.xsd', '<xs:element name="qty" type="xs:int"/>'));
  await expect(outputPane(page).getByRole('button', { name: /Line 2.*'many'/ })).toBeVisible();
  await expect(inputPane(page).locator('.cm-errorMark')).toHaveText('<qty>');
});
