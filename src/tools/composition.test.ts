// Steps that take what a sibling gives. Those of dates and tokens stand beside their tools.
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Step } from '~/engine/steps';

const jsonOf = async (steps: Step[], input = '') => JSON.parse(String((await run(steps, input)).value));

test.each(['uuid', 'ulid'])('each of several from %s is inspected', async (id) => {
  expect(await jsonOf([{ id, config: { count: 2 } }, { id: 'uuid-inspect' }])).toMatchObject([
    { valid: true },
    { valid: true },
  ]);
});

test('a palette is converted in place', async () => {
  const toRgb = { id: 'color-convert', config: { to: 'rgb' } };
  expect(await jsonOf([{ id: 'color-palette' }, toRgb], 'red')).toEqual(['rgb(255 0 0)', 'rgb(0 255 255)']);
  expect((await run([toRgb], ':root {\n  --a: red;\n}')).value).toBe(':root {\n  --a: rgb(255 0 0);\n}');
  await expect(run([toRgb], '{"500": "brand"}')).rejects.toThrow(/"brand" is not a colour/);
});

test.each(['json', 'css', 'theme', 'config'])("Tailwind's shades as %s keep their layout", async (format) => {
  const inRgb = { id: 'tailwind-palette', config: { format, notation: 'rgb' } };
  const inHex = await run([{ id: 'tailwind-palette', config: { format, notation: 'hex' } }], '#3b82f6');
  expect((await run([inRgb, { id: 'color-convert', config: { to: 'hex' } }], '#3b82f6')).value).toBe(inHex.value);
});

test('an exported palette is a palette', async () => {
  const steps = [{ id: 'color-palette', config: { format: 'css' } }, { id: 'color-palette' }];
  expect(await jsonOf(steps, 'red')).toEqual(['#ff0000', '#00ffff']);
});

test('statistics reads a field of records', async () => {
  const csv = 'item,net,tax\nhub,10,2\ncable,,\nlamp,20.5,4';
  expect(await jsonOf([{ id: 'csv-to-json' }, { id: 'statistics', config: { column: 'net' } }], csv)).toMatchObject({
    count: 2,
    sum: 30.5,
  });
  await expect(run([{ id: 'csv-to-json' }, { id: 'statistics' }], csv)).rejects.toThrow(/"net", "tax"/);
});

test("a form's plus signs are offered as spaces", async () => {
  const { fixes = {} } = await run(
    [{ id: 'url-encode', config: { spaceAsPlus: true } }, { id: 'url-decode' }],
    'a & b',
  );
  expect(Object.values(fixes).flat()).toMatchObject([{ config: { plusAsSpace: true } }]);
  expect((await run([{ id: 'url-decode' }], '1+1%20is%202')).warnings).toEqual([]);
});

test("a parsed URL's query is read as that of the URL", async () => {
  const steps = [{ id: 'url-parse' }, { id: 'query-to-json' }];
  expect(await jsonOf(steps, 'https://a.example/?x=1&x=%2B%2541&y[k]=a+b#z=1')).toEqual({
    x: ['1', '+%41'],
    y: { k: 'a b' },
  });
  expect(await jsonOf(steps, 'https://a.example/#state=a%20b')).toEqual({ state: 'a b' });
  await expect(run([{ id: 'query-to-json' }], '{"a": "b=c"}')).rejects.toThrow(/This is JSON/);
  await expect(run([{ id: 'query-to-json' }], 'a.example/b#top')).rejects.toThrow(/has no query/);
});
