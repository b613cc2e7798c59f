import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { allOperations } from './operation-registry';

test('operation ids are unique and in kebab-case', () => {
  const ids = allOperations.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  expect(ids.filter((id) => !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id))).toEqual([]);
});

describe.each(allOperations.filter(({ browserOnly }) => !browserOnly))('$id', ({ id, examples }) => {
  test('has an example', () => expect(examples.length).toBeGreaterThan(0));

  test.each(examples)('example %#', async ({ input = '', inputHex, config, output, outputHex }) => {
    const { value } = await run([{ id, config }], inputHex === undefined ? input : Buffer.from(inputHex, 'hex'));
    const bytes = Buffer.from(value);

    if (outputHex !== undefined) expect(bytes.toString('hex')).toBe(outputHex);
    else if (output instanceof RegExp)
      expect(bytes.toString(typeof value === 'string' ? 'utf8' : 'latin1')).toMatch(output);
    else expect(bytes.toString()).toBe(output);
  });
});

// A page drops the errors of a warm-up, so only this test would show one.
test.each(allOperations.filter(({ warmUp }) => warmUp))('$id takes its warm-up input', async ({ id, warmUp }) => {
  const { value } = await run([{ id }], warmUp());
  expect(value.length).toBeGreaterThan(100_000);
});
