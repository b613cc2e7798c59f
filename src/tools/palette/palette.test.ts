import { expect, test } from 'vitest';
import { dominantColors } from './dominant-colors';
import { applyLocks, buildPalette, readColors, shuffleBase } from './harmonies';
import { simulateVisions } from './view/vision';

test.each([
  ['complementary', ['#ff0000', '#00ffff']],
  ['analogous', ['#ff0000', '#ff8000', '#ff0080']],
  ['split', ['#ff0000', '#00ff80', '#0080ff']],
  ['tetradic', ['#ff0000', '#80ff00', '#00ffff', '#8000ff']],
  ['tints', ['#ff0000', '#ff3333', '#ff6666', '#ff9999', '#ffcccc']],
  ['shades', ['#ff0000', '#cc0000', '#990000', '#660000', '#330000']],
])('%s of red', (scheme, colors) => expect(buildPalette(['#ff0000'], { scheme, wheel: 'hsl' })).toEqual(colors));

test('a long palette repeats no colour', () => {
  for (const scheme of ['complementary', 'triadic', 'tetradic', 'tones']) {
    expect(new Set(buildPalette(['#2a9d8f'], { scheme, wheel: 'oklch', count: 10 })).size).toBe(10);
  }
});

test('lists are read as people paste them', () => {
  expect(readColors('264653-2a9d8f')).toEqual(['#264653', '#2a9d8f']);
  expect(readColors('["red", "rgb(0, 0, 255)"]')).toEqual(['#ff0000', '#0000ff']);
  expect(readColors('255 0 0')).toEqual(['#ff0000']);
  expect(() => readColors('red bleu')).toThrow('"bleu" is not a colour');
});

test('a shuffle keeps a locked colour, and answers it', () => {
  const recipe = { scheme: 'complementary', wheel: 'hsl' };
  const locks = [null, '#ffff00'];
  const [base, locked] = applyLocks(buildPalette([shuffleBase(locks, recipe, () => 0.5)], recipe), locks);
  const [red, green, blue] = Buffer.from(base.slice(1), 'hex');
  expect(locked).toBe('#ffff00');
  expect(blue).toBeGreaterThan(Math.max(red, green));
});

test('a picture gives its colours, commonest first, without transparent ones', () => {
  const fill = (count, pixel) => Array(count).fill(pixel).flat();
  const pixels = [...fill(3, [255, 0, 0, 255]), ...fill(50, [0, 0, 255, 255]), ...fill(99, [0, 255, 0, 0])];
  expect(dominantColors(Uint8ClampedArray.from(pixels), 5)).toEqual(['#0000ff', '#ff0000']);
});

test('deficiencies are simulated in linear light', () => {
  // The first column of Machado's protanopia matrix, 0.152286, 0.114503 and -0.003882, encoded as sRGB.
  const [deuteranopia, protanopia] = simulateVisions(['#ff0000', '#6d5f00', '#0000ff']);
  expect(protanopia.colors[0]).toBe('#6d5f00');
  expect(protanopia.confused).toEqual(['1 and 2']);
  expect(deuteranopia.confused).toEqual([]);
});
