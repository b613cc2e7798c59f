import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contrastRatio, floorRatio, nearestPassing } from './contrast';
import { toHex } from './gamut';
import { NOTATIONS } from './notations';
import { parseColor, readColor } from './parse';
import { writeColor } from './write';

const anyHex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

describe('reading', () => {
  test.each([
    ['RGB(255, 111, 97)', '#ff6f61'],
    ['  FF6F61\n', '#ff6f61'],
    ['background-color: #F00 !important;', '#ff0000'],
    ['"rebeccapurple",', '#663399'],
    ['255, 111, 97', '#ff6f61'],
    ['rgba( 0 , 0 , 255 , .5 )', '#0000ff80'],
    ['rgba(0 0 255 / 50%)', '#0000ff80'],
    ['hsl(210°, 50%, 40%)', '#336699'],
    ['hsb(120, 100, 100)', '#00ff00'],
    ['cmyk(0%, 100%, 100%, 0%)', '#ff0000'],
    ['device-cmyk(0 1 1 0.2)', '#cc0000'],
    ['0x80336699', '#33669980'],
    ['rgb(none 255 none)', '#00ff00'],
    ['hsla(0,0%,0%,0)', '#00000000'],
    ['hsl(120 100% 25% / .5)', '#00800080'],
    ['hsl(0 0 0 / 100%)', '#000000'],
    ['hsla( 210, 50%, 40%, 1 )', '#336699'],
    ['210 50% 40%', '#336699'],
    ['--primary: 210deg 50% 40% / 20%;', '#33669933'],
    ['210, 50%, 40%', '#336699'],
    ['let tint = UIColor(red: 51/255, green: 102 / 255.0, blue: 0.6, alpha: 1)', '#336699'],
    ['static const Color brand = Color(0xFF336699);', '#336699'],
    ['Color.fromRGBO(51, 102, 153, 0.2)', '#33669933'],
    ['Color.FromArgb(51, 102, 153)', '#336699'],
    ['Color.parseColor("#33336699")', '#33669933'],
    ['new Color(1, 0, 0)', '#ff0000'],
    ['new Color32(1, 0, 0, 255)', '#010000'],
    ['<color name="a">#8F00</color>', '#ff000088'],
    ['vec3(0.2, .4, 0.6)', '#336699'],
  ])('%s', (text, hex) => expect(toHex(readColor(text))).toBe(hex));

  test.each(['', '#12345', 'constructor', '__proto__', 'rgb(', 'rgb(1 2)', 'lab(50 1e999 0)', 'cmyk(0 0 0 200)'])(
    'refuses %j',
    (text) => expect(parseColor(text)).toBeUndefined(),
  );

  test.each([
    'new Color(300, 0, 0)',
    'vec3(2.0, 0.0, 0.0)',
    'Point(1, 2, 3)',
    'UIColor(displayP3Red: 1, green: 0, blue: 0, alpha: 1)',
    'a { color: red; background: blue }',
    '<rect stroke="red" />',
  ])('refuses the code %j', (text) => expect(parseColor(text)).toBeUndefined());

  test('clamps a legacy channel, and says so', () => {
    const warnings = [];
    expect(toHex(readColor('rgb(300 0 0)', (warning) => warnings.push(warning)))).toBe('#ff0000');
    expect(warnings).toHaveLength(1);
  });
});

describe('writing', () => {
  test('every notation reads back as the same colour', () => {
    const notations = NOTATIONS.map(([id]) => id).filter((id) => id !== 'name');
    const property = fc.property(anyHex, fc.constantFrom('', '00', '7f', 'fe'), (hex, alpha) => {
      for (const notation of notations) {
        expect(toHex(readColor(writeColor(readColor(hex + alpha), notation)))).toBe(hex + alpha);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test('lime in OKLCH is the value in CSS Color 4', () => {
    const { l, c, h } = readColor(writeColor(readColor('lime'), 'oklch'));
    expect([l.toFixed(3), c.toFixed(3), h.toFixed(1)]).toEqual(['0.866', '0.295', '142.5']);
  });

  test('a wide colour loses chroma rather than being clipped, and only in sRGB notations', () => {
    const warnings = [];
    const wide = readColor('oklch(70% 0.4 30)');
    const mapped = readColor(writeColor(readColor(writeColor(wide, 'hex', (w) => warnings.push(w))), 'oklch'));
    // Clipping would give pure red, whose lightness is 0.628.
    expect(Math.abs(mapped.l - 0.7)).toBeLessThan(0.02);
    expect(warnings).toHaveLength(1);
    expect(writeColor(wide, 'oklch')).toBe('oklch(70% 0.4 30)');
  });
});

describe('contrast', () => {
  const ratio = (text, background) => contrastRatio(readColor(text), readColor(background));

  test('follows WCAG, and never rounds up', () => {
    expect(floorRatio(ratio('black', 'white'))).toBe(21);
    expect(floorRatio(ratio('#777', 'white'))).toBe(4.47);
    expect(ratio('#00000000', 'white')).toBe(1);
  });

  test('#767676 is the lightest grey that passes on white', () => {
    expect(nearestPassing(readColor('#999'), readColor('white'), 4.5)).toBe('#767676');
    expect(nearestPassing(readColor('#999'), readColor('#777'), 7)).toBeUndefined();
  });

  test('some colour passes AA on any background', () => {
    const property = fc.property(anyHex, anyHex, (text, background) => {
      const fixed = nearestPassing(readColor(text), readColor(background), 4.5);
      expect(ratio(fixed, background)).toBeGreaterThanOrEqual(4.5);
    });
    fc.assert(property, { seed: 1 });
  });
});
