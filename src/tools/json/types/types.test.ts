import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const generate = (sample: string, language: string) => run([{ id: 'json-to-types', config: { language } }], sample);

const SAMPLES = [
  '["red","green"]',
  '{"1001":{"name":"a"},"1002":{"name":"b"}}',
  '[{"order_total":9007199254740993,"note":"a","shipTo":{"x":1.0}},{"order_total":1,"shipTo":null}]',
  '{"住所":{"市":"x"},"class":1,"await":true,"user_id":1,"userId":"a","mixed":[1,"a",null],"huge":18446744073709551616,"__proto__":null}',
];

/** quicktype's fixed support code, which is long and does not depend on the sample. */
const SUPPORT = /\n(?:func unmarshalUnion| +public class DateOnlyConverter).*/s;

// Each file was compiled, and read its samples and wrote them back: see the table in docs/tools/json.md.
// Kotlin was only compiled. Run the code again before accepting a change to a file.
test.each(['typescript', 'go', 'python', 'rust', 'csharp', 'java', 'kotlin'])('%s is as verified', async (language) => {
  const results = await Promise.all(SAMPLES.map((sample) => generate(sample, language)));
  const parts = results.map(({ value }, index) => `==> ${SAMPLES[index]} <==\n${String(value).replace(SUPPORT, '')}\n`);
  await expect(parts.join('\n')).toMatchFileSnapshot(`verified/${language}.txt`);
});

test.each(SAMPLES)('the schema of %s accepts it', async (sample) => {
  const schema = String((await generate(sample, 'json-schema')).value);
  expect((await run([{ id: 'json-validate', config: { schema } }], sample)).value).toContain('"valid": true');
});

test.each(['typescript', 'go', 'python', 'rust', 'csharp', 'java', 'swift', 'kotlin', 'json-schema'])(
  '%s is written up to the limit of nesting',
  async (language) => {
    const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
    expect((await generate(nested(100), language)).value).toMatch(/number|int|i64|long/i);
    await expect(generate(nested(101), language)).rejects.toThrow('100 levels');
  },
);

test('Go declares such a map once, after the imports that mixed types need', async () => {
  const code = String((await generate('{"a,b": 1, "c": [1, "x"]}', 'go')).value);
  expect(code.match(/^(?:import "encoding\/json"|type Root .*)$/gm)).toEqual([
    'import "encoding/json"',
    'type Root map[string]interface{}',
  ]);
});

test.each(['a,b', 'a`b', '-', ''])('Go reads an object with the key %j as a map', async (key) => {
  expect(await generate(JSON.stringify({ [key]: 1 }), 'go')).toMatchObject({
    value: 'package main\n\ntype Root map[string]interface{}',
    warnings: [expect.stringContaining('struct tag')],
  });
});
