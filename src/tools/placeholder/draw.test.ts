import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const draw = (config) => run([{ id: 'placeholder-image', config }], '');

test.each(['', 'WWWWWWWWWWWWWWWWWWWWWWWW', 'Three\\nshort\\nlines'])(
  'the text %j is centred and fits',
  async (text) => {
    const { value } = await draw({ width: 300, height: 100, text, format: 'png', background: 'black' });
    const { width, height, data } = PNG.sync.read(Buffer.from(value));
    expect([width, height, ...data.subarray(0, 4)]).toEqual([300, 100, 0, 0, 0, 255]);

    const lit = Array.from({ length: width * height }, (_, at) => at).filter((at) => data[at * 4] > 127);
    for (const [places, side] of [
      [lit.map((at) => at % width), width],
      [lit.map((at) => Math.floor(at / width)), height],
    ]) {
      const [first, last] = [Math.min(...places), Math.max(...places)];
      expect(first).toBeGreaterThan(5);
      expect(Math.abs((first + last) / 2 - side / 2)).toBeLessThan(3);
    }
  },
);

test('text stays text, without what XML cannot hold', async () => {
  const { value, warnings } = await draw({ text: '</text>&\0' });
  expect(value).toContain('>&lt;/text&gt;&amp;</text>');
  expect(warnings).toEqual([expect.stringContaining('Control characters')]);
});

test('a PNG on Node warns of letters that its font lacks', async () => {
  expect((await draw({ text: '日本', format: 'png' })).warnings).toEqual([expect.stringContaining('Use SVG')]);
});
