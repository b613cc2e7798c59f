import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { readAccount } from './account';
import { totp } from './operations';

const codeOf = async (config, input = '') => (await run([{ id: 'totp', config }], input)).value;

/** "1234567890" in Base32. The RFC's keys repeat it to 20, 32 and 64 bytes. */
const TEN = 'GEZDGNBVGY3TQOJQ';
const SECRETS = { sha1: TEN.repeat(2), sha256: `${TEN.repeat(3)}GEZA====`, sha512: `${TEN.repeat(6)}GEZDGNA=` };

// RFC 6238, appendix B.
test.each([
  ['1970-01-01T00:00:59Z', '94287082', '46119246', '90693936'],
  ['2005-03-18T01:58:29Z', '07081804', '68084774', '25091201'],
  ['2009-02-13T23:31:30Z', '89005924', '91819424', '93441116'],
  ['2603-10-11T11:33:20Z', '65353130', '77737706', '47863826'],
])('the codes at %s', async (now, ...expected) => {
  const codes = Object.entries(SECRETS).map(([algorithm, secret]) => codeOf({ algorithm, secret, digits: 8, now }));
  expect(await Promise.all(codes)).toEqual(expected);
});

test('a secret may be spaced, in lower case, and have spare bits', async () => {
  const mac = createHmac('sha1', '123456789012').update(Buffer.alloc(8)).digest();
  const expected = String(mac.readUInt32BE(mac[19] & 15) & 0x7fffffff).slice(-6);
  expect(await codeOf({ now: '1970-01-01T00:00:01Z' }, 'gezd gnbv-gy3t qojq gezb\n')).toBe(expected);
});

test("a link's settings win, with a warning", async () => {
  const link = `otpauth://totp/x?secret=${SECRETS.sha256}&algorithm=SHA256&digits=8&period=59`;
  const { value, warnings } = await run([{ id: 'totp', config: { digits: 7, now: '1970-01-01T00:01:57Z' } }], link);
  expect(value).toBe('46119246');
  expect(warnings).toEqual([expect.stringContaining('digits')]);
  expect(await totp.detect({ text: link, bytes: Buffer.from(link), isWhole: true })).toMatchObject({ confidence: 1 });
});

test('a label gives the issuer and the account', () => {
  const settings = { digits: 6, period: 30, algorithm: 'sha1' } as const;
  const account = readAccount(`otpauth://totp/Shop%20100%%3A%20ops+1@example.com?secret=${TEN}`, settings, () => {});
  expect(account).toMatchObject({ issuer: 'Shop 100%', name: 'ops+1@example.com' });
});

test('bad secrets are refused by name', async () => {
  await expect(codeOf({ secret: 'GEZD0NBV' })).rejects.toMatchObject({ option: 'secret', column: 5 });
  await expect(codeOf({})).rejects.toThrow('missing');
  await expect(codeOf({}, `otpauth://hotp/x?secret=${TEN}`)).rejects.toThrow('Counter-based');
  await expect(codeOf({}, `otpauth://totp/x?secret=${TEN}&period=0`)).rejects.toThrow("link's period");
  await expect(codeOf({ secret: TEN, now: '1960-01-01' })).rejects.toMatchObject({ option: 'now' });
});
