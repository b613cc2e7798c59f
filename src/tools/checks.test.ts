import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { planSteps, runPlan } from '~/engine/pipeline';
import { readAs, toValue } from '~/engine/values';
import { allOperations, findOperation } from './operation-registry';

async function judged(steps, input, fileName?) {
  const verdicts = [];
  const context = { ...silentContext, judge: (passes) => verdicts.push(passes) };
  const value = await runPlan(planSteps(steps, findOperation), toValue(input, fileName), context);
  return { verdicts, text: await readAs('text', value, context) };
}

const withVerdict = allOperations.flatMap(({ id, examples, isCheck }) =>
  examples
    .filter(({ output }) => /"valid": ?(true|false)/.test(String(output)))
    .map((example) => [id, example, isCheck]),
);

test.each(withVerdict)('%s gives the verdict that its result states', async (id, { input, config }, isCheck) => {
  const { verdicts, text } = await judged([{ id, config }], input);
  expect({ isCheck, verdicts }).toEqual({ isCheck: true, verdicts: [JSON.parse(text).valid] });
});

// "abc" from FIPS 180-2 and RFC 1321, and test case 2 of RFC 4231.
const SHA256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
const MD5 = '900150983cd24fb0d6963f7d28e17f72';
const HMAC = '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843';
const LIST = `${'0'.repeat(64)}  other.txt\n${SHA256}  a.txt\n`;
// From libxcrypt.
const BCRYPT = '$2a$05$CCCCCCCCCCCCCCCCCCCCC.E5YPO9kmyuRGyh0XouQYb4YMJKvyOeW';

test.each([
  [{ id: 'hash' }, 'abc', []],
  [{ id: 'hash', config: { expect: SHA256.toUpperCase() } }, 'abc', [true]],
  [{ id: 'hash', config: { expect: SHA256 } }, 'abd', [false]],
  [{ id: 'hash', config: { expect: SHA256.slice(0, 32) } }, 'abc', [false]],
  [{ id: 'hash', config: { expect: LIST } }, 'abc', [true]],
  [{ id: 'hash', config: { expect: SHA256 }, eachLine: true }, 'abc\nabd', [true, false]],
  [{ id: 'hmac', config: { key: 'Jefe', expect: `sha256=${HMAC}` } }, 'what do ya want for nothing?', [true]],
  [{ id: 'hmac', config: { key: 'Jeff', expect: HMAC } }, 'what do ya want for nothing?', [false]],
  [{ id: 'password-verify', config: { hash: BCRYPT } }, 'U*U', [true]],
  [{ id: 'password-verify', config: { hash: BCRYPT } }, 'U*V', [false]],
  [{ id: 'jwt-verify', config: { key: 'k' } }, 'eyJhbGciOiJub25lIn0.e30.', [false]],
  [{ id: 'uuid-inspect' }, '017F22E2-79B0-7CC3-98C4-DC0C0C07398F\n017F22E2-79B0', [false]],
])('%j on %j gives the verdicts %j', async (step, input, verdicts) => {
  expect((await judged([step], input, 'a.txt')).verdicts).toEqual(verdicts);
});

test('a checksum that could not be compared is an error', async () => {
  const check = (expected, name) => judged([{ id: 'hash', config: { expect: expected } }], 'abc', name);
  await expect(check(MD5)).rejects.toMatchObject({ fixes: [{ config: { algorithm: 'md5' } }] });
  await expect(check(LIST, 'b.txt')).rejects.toThrow('no checksum for b.txt');
  await expect(check(' \n')).rejects.toMatchObject({ option: 'expect' });
});
