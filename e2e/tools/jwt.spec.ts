import { createHmac, generateKeyPairSync, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

const SECRET = 's'.repeat(32);
const part = (json: string) => Buffer.from(json).toString('base64url');
const keyField = (page) => page.getByRole('textbox', { name: 'Key', exact: true });

function hmacToken(payload: string) {
  const signed = `${part('{"alg":"HS256","typ":"JWT","kid":"a"}')}.${part(payload)}`;
  return `${signed}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`;
}

test('what the other mode takes is offered to it', async ({ page }) => {
  await openTool(page, 'jwt?op=jwt-sign');
  await typeInto(inputPane(page), hmacToken('{"sub":"billing"}'));
  await button(page, 'Decode it').click();
  await expect(outputPane(page)).toContainText('billing');

  await typeInto(inputPane(page), '{"sub":"orders"}');
  await button(page, 'Sign it').click();
  await expect(page.getByRole('region', { name: 'Payload' })).toContainText('orders');
});

test('the signature and the expiry get separate verdicts, and a token can be edited and signed', async ({ page }) => {
  await page.clock.setFixedTime((1_800_000_000 + 53 * 60) * 1000);
  await openTool(page, 'jwt');
  await typeInto(inputPane(page), `Bearer ${hmacToken('{"id":12345678901234567890,"exp":1800000000}')}`);
  const output = outputPane(page);
  await expect(output).toContainText('Signature not checked');
  await expect(output).toContainText('Expired 53 minutes ago');
  await expect(output).toContainText('12345678901234567890');
  await expect(inputPane(page).getByTitle('Signature', { exact: true })).toHaveText(/^[\w-]{43}$/);

  await keyField(page).fill('wrong');
  await expect(output).toContainText('Signature invalid');
  await keyField(page).fill(SECRET);
  await expect(output).toContainText('Signature verified');
  await expect(output).toContainText('Expired 53 minutes ago');

  await page.getByRole('radio', { name: 'Edit and sign' }).check();
  await expect(inputPane(page)).toContainText('"id": 12345678901234567890');
  await typeInto(inputPane(page), '{"2": 1.0, "exp": 1900000000000}');
  await expect(output.getByRole('textbox')).toHaveText(hmacToken('{"2":1.0,"exp":1900000000000}'));
  await page.getByRole('radio', { name: 'Decode and verify' }).check();
  await expect(output).toContainText('Signature verified');
  await expect(output).toContainText('looks like milliseconds');
});

test('a PEM key keeps its lines, and is masked until it is revealed', async ({ page }) => {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const signed = `${part('{"alg":"EdDSA"}')}.${part('{}')}`;
  const pem = String(publicKey.export({ type: 'spki', format: 'pem' }));
  await openTool(page, 'jwt');
  await typeInto(inputPane(page), `${signed}.${sign(null, Buffer.from(signed), privateKey).toString('base64url')}`);

  await keyField(page).fill(pem.slice(0, 50));
  await expect(outputPane(page)).toContainText('Signature not checked');
  await keyField(page).fill(pem);
  await expect(outputPane(page)).toContainText('Signature verified');
  await expect(keyField(page)).toHaveValue(pem);
  await expect(keyField(page)).toHaveCSS('-webkit-text-security', 'disc');
  await button(page, 'Reveal').click();
  await expect(keyField(page)).toHaveCSS('-webkit-text-security', 'none');

  await typeInto(inputPane(page), `${part('{"alg":"dir","enc":"A256GCM"}')}..aXY.Ym9keQ.dGFn`);
  await expect(outputPane(page)).toContainText('takes a secret of 32 bytes, but this key is of type Ed25519');
});

test('a token is chosen from a response, and encrypted ones open as they do on Node', async ({ page }) => {
  const { opens, nested } = JSON.parse(readFileSync('src/tools/jwt/fixtures/encrypted.json', 'utf8'));
  const output = outputPane(page);
  await openTool(page, 'jwt');
  await typeInto(inputPane(page), JSON.stringify({ access_token: hmacToken('{"scope":"orders"}'), id_token: nested }));
  await expect(output).toContainText('orders');
  await page.getByRole('button', { name: 'id_token, encrypted' }).click();
  await expect(output).toContainText('Give a secret of 16 bytes');
  await keyField(page).fill('a-secret-for-tes');
  await button(page, 'Verify the token inside').click();
  await keyField(page).fill('a-secret-for-tests.a-secret-for-');
  await expect(output).toContainText('Signature verified');

  await page.getByRole('radio', { name: 'Decrypt' }).check();
  for (const { name, key, token } of opens) {
    await keyField(page).fill(key.endsWith('.pem') ? readFileSync(`src/formats/crypto/fixtures/${key}`, 'utf8') : key);
    await typeInto(inputPane(page), token);
    const algorithm = name.startsWith('JSON') ? 'A128KW' : name.split(' ')[0];
    await expect
      .poll(() => output.textContent(), name)
      .toMatch(new RegExp(`Decrypted.*"${algorithm.replace('+', '.')}".*12345678901234567890`, 's'));
  }
});
