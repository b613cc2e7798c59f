import { expect, test } from 'vitest';
import { detectIds, inspectIds } from './list';

// RFC 9562, appendix A.
const V4 = '919108f7-52d1-4320-9bac-f847db4148a8';
const V7 = '017F22E2-79B0-7CC3-98C4-DC0C0C07398F';

test.each([
  `${V4}\r\n\r\n${V7}\r\n`,
  `${V4}, ${V7}`,
  `${V4}\t${V7}`,
  `- ${V4}\n- {${V7}}`,
  JSON.stringify([V4, V7], null, 2),
  `('${V4}', '${V7}');`,
])('reads the list %j', (text) => {
  expect(inspectIds(text)).toMatchObject([{ version: 4 }, { version: 7, time: '2022-02-22T19:22:22.000Z' }]);
  expect(detectIds({ text, bytes: Buffer.from(text), isWhole: true })?.label).toBe('List of UUIDs');
});

test('a bad entry and a repeat in another spelling keep their places', () => {
  expect(inspectIds(`${V4}\nnot an id\nurn:uuid:${V4.toUpperCase()}`)).toMatchObject([
    { input: V4, valid: true, repeats: undefined },
    { input: 'not an id', valid: false },
    { valid: true, repeats: 1 },
  ]);
});

test('one id is not a list, and a list has a limit', () => {
  expect(inspectIds(`${V4}\n`)).toMatchObject({ valid: true, version: 4 });
  expect(() => inspectIds('x\n'.repeat(100_001))).toThrow(/100,000 ids/);
});
