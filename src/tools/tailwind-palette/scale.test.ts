import { oklch } from 'culori';
import fc from 'fast-check';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { exportScale } from './export';
import { buildScale } from './scale';

const HARD = [
  '#ffffff',
  '#fefefe',
  '#fffff0',
  '#000000',
  '#010101',
  '#000005',
  '#808080',
  '#ffff00',
  '#00ffff',
  '#0000ff',
];
const stopOf = (hex) => buildScale(hex, 'nearest').find(({ isBrand }) => isBrand).stop;

test('lightness falls strictly and by visible steps, and the brand is in the scale', () => {
  const anyHex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const property = fc.property(anyHex, (brand) => {
    const hexes = buildScale(brand, 'nearest').map(({ hex }) => hex);
    const steps = hexes.slice(1).map((hex, index) => oklch(hexes[index]).l - oklch(hex).l);
    expect(hexes).toContain(brand);
    expect(Math.min(...steps)).toBeGreaterThan(0.005);
    expect(Math.max(...steps.slice(0, -1))).toBeLessThan(0.12);
  });
  fc.assert(property, { seed: 1, numRuns: 400, examples: HARD.map((hex) => [hex]) });
});

test('Tailwind’s own blues land where it has them', () => {
  expect(['#eff6ff', '#dbeafe', '#3b82f6', '#2563eb', '#172554'].map(stopOf)).toEqual([
    '50',
    '100',
    '500',
    '600',
    '950',
  ]);
});

test('grey stays grey, and yellow has a pale 50 and brown shades', () => {
  for (const { hex } of buildScale('#808080', 'nearest')) expect(hex).toMatch(/^#(..)\1\1$/);
  const yellows = buildScale('#ffff00', 'nearest').map(({ hex }) => oklch(hex));
  expect(yellows[0].c).toBeLessThan(0.04);
  expect(yellows[9].h).toBeLessThan(90);
});

test('a stop can be pinned, where there is room', () => {
  expect(buildScale('#facc15', '500')[5].hex).toBe('#facc15');
  expect(() => buildScale('white', '500')).toThrow('too light');
});

test('Tailwind accepts the theme', async () => {
  const theme = exportScale(buildScale('#3b82f6', 'nearest'), { format: 'theme', name: 'deep sea', notation: 'hex' });
  const { build } = await compile(`${theme} @tailwind utilities;`);
  expect(build(['bg-deep-sea-500'])).toContain('--color-deep-sea-500: #3b82f6');
});
