import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitGraphemes } from './grapheme-clusters';

test('agrees with segmenting the whole text at once', () => {
  const unit = fc.constantFrom(
    'a',
    '中',
    '\r',
    '\n',
    '\u0301',
    '\u0301'.repeat(70),
    '👨',
    '\u200d',
    '🏽',
    '🇨',
    '©',
    'ᄀ',
    'ᅡ',
    '\u0600',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 200, size: 'max' }), (text) => {
      expect(splitGraphemes(text)).toEqual(
        Array.from(new Intl.Segmenter('en').segment(text), ({ segment }) => segment),
      );
    }),
    { seed: 29 },
  );
});
