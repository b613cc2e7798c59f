// What is typed into a security tool reaches neither storage, the address, nor the default share link.
import { inflateSync } from 'node:zlib';
import {
  button,
  expect,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from './support/test.ts';

/** Valid as hex, as Base32 and as a passphrase. */
const SECRET = 'FACE2BEAD3DEAF4CAFE5FADE6DECAF77';

/** For each address: the fields that take the secret, and then a harmless setting that has to be found. */
const PAGES = {
  jwt: [
    ['op=jwt-decode', ['Token', 'Key'], 'leeway=4711'],
    ['op=jwt-sign', ['Payload', 'Key', 'More header fields'], 'expiresIn=4712'],
    ['op=jwt-decrypt', ['Token', 'Key'], 'leeway=4716'],
  ],
  saml: [['op=saml-decode', ['Input'], 'layout=exact']],
  encrypt: [
    ['op=encrypt', ['Input', 'Passphrase']],
    ['op=decrypt', ['Ciphertext', 'Passphrase']],
    ['op=aes-encrypt', ['Input', 'Key'], 'mode=cfb'],
    ['op=aes-decrypt', ['Ciphertext', 'Key'], 'mode=ctr'],
    ['op=chacha20-encrypt', ['Input', 'Key']],
    ['op=chacha20-decrypt', ['Ciphertext', 'Key']],
    ['op=cipher-encrypt', ['Input', 'Key'], 'mode=ofb'],
    ['op=cipher-decrypt', ['Ciphertext', 'Key'], 'mode=cfb'],
    ['op=xor', ['Input', 'Key']],
  ],
  password: [
    ['op=password-hash', ['Password'], 'algorithm=scrypt'],
    ['op=password-verify', ['Password', 'Hash']],
    ['op=derive-key', ['Password'], 'iterations=4716'],
  ],
  ids: [
    ['op=uuid&version=5', ['Name'], 'count=4713'],
    ['op=uuid-inspect', ['Input']],
  ],
  scan: [['op=redact', ['Input'], 'personal=false']],
  har: [['op=har-sanitize', ['Input'], 'personal=true']],
  docker: [['op=docker-run-to-compose', ['Input'], 'shell=powershell']],
  http: [
    ['op=basic-auth', ['User', 'Password'], 'charset=iso-8859-1'],
    ['op=basic-auth-decode', ['Header']],
  ],
  certificate: [['op=certificate-decode', ['Input', 'Password']]],
  keys: [
    ['op=key-convert&part=private', ['Key', 'Certificate', 'Password', 'New password'], 'to=openssh'],
    ['op=pkcs12-extract', ['PFX', 'Password'], 'part=key'],
    ['op=pkcs12-create', ['Key', 'Certificate', 'Password', "Key's password"], 'encryption=legacy'],
    ['op=certificate-create', ['Private key', 'Password'], 'days=4715'],
    ['op=rsa-encrypt', ['Message', 'Key'], 'hash=sha384'],
    ['op=rsa-decrypt', ['Ciphertext', 'Key'], 'hash=sha512'],
  ],
  totp: [['algorithm=sha256', ['Secret or link'], 'period=4714']],
};

const inflateLink = (link: string) => String(inflateSync(Buffer.from(/share=1\.([\w-]+)/.exec(link)[1], 'base64url')));

async function traces(page) {
  const link = await shareLink(page);
  return { storage: await storedText(page), address: page.url(), link: link + inflateLink(link) };
}

for (const [id, modes] of Object.entries(PAGES)) {
  test(`tool ${id} leaves no trace of a secret`, async ({ page }) => {
    for (const [query, fields, harmless] of modes) {
      await page.goto('about:blank');
      await openTool(page, `${id}?${[query, harmless].filter(Boolean).join('&')}`);
      if (query === 'op=jwt-sign') await page.getByRole('button', { name: 'More options' }).click();
      for (const name of fields) await page.getByRole('textbox', { name, exact: true }).first().fill(SECRET);
      await expect(outputPane(page)).toHaveAttribute('data-state', /done|error/);

      const found = await traces(page);
      for (const [place, text] of Object.entries(found)) expect(text, place).not.toContain(SECRET);

      const [name, value] = (harmless ?? query).split('=');
      const stored = new RegExp(`"${name === 'op' ? '(id|op)' : name}":"?${value}`);
      expect(found.storage).toMatch(stored);
      expect(found.link).toMatch(stored);
      if (harmless) expect(found.address).toContain(harmless);
    }
  });
}

test('the same search finds the input of a tool that keeps it', async ({ page }) => {
  await openTool(page, 'base64');
  await page.getByRole('textbox', { name: 'Input' }).fill(SECRET);
  await expect(outputPane(page)).toHaveAttribute('data-state', 'done');
  expect(await traces(page)).toMatchObject({
    storage: expect.stringContaining(SECRET),
    link: expect.stringContaining(SECRET),
  });
});

const TOKEN = 'ghp_R8nQ2vLx7TzK4mWc9YbJ3hFd6SgP1aEu5NoX';

test('a secret in an ordinary tool is neither stored nor linked', async ({ page }) => {
  for (const id of ['json', 'url', 'convert', 'base64', 'hash', 'pipeline', 'diff']) {
    await openTool(page, id);
    await expect(page.locator(`[data-tool="${id}"]`)).toBeVisible();
    // The last is long enough to be searched in a worker.
    await typeInto(inputPane(page), `{"token": "${TOKEN}"}${id === 'diff' ? ' '.repeat(20_000) : ''}`);
    await expect(page.getByText('This seems to hold a secret')).toBeVisible();
    for (const [place, text] of Object.entries(await traces(page)))
      expect(text, `${id}: ${place}`).not.toContain(TOKEN);
  }
});

test('a secret that is saved on purpose stays through later edits', async ({ page }) => {
  await openTool(page, 'base64');
  await typeInto(inputPane(page), TOKEN);
  await button(page, 'Save it anyway').click();
  await expect.poll(() => storedText(page)).toContain(TOKEN);
  await page.reload();
  await expect(inputPane(page)).toContainText(TOKEN);
  await typeInto(inputPane(page), `${TOKEN} and more`);
  await expect.poll(() => storedText(page)).toContain(`${TOKEN} and more`);
  expect((await traces(page)).link).not.toContain(TOKEN);
});

test('a link says that it does not carry the files', async ({ page }) => {
  await openTool(page, 'hash');
  await openFiles(inputPane(page), { name: 'a.bin', buffer: Buffer.from('a') });
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('not the files');
});
