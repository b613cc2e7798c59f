import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guessLanguage } from './languages';
import { SAMPLE } from './sample';
import { createSegments, styleJson } from './segments';

test('every offset lies in a segment of bounded length', () => {
  const line = fc.constantFrom('\n', '  a\n', 'b\r\n', '}\n', 'x'.repeat(9000));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 60 }), fc.nat(), (lines, number) => {
    const text = lines.join('');
    const offset = number % text.length;
    const [start, end] = createSegments(text)(offset);
    expect(start <= offset && offset < end && end <= text.length && end - start <= 20_000).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a segment starts outside a comment and a block', () => {
  const text = '/**\n * Adds.\n */\nfunction add() {\n  a();\n\n  b();\n}\n\n'.repeat(2000);
  const [start] = createSegments(text)(50_000);
  expect(text.slice(start, start + 3)).toBe('/**');
});

test('JSON is styled from any line', () => {
  expect(styleJson('"a\\"": "b:", -1.5e3, null').classes.filter(Boolean).join(' ')).toBe(
    'tok-propertyName tok-punctuation tok-string tok-punctuation tok-number tok-punctuation tok-bool',
  );
});

test.each([
  [SAMPLE.input, '', 'yaml'],
  ["import { a } from './a';\n", '', 'typescript'],
  ['import os\n\ndef main():\n    pass\n', '', 'python'],
  ['[{"a": 1}]', '', 'json'],
  ['anything', 'main.RS', 'rust'],
  ['Dear team,\nNote: let us select a plan.\nThanks', 'letter.txt', undefined],
])('guesses the language of %j', (text, fileName, format) => expect(guessLanguage(text, fileName)).toBe(format));
