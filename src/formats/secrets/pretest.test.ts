import { expect, test } from 'vitest';
import { literalsOf, pretestOf } from './pretest';

test.each<[RegExp, string[]]>([
  [/npm_[a-z]{36}/, ['npm_']],
  [/\b(?:curl|https?)\s-u /, ['curl', 'http']],
  [/ya29\.\w+|1\/\/0\w/, ['ya29.', '1//0']],
  [/(?:optional)?ab(?!forbidden)(?<=behind)c{2}/, ['ab']],
  [/[|)(\]]key|\d+/, ['key', '']],
  [/token/i, ['']],
])('a match of %s holds one of %j', (pattern, literals) => expect(literalsOf(pattern)).toEqual(literals));

test('a long text is known not to hold what it lacks, whatever was noted before', () => {
  const filler = '. '.repeat(10_000);
  pretestOf(`${filler}curl`);
  for (let turn = 0; turn < 300; turn++) {
    const mayHold = pretestOf(`npm_${filler}wget`);
    expect([['curl'], ['curl', 'wget'], ['npm_'], ['']].map(mayHold)).toEqual([false, true, true, true]);
  }
});
