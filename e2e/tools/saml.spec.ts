import { deflateRawSync } from 'node:zlib';
import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

const SAML = 'urn:oasis:names:tc:SAML:2.0';

test('a response shows who and when, its certificate and its XML', async ({ page }) => {
  await page.clock.setFixedTime('2036-01-01T09:53:00Z');
  await openTool(page, 'saml');
  await button(page, 'Load sample').first().click();
  const output = outputPane(page);
  for (const text of ['ada@example.com', 'Expired 53 minutes ago', 'Signature not checked', 'warehouse', '/orders']) {
    await expect(output).toContainText(text);
  }
  await expect(output).not.toContainText(/valid|verified/i);

  await page.getByRole('radio', { name: 'Certificates' }).check();
  await expect(output).toContainText('CN=idp.example.com');
  await page.getByRole('radio', { name: 'XML' }).check();
  await expect(output.getByRole('textbox')).toContainText('<samlp:Response');
});

test('one of several messages is chosen, and a failure is explained', async ({ page }) => {
  const request = deflateRawSync(`<AuthnRequest xmlns="${SAML}:protocol" Destination="https://idp.example/in"/>`);
  const response = `<Response xmlns="${SAML}:protocol"><Status><StatusCode Value="${SAML}:status:AuthnFailed"/></Status></Response>`;
  await openTool(page, 'saml');
  await typeInto(
    inputPane(page),
    `https://idp.example/in?SAMLRequest=${encodeURIComponent(request.toString('base64'))}\nSAMLResponse=${btoa(response)}`,
  );
  await expect(outputPane(page)).toContainText('The user could not be signed in.');
  await page.getByRole('button', { name: /SAMLRequest to/ }).click();
  await expect(outputPane(page)).toContainText('HTTP-Redirect');
});
