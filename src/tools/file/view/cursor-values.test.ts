import { expect, it } from 'vitest';
import { decodeHex } from '~/formats/hex/hex';
import { parseOffset, valuesOf } from './cursor-values';

const read = (hex: string) =>
  Object.fromEntries(valuesOf(decodeHex(hex)).map(({ name, readings }) => [name, readings]));

// From Python's struct.unpack.
it('reads each width in both orders', () => {
  expect(read('feffffffffffffff')).toMatchObject({
    int8: ['-2', '-2'],
    uint16: ['65534', '65279'],
    int32: ['-2', '-16777217'],
    uint64: ['18446744073709551614', '18374686479671623679'],
    int64: ['-2', '-72057594037927937'],
  });
  expect(read('cdcccc3d')).toMatchObject({ float32: ['0.1', '-4.2949213e+8'], uint64: [undefined, undefined] });
  expect(read('003c').float16).toEqual(['1', '0.0000035762786865234375']);
  expect(read('8000000000000000').float64).toEqual(['6.3e-322', '-0']);
});

it('reads an offset in each spelling', () => {
  const texts = ['4,096', '0x1000', '00001000', 'ff', '+16', '-0x10', '0x1_0000_0000', '1.5', ''];
  expect(texts.map((text) => parseOffset(text, 100))).toEqual([
    4096,
    4096,
    4096,
    255,
    116,
    84,
    2 ** 32,
    undefined,
    undefined,
  ]);
});
