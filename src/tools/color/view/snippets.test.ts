import { expect, test } from 'vitest';
import { readColor } from '~/formats/color/parse';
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
