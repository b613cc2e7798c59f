import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { inspectId } from './inspect';
import { uuidInspect } from './operations';

const linesOf = async (id, config, input = '') => String((await run([{ id, config }], input)).value).split('\n');

// RFC 9562, appendix A.
test.each([
  ['C232AB00-9414-11EC-B3C8-9F6BDECED846', { version: 1, clockSequence: 0x33c8, node: '9f:6b:de:ce:d8:46' }],
  ['{1EC9414C-232A-6B00-B3C8-9F6BDECED846}', { version: 6 }],
  [' urn:uuid:017f22e2-79b0-7cc3-98c4-dc0c0c07398f\n', { version: 7 }],
  ['017f22e279b07cc398c4dc0c0c07398f', { version: 7 }],
])('reads the time in %s', (id, fields) => {
  expect(inspectId(id)).toMatchObject({
    valid: true,
    variant: 'RFC 9562',
    time: '2022-02-22T19:22:22.000Z',
    ...fields,
  });
});

test.each([
  ['919108f7-52d1-4320-9bac-f847db4148a8', { valid: true, version: 4, time: null }],
  ['00000000-0000-0000-0000-000000000000', { valid: true, description: 'The nil UUID' }],
  ['00000000-0000-0000-C000-000000000046', { valid: false, variant: 'Microsoft' }],
  ['919108f7-52d1-f320-9bac-f847db4148a8', { valid: false, version: 15 }],
  ['919108f7-52d1-4320-9bac-f847db4148a', { valid: false, description: 'A UUID has 32 hex digits, not 31.' }],
  ['919108g7-52d1-4320-9bac-f847db4148a8', { valid: false, description: '"g", character 7, is not a hex digit.' }],
  ['01ARYZ6S41TSV4RRFFQ69G5FAV', { valid: true, type: 'ULID', time: new Date(1469918176385).toISOString() }],
  ['81ARYZ6S41TSV4RRFFQ69G5FAV', { valid: false }],
])('inspects %s', (id, fields) => expect(inspectId(id)).toMatchObject(fields));

test.each(['1', '4', '7'])('version %s UUIDs are distinct and say so', async (version) => {
  const ids = await linesOf('uuid', { version, count: 2000 });
  expect(new Set(ids).size).toBe(2000);
  expect(ids.filter((id) => id[14] !== version || !'89ab'.includes(id[19]))).toEqual([]);
});

test.each([
  ['uuid', { version: '7' }],
  ['ulid', {}],
])('%s %j sorts in the order made, and holds the time', async (id, config) => {
  const before = Date.now();
  const ids = await linesOf(id, { ...config, count: 2000 });
  expect(ids).toEqual([...new Set(ids)].sort());
  expect(Date.parse(inspectId(ids[0]).time)).toBeGreaterThanOrEqual(before);
  expect(Date.parse(inspectId(ids[0]).time)).toBeLessThanOrEqual(Date.now());
});

test('version 5 takes a namespace by name or as a UUID', async () => {
  const config = { version: '5', namespace: '{6BA7B810-9DAD-11D1-80B4-00C04FD430C8}', upperCase: true, hyphens: false };
  expect(await linesOf('uuid', config, 'www.example.com')).toEqual(['2ED6657DE927568B95E12665A8AEA6A2']);
  await expect(linesOf('uuid', { version: '5', namespace: 'web' }, 'x')).rejects.toMatchObject({ option: 'namespace' });
});

test('a Nano ID keeps the characters of its alphabet whole', async () => {
  expect((await linesOf('nanoid', { alphabet: '🇸🇪é', length: 9 }))[0]).toMatch(/^(🇸🇪|é){9}$/u);
  await expect(linesOf('nanoid', { alphabet: 'aaa' })).rejects.toMatchObject({ option: 'alphabet' });
});

test('a pasted UUID is recognised, and a digest is not', async () => {
  const detect = (text: string) => uuidInspect.detect({ text, bytes: Buffer.from(text), isWhole: true });
  expect(await detect('919108f7-52d1-4320-9bac-f847db4148a8\n')).toEqual({ label: 'UUID', confidence: 1 });
  expect(await detect('900150983cd24fb0d6963f7d28e17f72')).toBeUndefined();
});
