import { createPublicKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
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
} from '../support/test.ts';

const FIXTURES = 'src/tools/certificate/fixtures';

test('a chain and a DER file are read', async ({ page }) => {
  await openTool(page, 'certificate');
  await openFiles(inputPane(page), `${FIXTURES}/chain.p7b`);
  await expect(outputPane(page)).toContainText('Signed by Example Root CA');
  await expect(outputPane(page)).toContainText('DNS:*.shop.example.com');
  await page.getByRole('button', { name: /Example Root CA/ }).click();
  await expect(outputPane(page)).toContainText('Self-signed');

  await openFiles(inputPane(page), `${FIXTURES}/ed25519.der`);
  await page.getByRole('textbox', { name: 'Check at' }).fill('2099-01-01');
  await expect(outputPane(page)).toContainText(
    new X509Certificate(readFileSync(`${FIXTURES}/ed25519.der`)).fingerprint256,
  );
  await expect(outputPane(page)).toContainText(/Expired \d+ years ago/);
  await expect(outputPane(page)).toContainText('Self-signed');
});

test('a private key is hidden until it is revealed, and downloads beside its public key', async ({ page }) => {
  await openTool(page, 'certificate?op=key-pair&algorithm=ed25519');
  await expectDone(page);
  const half = (name: string) => page.getByRole('region', { name });
  await expect(outputPane(page)).not.toContainText('PRIVATE KEY-----');
  await button(page, 'Reveal').click();
  await expect(outputPane(page)).toContainText('PRIVATE KEY-----');

  const privateKey = await download(page, button(half('Private key'), 'Download'));
  const publicKey = await download(page, button(half('Public key'), 'Download'));
  expect(createPublicKey(privateKey.bytes).export({ type: 'spki', format: 'pem' })).toBe(String(publicKey.bytes));
});
