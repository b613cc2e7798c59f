import { describe, expect, test } from 'vitest';
import { concatBytes, encodeUtf8 } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { converted } from '../data/converted.test-support';
import { findBinaryFormat } from '../data/guess-format';
import { decodeHex } from '../hex/hex';

/** Written by Python's msgpack, cbor2 and pymongo. The CBOR ends with a list and a text of indefinite length. */
const SOUND = {
  msgpack:
    '86a26964cfffffffffffffffffa46e616d65a64372c3a86d65a26174d7ff000000146553f100a3726177c403616263a3657874d40578a46c69737494cb3ff8000000000000d1ff38c08101c3',
  cbor: 'a6626964c249400000000000000000646e616d65664372c3a86d65626174c1fb3ff80000000000006372617743616263657072696365c482211896646c69737484fb3ff800000000000038c7f6a1019f7f6161fff93c00ff',
  bson: 'ec000000127a000100000000002000013200000000000000f03f07310065f3a1c0e4b0a1b2c3d4e5f009617400b8640547a4010000096f6c64000034a183b6ffffff0562696e0003000000806162630b726500612b00696d00117473000900000007000000136465630064320000000000000000000000003c300f6a7300160000000200000078000c0000001078000100000000016e616e00000000000000f87f046c6973740023000000ff30007f31000a320008330001103400f9ffffff02350003000000c3a9000003726566001c00000002247265660004000000612e62001024696400010000000000',
};

describe.each(Object.entries(SOUND))('%s', (from, hex) => {
  const bytes = decodeHex(hex);

  test('a damaged copy gives a result or an error that names its fault', () =>
    expectDamageHandled(bytes, (damaged) => converted(damaged, { from }), { runs: 500 }));

  test('no cut gives a result', async () => {
    for (let length = 1; length < bytes.length; length++) {
      await expect(converted(bytes.subarray(0, length), { from })).rejects.toThrow('cut short');
    }
  });

  test('is told by its content, and read from hex and Base64, pasted or piped', async () => {
    const { text } = await converted(bytes, { from });
    expect((await findBinaryFormat(bytes))?.id).toBe(from);
    const base64 = Buffer.from(bytes).toString('base64');
    for (const input of [hex, hex.replace(/../g, '0x$&, '), base64, encodeUtf8(`${hex}\n`), encodeUtf8(base64)]) {
      expect((await converted(input, { from })).text).toBe(text);
    }
    await expect(converted('{"a":1}', { from })).rejects.toThrow('must be its hex or Base64');
  });

  test('many values stream across windows', async () => {
    const count = Math.ceil(1_200_000 / bytes.length);
    const one = await converted(bytes, { from });
    const many = await converted(concatBytes(Array.from({ length: count }, () => bytes)), { to: 'jsonl' });
    expect(many.text === `${one.text}\n`.repeat(count)).toBe(true);
  });
});

test.each([
  ['msgpack', 'ddffffffff'],
  ['msgpack', 'c6ffffffff00'],
  ['cbor', '9bffffffffffffffff'],
  ['cbor', 'a15b7fffffffffffffff'],
  ['bson', 'ffffff7f00'],
])('a length beyond the file is a cut: %s %s', (from, hex) =>
  expect(converted(hex, { from })).rejects.toThrow('cut short'),
);

test.each([
  ['msgpack', `${'91'.repeat(50_000)}00`],
  ['cbor', '9f'.repeat(50_000)],
  ['cbor', `${'c6'.repeat(50_000)}00`],
  ['msgpack', `${'81'.repeat(60)}a161${'00'.repeat(60)}`],
])('nesting has a limit: %s %#', (from, hex) => expect(converted(hex, { from })).rejects.toThrow('limit'));

test('a list that is followed by more is one of several values, with a warning', async () => {
  const { text, warnings } = await converted('920102 0a', { from: 'msgpack' });
  expect(text).toBe('[[1,2],10]');
  expect(warnings).toEqual(['The first value is followed by 1 byte, so the input was read as a list of 2 values.']);
});

test('a value longer than a window is read', async () => {
  const json = JSON.stringify([1, { text: 'é'.repeat(1_500_000) }, 2]);
  const { bytes } = await converted(json, { to: 'cbor' });
  expect((await converted(bytes, { from: 'cbor' })).text === json).toBe(true);
});

test('text is never taken for one of them, whatever its name or charset', async () => {
  const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  expect(await findBinaryFormat(encodeUtf8('{"a":1}'), 'dump.bson')).toBeUndefined();
  for (const text of [
    '\x80,price\n1,2',
    '\xa1hola,amigo',
    '\x81\xa3\xe0\xe1\xe2a',
    '\xabbonjour\xbb,z\n'.repeat(9000),
    'a\0,\0b\0',
  ]) {
    expect(await findBinaryFormat(latin1(text))).toBeUndefined();
  }
});

test('CBOR that looks like Base64 is itself', async () => {
  expect((await converted(encodeUtf8('cabc'), { from: 'cbor' })).text).toBe('"abc"');
});
