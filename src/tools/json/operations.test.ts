import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';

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
