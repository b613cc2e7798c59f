import { createDecipheriv } from 'node:crypto';
import otherSystems from '../../src/tools/encrypt/fixtures/other-systems.json' with { type: 'json' };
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
  typeInto,
} from '../support/test.ts';

const field = (page, name: string) => page.getByRole('textbox', { name, exact: true });

test('a file survives being encrypted, copied as text, and decrypted', async ({ page }) => {
  const buffer = Buffer.from([0, 255, 13, 10, 128, 1]);
  await openTool(page, 'encrypt');
  await field(page, 'Passphrase').fill('pä ss');
  await openFiles(inputPane(page), { name: 'data.bin', buffer });
  await expectDone(page);
  const sealed = await outputPane(page).getByRole('textbox').innerText();

  await page.getByRole('radio', { name: 'Decrypt' }).check();
  await button(inputPane(page), 'Clear').click();
  await typeInto(inputPane(page), sealed.replace(/.{30}/g, '$&\n'));
  await expectDone(page);
  expect((await download(page)).bytes).toEqual(buffer);

  await field(page, 'Passphrase').fill('pa ss');
  await expect(page.getByRole('alert')).toContainText('The passphrase is wrong');
});

test('AES with a random key gives text that node:crypto reads, and Swap turns it and XOR back', async ({ page }) => {
  await openTool(page, 'encrypt?op=aes-encrypt');
  await typeInto(inputPane(page), 'Malmö');
  await button(page, 'Random Key').click();
  await button(page, 'Random IV').click();
  await expectDone(page);

  const read = async (name: string) => Buffer.from(await field(page, name).inputValue(), 'hex');
  const sealed = Buffer.from(await outputPane(page).getByRole('textbox').innerText(), 'base64');
  const decipher = createDecipheriv('aes-256-gcm', await read('Key'), await read('IV')).setAuthTag(
    sealed.subarray(-16),
  );
  expect(String(Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]))).toBe('Malmö');

  await button(page, 'Swap').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('Malmö');

  await openTool(page, 'encrypt?op=xor&scheme=input&outputEncoding=hex');
  await field(page, 'Key').fill('01');
  await typeInto(inputPane(page), 'abc');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('600301');
  await button(page, 'Swap').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('abc');
});

test("other systems' ciphertext opens as it does on Node, and RSA is a link away", async ({ page }) => {
  const { message, passphrase, salted, old } = otherSystems;
  const output = outputPane(page).getByRole('textbox');
  async function open(params: Record<string, string | number>, secret: [name: string, value: string], text: string) {
    const query = Object.entries(params).map(([name, value]) => `${name}=${value}`);
    await openTool(page, `encrypt?${query.join('&')}`);
    await field(page, secret[0]).fill(secret[1]);
    await openFiles(inputPane(page), { name: 'message.enc', buffer: Buffer.from(text, 'base64') });
    await expect(output).toHaveText(message);
    await button(inputPane(page), 'Clear').click();
    await expect(output).toBeHidden();
  }

  for (const { config: { key = '', ...config } = {}, text } of old.filter(({ by }) => /ede-cbc|Drop|70000/.test(by))) {
    await open({ op: 'cipher-decrypt', encoding: 'raw', ...config }, ['Key', String(key)], text);
  }
  for (const { text } of salted.filter(({ by }) => /cbc$|cbc -pbkdf2|JS.AES$/.test(by) && !by.includes('ede'))) {
    await open({ op: 'decrypt' }, ['Passphrase', passphrase], text);
  }

  await page.getByRole('link', { name: 'decrypt with RSA' }).click();
  await expect(page).toHaveURL(/tool\/keys.*op=rsa-decrypt/);
});
