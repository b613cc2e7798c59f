import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '~/formats/color/gamut';
import { readColor } from '~/formats/color/parse';
import { describeColor } from './describe';
import { snippetsOf } from './snippets';

test('each platform gets alpha in its own place', () => {
  const code = Object.fromEntries(snippetsOf(readColor('#ff006633')).map(({ label, code }) => [label, code]));
  expect(code).toMatchObject({
    '.NET': 'Color.FromArgb(51, 255, 0, 102)',
    Java: 'new Color(255, 0, 102, 51)',
    Flutter: 'const Color(0x33FF0066)',
    'Android XML': '<color name="swatch">#33FF0066</color>',
    Unity: 'new Color(1.0f, 0.0f, 0.4f, 0.2f)',
    SVG: '<rect fill="#ff0066" fill-opacity="0.2" />',
  });
});

test('every form on the page reads back as the same colour, with no warning', () => {
  const level = fc.oneof(fc.constantFrom(0, 1, 254, 255), fc.nat(255));
  const property = fc.property(fc.tuple(level, level, level, level), (levels) => {
    const hex = `#${Buffer.from(levels).toString('hex')}`.replace(/ff$/, '');
    const { notations, snippets } = describeColor(hex, expect.unreachable);
    const exact = notations.filter(({ label }) => label !== 'Nearest name').map(({ value }) => value);
    for (const form of [...exact, ...snippets.map(({ code }) => code)]) {
      expect(toHex(readColor(form, expect.unreachable)), form).toBe(hex);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400, examples: [[[1, 0, 1, 1]], [[0, 0, 0, 0]]] });
});
