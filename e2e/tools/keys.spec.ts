import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { keyCases, runKeyCase } from '../../scripts/other-browsers/key-cases.js';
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

const fixture = (name: string) => `src/formats/crypto/fixtures/${name}`;
const region = (page, name: string) => page.getByRole('region', { name, exact: true });
const field = (page, name: string) => page.getByRole('textbox', { name, exact: true });

test('the key cases give what they give on Node', async ({ page }) => {
  await openTool(page, 'keys');
  for (const each of keyCases) expect(await page.evaluate(runKeyCase, each), each.name).toBe('');
});

test('a key is compared with a certificate, built into a PFX, and taken out again', async ({ page }) => {
  await openTool(page, 'keys');
  await openFiles(inputPane(page), fixture('p256.pem'), fixture('ca.crt'));
  await expect(outputPane(page)).toContainText('They do not belong together');
  await openFiles(region(page, 'Certificate'), fixture('leaf.crt'));
  await expect(outputPane(page)).toContainText('This is the key of the certificate for CN=leaf.example');

  await page.getByRole('combobox', { name: 'Operation' }).selectOption('pkcs12-create');
  await field(page, 'Password').fill('secret');
  await expectDone(page);
  const pfx = (await download(page, button(page, 'Save certificate.pfx'))).bytes;
  expect(() => createSecureContext({ pfx, passphrase: 'secret' })).not.toThrow();

  await page.getByRole('combobox', { name: 'Operation' }).selectOption('pkcs12-extract');
  await openFiles(inputPane(page), { name: 'site.pfx', buffer: pfx });
  await expect(page.getByRole('alert')).toContainText('Give its password');
  await field(page, 'Password').fill('secret');
  await expectDone(page);
  await expect(outputPane(page)).not.toContainText('PRIVATE KEY-----');
  const key = await download(page, button(region(page, 'Private key'), 'Download'));
  expect(String(key.bytes)).toBe(readFileSync(fixture('p256.pem'), 'utf8'));
});

test('a self-signed certificate comes with its new key', async ({ page }) => {
  await openTool(page, 'keys?op=certificate-create&algorithm=rsa2048');
  await field(page, 'Names').fill('localhost, 127.0.0.1');
  await expectDone(page);
  const made = new X509Certificate((await download(page, button(region(page, 'Certificate'), 'Download'))).bytes);
  const key = createPrivateKey((await download(page, button(region(page, 'Private key'), 'Download'))).bytes);
  expect([made.checkIP('127.0.0.1'), made.checkPrivateKey(key), made.verify(made.publicKey)]).toEqual([
    '127.0.0.1',
    true,
    true,
  ]);
});
