import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';

const counting = (length: number) => Buffer.from(Array.from({ length }, (_, index) => (index * 7 + 1) & 0xff));
const hex = (length: number) => counting(length).toString('hex');
const bytesOf = async (id, config, input) => Buffer.from((await run([{ id, config }], input)).value);

afterEach(() => void vi.unstubAllGlobals());
const leaveWebCrypto = () => vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });

describe('AES', () => {
  const modes = { gcm: 12, cbc: 16, ctr: 16, cfb: 16, ecb: 0 };
  const cases = Object.entries(modes).flatMap(([mode, ivBytes]) =>
    [16, 24, 32].map((size) => ({ mode, ivBytes, size })),
  );

  test.each([...cases, { mode: 'gcm', ivBytes: 16, size: 32 }])(
    '$mode with a $size-byte key agrees with node:crypto',
    async ({ mode, ivBytes, size }) => {
      const config = { mode, key: hex(size), iv: hex(ivBytes), aad: mode === 'gcm' ? hex(5) : '' };
      for (const message of [0, 1, 16, 47].map(counting)) {
        const cipher = createCipheriv(`aes-${size * 8}-${mode}`, counting(size), counting(ivBytes));
        if (mode === 'gcm') cipher.setAAD(counting(5));
        const body = [cipher.update(message), cipher.final()];
        const expected = Buffer.concat(mode === 'gcm' ? [...body, cipher.getAuthTag()] : body);

        expect(await bytesOf('aes-encrypt', config, message)).toEqual(expected);
        expect(await bytesOf('aes-decrypt', config, expected)).toEqual(message);
      }
    },
  );

  test('an IV that travels with the ciphertext wins over a given one, with a warning', async () => {
    const cipher = createCipheriv('aes-128-ctr', counting(16), counting(16));
    const sent = Buffer.concat([counting(16), cipher.update('crate')]);
    const config = { mode: 'ctr', key: hex(16), iv: '00'.repeat(16), ivAt: 'start' };
    const { value, warnings } = await run([{ id: 'aes-decrypt', config }], sent);
    expect(String(Buffer.from(value))).toBe('crate');
    expect(warnings).toEqual([expect.stringContaining('was not used')]);
  });

  test('ECB without padding gives the vector of FIPS 197, and warns', async () => {
    const config = { mode: 'ecb', padding: 'none', key: '000102030405060708090a0b0c0d0e0f', encoding: 'hex' };
    const block = Buffer.from('00112233445566778899aabbccddeeff', 'hex');
    const { value, warnings } = await run([{ id: 'aes-encrypt', config }], block);
    expect(value).toBe('69c4e0d86a7b0430d8cdb78070b4c55a');
    expect(warnings).toEqual([expect.stringContaining('patterns show')]);
    await expect(bytesOf('aes-encrypt', config, 'short')).rejects.toThrow('whole 16-byte blocks');
  });

  test('a wrong key or wrong additional data is an error where the mode can tell', async () => {
    const gcm = { key: hex(16), iv: hex(12) };
    const sealed = await bytesOf('aes-encrypt', gcm, 'message');
    await expect(bytesOf('aes-decrypt', { ...gcm, key: hex(32) }, sealed)).rejects.toThrow('tag does not match');
    await expect(bytesOf('aes-decrypt', { ...gcm, aad: '00' }, sealed)).rejects.toThrow('tag does not match');

    const cbc = { mode: 'cbc', key: hex(16), iv: hex(16) };
    const padded = await bytesOf('aes-encrypt', cbc, 'message');
    await expect(bytesOf('aes-decrypt', { ...cbc, key: hex(32) }, padded)).rejects.toThrow('padding is wrong');
  });

  test('a bad size blames its option, and text read as bytes gets a fix', async () => {
    await expect(bytesOf('aes-encrypt', { key: hex(15) }, 'x')).rejects.toMatchObject({ option: 'key' });
    await expect(bytesOf('aes-encrypt', { key: hex(16) }, 'x')).rejects.toMatchObject({ option: 'iv' });
    await expect(bytesOf('aes-decrypt', { key: hex(16), iv: hex(12) }, hex(20))).rejects.toMatchObject({
      fixes: [{ config: { encoding: 'hex' } }],
    });
  });
});

describe('ChaCha20-Poly1305', () => {
  test('agrees with node:crypto, and refuses altered data', async () => {
    const config = { key: hex(32), iv: hex(12), aad: hex(3) };
    const cipher = createCipheriv('chacha20-poly1305', counting(32), counting(12), { authTagLength: 16 });
    cipher.setAAD(counting(3), { plaintextLength: 70 });
    const expected = Buffer.concat([cipher.update(counting(70)), cipher.final(), cipher.getAuthTag()]);

    expect(await bytesOf('chacha20-encrypt', config, counting(70))).toEqual(expected);
    expect(await bytesOf('chacha20-decrypt', config, expected)).toEqual(counting(70));
    await expect(bytesOf('chacha20-decrypt', config, expected.subarray(1))).rejects.toThrow('tag does not match');
  });

  test('a 24-byte nonce gives the XChaCha20 tag of draft-irtf-cfrg-xchacha, A.3.1', async () => {
    const from = (start: number, length: number) => Buffer.from(Array.from({ length }, (_, index) => start + index));
    const config = {
      key: from(0x80, 32).toString('hex'),
      iv: from(0x40, 24).toString('hex'),
      aad: '50515253c0c1c2c3c4c5c6c7',
    };
    const message =
      "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.";
    const sealed = await bytesOf('chacha20-encrypt', config, message);
    expect(sealed.subarray(-16).toString('hex')).toBe('c0875924c1c7987947deafd8780acf49');
  });
});

test('XOR repeats its key', async () => {
  expect(await bytesOf('xor', { key: 'ff00' }, Buffer.from([1, 2, 3]))).toEqual(Buffer.from([0xfe, 2, 0xfc]));
  await expect(bytesOf('xor', { key: ' ' }, 'x')).rejects.toMatchObject({ option: 'key' });
});

describe('the passphrase container', () => {
  // Written from the documented layout with Python's `cryptography`, not by this code.
  const fixture = readFileSync(new URL('fixtures/version-1.txt', import.meta.url), 'utf8');
  const open = async (text: string, passphrase = 'caf\u00e9 au lait') =>
    String(await bytesOf('decrypt', { passphrase }, text));

  function withHeader(change: (header: Buffer) => unknown) {
    const body = Buffer.from(fixture.trim().split('.')[2], 'base64url');
    change(body);
    return `toolroll.v1.${body.toString('base64url')}`;
  }

  test('version 1 opens when wrapped, with a decomposed passphrase, and without WebCrypto', async () => {
    leaveWebCrypto();
    expect(await open(`\n${fixture.replace(/.{40}/g, '$&\r\n  ')}`, 'cafe\u0301 au lait')).toBe(
      'Crate 7 ships from Malmö.\r\n',
    );
  });

  test('any bytes come back, and no two containers are alike', async () => {
    const seal = async () => String(await bytesOf('encrypt', { passphrase: 'p' }, counting(256)));
    const [first, second] = [await seal(), await seal()];
    expect(first.slice(20, 60)).not.toBe(second.slice(20, 60));
    expect(await bytesOf('decrypt', { passphrase: 'p' }, first)).toEqual(counting(256));
  });

  test('a lowered cost does not open, and a vast one is refused before any work', async () => {
    await expect(open(withHeader((header) => header.writeUInt32BE(64)))).rejects.toThrow('passphrase is wrong');
    await expect(open(withHeader((header) => header.writeUInt32BE(2 ** 32 - 1)))).rejects.toThrow('limit of 1 GiB');
    await expect(open(withHeader((header) => header.writeUInt8(100, 4)))).rejects.toThrow('limit of 4 GiB');
    await expect(open(withHeader((header) => header.writeUInt8(0, 5)))).rejects.toThrow('lanes');
  });

  test('names what is wrong with other text', async () => {
    await expect(open(fixture.replace('v1', 'v2'))).rejects.toThrow('Update Toolroll');
    await expect(open(fixture.slice(0, 40))).rejects.toThrow('cut short');
    await expect(open('c2VjcmV0')).rejects.toThrow('does not start with');
    await expect(open(`${fixture.slice(0, 20)}!`)).rejects.toMatchObject({ line: 1, column: 21 });
  });
});
