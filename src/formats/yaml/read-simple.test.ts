import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { Losses } from '../data/losses';
import { type RichData, withoutSpecials } from '../data/rich-data';
import { ValueBudget } from '../data/value-budget';
import { writeJson } from '../json/write';
import { readFullYaml } from './read-full';
import { readSimpleYaml } from './read-simple';

const RUNS = 1500;
const TOKENS = [
  '\n',
  '\n  ',
  '\r\n',
  ' ',
  '- ',
  '-',
  ': ',
  ':',
  'k: ',
  ' #',
  '#',
  '"',
  "'",
  '\\',
  '[',
  ']',
  '{',
  '}',
  ',',
  '|',
  '|-\n',
  '|+\n',
  '---',
  '07',
  '~',
  '\xa0',
  '*',
  '?',
];

const word = fc.constantFrom('a', 'b c', '1.10', 'null', 'x\ny\n', 'x\n\n y', "it's", '', '-1', 'a: b');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.integer(),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(word, tie('value'), { maxKeys: 3 }),
  ),
}));
const layout = fc.record({
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(80, 4),
  minContentWidth: fc.constant(0),
  indent: fc.integer({ min: 1, max: 4 }),
});
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...TOKENS)), { maxLength: 2 });
const documents = fc
  .tuple(value, fc.array(word, { maxLength: 2 }), layout, edits)
  .map(([data, list, options, changes]) =>
    changes.reduce(
      (text, [place, cut, token]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + token + text.slice(at + cut);
      },
      `flow: {k: x y, "j":${JSON.stringify(list)}}\n${stringify({ data }, options)}`,
    ),
  );

const asJson = (data: RichData) => writeJson(withoutSpecials(data, new Losses()), '');

test('whatever the quick reader accepts, the yaml package reads the same', () => {
  let accepted = 0;
  fc.assert(
    fc.property(documents, (text) => {
      const quick = readSimpleYaml(text, new Losses(), new ValueBudget());
      if (quick === undefined) return;
      accepted++;
      expect(readFullYaml(text, new Losses(), new ValueBudget()).map(asJson)).toEqual([asJson(quick)]);
    }),
    { seed: 4, numRuns: RUNS },
  );
  expect(accepted).toBeGreaterThan(RUNS / 5);
});
