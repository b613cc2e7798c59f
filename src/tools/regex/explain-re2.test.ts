import { expect, test } from 'vitest';
import { explain } from './tasks';

test('explains RE2’s own syntax, with the flags that hold at each place', async () => {
  const pattern = String.raw`^(?m)(?P<w>\PL+|abc?){2,}?$\z`;
  const steps = await explain({ pattern, flags: 'g', flavor: 're2' });
  expect(steps.map(({ from, to, meaning }) => [pattern.slice(from, to), meaning])).toEqual([
    ['^', 'the start of the text'],
    ['(?m)', 'the flags m from here on'],
    ['(?P<w>\\PL+|abc?){2,}?', 'group 1, named w; 2 or more times, as few as possible'],
    ['\\PL+', 'anything but a character of the Unicode class L; 1 or more times'],
    ['|', 'or'],
    ['ab', 'the text "ab"'],
    ['c?', '"c"; optional'],
    ['$', 'the end of a line'],
    ['\\z', 'the end of the text'],
  ]);
  expect(await explain({ pattern: 'a(?=b)', flags: '', flavor: 're2' })).toEqual([]);
});
