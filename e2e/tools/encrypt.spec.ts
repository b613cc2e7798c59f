import { createDecipheriv } from 'node:crypto';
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

test('AES with a random key gives text that node:crypto reads, and Swap turns it back', async ({ page }) => {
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
});

test('Swap undoes an XOR whose key stream follows the input', async ({ page }) => {
  await openTool(page, 'encrypt?op=xor&scheme=input&outputEncoding=hex');
  await field(page, 'Key').fill('01');
  await typeInto(inputPane(page), 'abc');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('600301');
  await button(page, 'Swap').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('abc');
});
