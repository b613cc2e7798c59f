import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataNumber } from '../data/model';
import { toData, toPlain } from '../data/plain-data';
import { readJson } from './read';
import { writeJson } from './write';

test('reads what JSON.parse reads, and writes what JSON.stringify writes', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), fc.constantFrom('', '  ', '\t'), (json, indent) => {
      const plain: unknown = JSON.parse(json);
      const text = JSON.stringify(plain, null, indent);
      expect(toPlain(readJson(text))).toEqual(JSON.parse(text));
      expect(writeJson(readJson(new TextEncoder().encode(json)), indent)).toBe(text);
      expect(writeJson(toData(plain), indent)).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('keeps digits, key order and keys named like built-ins', () => {
  const text = '{"9":12345678901234567890,"1":-0.50E+2,"__proto__":{"constructor":-0}}';
  expect(writeJson(readJson(text), '')).toBe(text);
  expect(Object.keys(toPlain(readJson(text)) ?? {})).toContain('__proto__');
});

test('the last of duplicate keys wins, and the warning names its path', () => {
  const warnings: string[] = [];
  const data = readJson('{"a b":[0,{"k":1,"\\u006b":2}]}', (message) => warnings.push(message));
  expect(toPlain(data)).toEqual({ 'a b': [0, { k: 2 }] });
  expect(warnings).toEqual([expect.stringContaining('$["a b"][1].k')]);
});

test('reads up to the nesting limit, and names it beyond', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  expect(writeJson(readJson(nested(1000)), '')).toBe(nested(1000));
  expect(() => readJson(nested(1001))).toThrow(/limit of 1,000 levels/);
});

test('toData takes bigints, dates, maps and embedded data', () => {
  const plain = { big: 2n ** 64n, kept: new Map([['n', new DataNumber('1.0')]]), gone: undefined, at: new Date(0) };
  expect(writeJson(toData(plain), '')).toBe(
    '{"big":18446744073709551616,"kept":{"n":1.0},"at":"1970-01-01T00:00:00.000Z"}',
  );
});
