// Cases in which engines might differ. The expected values are those of OpenSSL, through Node, and of ssh-keygen.
import { createPrivateKey, createPublicKey, sign } from 'node:crypto';
import { readFileSync } from 'node:fs';

const fixture = (name) => readFileSync(new URL(`../../src/formats/crypto/fixtures/${name}`, import.meta.url));
const publicLine = (name) =>
  String(createPublicKey(fixture(name)).export({ type: 'spki', format: 'pem' })).split('\n')[1];
const PASSWORD = { Password: 'Crème' };

const withFile = (address, name, shows, fields = {}) => ({
  name,
  address,
  base64: fixture(name).toString('base64'),
  fields,
  shows,
});
const converts = (name, source, fields) => withFile('keys?op=key-convert', name, publicLine(source), fields);

function looseJwkCase() {
  const { kty, n, e } = createPublicKey(fixture('rsa.pem')).export({ format: 'jwk' });
  const padded = Buffer.concat([Buffer.of(0), Buffer.from(n, 'base64url')]).toString('base64');
  const signed = ['{"alg":"RS256"}', '{}'].map((part) => Buffer.from(part).toString('base64url')).join('.');
  const signature = sign('sha256', Buffer.from(signed), createPrivateKey(fixture('rsa.pem'))).toString('base64url');
  const fields = { Key: JSON.stringify({ kty, n: padded, e }) };
  return {
    name: 'a loose JWK',
    address: 'jwt',
    base64: btoa(`${signed}.${signature}`),
    fields,
    shows: 'Signature verified',
  };
}

export const keyCases = [
  ...['rsa.pem', 'p521.pem', 'secp256k1.pem', 'ed25519.pem'].map((name) => converts(name, name)),
  ...['pbes2.pem', 'scrypt.pem', 'pbes1.pem', 'proc-type.pem'].map((name) =>
    converts(`p256-${name}`, 'p256.pem', PASSWORD),
  ),
  withFile('keys?op=key-convert', 'p256-openssh', 'password is wrong', { Password: 'no' }),
  withFile('keys?op=key-convert', 'p256-openssh', 'SHA256:nvLvwzlhBbyurHZ8gJrUjUJDaUwuOayRjb2aB8vfx6s', PASSWORD),
  converts('legacy.p12', 'p256.pem', PASSWORD),
  converts('modern.p12', 'p256.pem', PASSWORD),
  converts('empty-password.p12', 'p256.pem', { Password: '' }),
  withFile('keys?op=rsa-decrypt&maskHash=sha1', 'oaep-sha1-mask.bin', 'Meet at noon.', {
    Key: String(fixture('rsa.pem')),
  }),
  withFile('keys?op=rsa-encrypt&padding=pkcs1', 'p256.pub', '==', { Key: String(fixture('ca.crt')) }),
  withFile('certificate', 'pss-sha224.crt', 'Self-signed'),
  withFile('certificate', 'pss-mask.crt', 'Self-signed'),
  withFile('certificate', 'ssh-ed25519-cert.pub', 'Signed by the authority'),
  looseJwkCase(),
];

/** It is sent to the page as text, so it can use nothing outside itself. Gives what went wrong, or an empty text. */
export async function runKeyCase({ address, base64, fields, shows }) {
  async function until(selector, text = '') {
    const find = () => [...document.querySelectorAll(selector)].find(({ textContent }) => textContent.includes(text));
    for (let tries = 0; tries < 3000 && !find(); tries++) await new Promise((resolve) => setTimeout(resolve, 10));
    return find();
  }
  location.hash = '#/';
  await until('body:not(:has([data-tool]))');
  location.hash = `#/tool/${address}`;

  // What the case before left must not pass for this one's result.
  (await until('[data-pane=input] button[aria-label=Clear]')).click();
  await until('[data-pane=output][data-state=idle]');
  for (const [label, value] of Object.entries(fields)) {
    const field = await until(`:is(input, textarea)[aria-label="${label}"]`);
    field.value = value;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const transfer = new DataTransfer();
  transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'case'));
  const picker = await until('[data-pane=input] input[type=file]');
  picker.files = transfer.files;
  picker.dispatchEvent(new Event('change', { bubbles: true }));

  const isShown = await until('[data-pane=output]:is([data-state=done], [data-state=error])', shows);
  return isShown ? '' : document.querySelector('[data-pane=output]').textContent;
}
