import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';

describe('json-repair', () => {
  const repair = (text: string) => run([{ id: 'json-repair' }], text);

  test('leaves valid JSON alone', async () => {
    const value = '{ "b": 1.0, "1": "\\u00e9" }';
    expect(await repair(value)).toMatchObject({ value, warnings: [] });
  });

  test('keeps spellings and order, and says that it guessed', async () => {
    expect(await repair("{z: 1.50, '2': 12345678901234567890, n: None, list: [1e2")).toMatchObject({
      value: '{"z": 1.50, "2": 12345678901234567890, "n": null, "list": [1e2]}',
      warnings: [expect.stringMatching(/guess.*line 1, column 2/)],
    });
  });

  test('refuses what it cannot mend, or not in good time', async () => {
    await expect(repair('{"a":1}}x')).rejects.toMatchObject({ name: 'OperationError', column: 9 });
    await expect(repair(`[${'{a:1,},'.repeat(140_000)}]`)).rejects.toThrow(/limit of [\d,]+ faults/);
  });
});

describe('json-to-types', () => {
  const SAMPLE = '[{"price":129.00,"count":2,"note":"a"},{"price":9.00,"count":1}]';

  test.each([
    ['typescript', /note\?: +string/],
    ['go', /Price +float64.*Count +int64/s],
    ['python', /price: float\n +count: int/],
    ['rust', /price: f64.*note: Option<String>/s],
    ['csharp', /double Price.*long Count/s],
    ['java', /double price.*long count/s],
    ['swift', /price: Double.*note: String\?/s],
    ['kotlin', /price: Double.*count: Long/s],
    ['json-schema', /"price": \{\s+"type": "number"/],
  ])('%s', async (language, expected) => {
    expect((await run([{ id: 'json-to-types', config: { language } }], SAMPLE)).value).toMatch(expected);
  });

  test('warns once of numbers that the type would round', async () => {
    const { warnings } = await run([{ id: 'json-to-types' }], '[{"id":9007199254740993},{"id":9007199254740995}]');
    expect(warnings).toEqual([expect.stringContaining('$[*].id')]);
  });
});
