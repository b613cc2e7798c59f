import { expect, test } from 'vitest';
import { advance, isFinished, pause, startAttempt } from './attempt';
import { makeLesson, MOST_LESSON_CHARACTERS } from './lesson';
import { scoreOf, weakestKeys } from './score';
import { SNIPPETS } from './snippets';

/** Each change is the field's text and the time in seconds. */
const play = (code, ...changes) =>
  changes.reduce(
    (attempt, [text, seconds]) => advance(attempt, text, seconds * 1000),
    startAttempt(makeLesson(code).keys),
  );

test('indentation, trailing space and blank lines are not typed', () => {
  const { keys, lines } = makeLesson('\nif a:  \r\n\r\n\tb\t= 1\n');
  expect(keys.join('')).toBe('if a:\nb = 1');
  expect(lines.map(({ indent }) => indent)).toEqual(['', '', '\t']);
  expect(makeLesson('x'.repeat(MOST_LESSON_CHARACTERS + 1)).isCut).toBe(true);
});

test('200 characters in 30 seconds with 3 left wrong are 80 gross and 74 net', () => {
  const score = scoreOf(play('a'.repeat(200), ['a', 5], [`${'a'.repeat(197)}bbb`, 35]));
  expect(score).toMatchObject({ grossWpm: 80, netWpm: 74, accuracy: 98.5, uncorrected: 3, seconds: 30 });
});

test('a corrected mistake costs accuracy but not net speed', () => {
  const attempt = play('abcd', ['a', 0], ['ax', 1], ['a', 2], ['abcd', 6]);
  expect(isFinished(attempt)).toBe(true);
  expect(scoreOf(attempt)).toMatchObject({ grossWpm: 10, netWpm: 10, accuracy: 80, uncorrected: 0 });
  expect(weakestKeys(scoreOf(attempt).keys)).toEqual([{ key: 'b', tries: 2, misses: 1 }]);
});

test('net speed stops at zero, and no time gives no speed', () => {
  expect(scoreOf(play('abcd', ['x', 0], ['xxxx', 1])).netWpm).toBe(0);
  expect(scoreOf(play('abcd', ['a', 9])).grossWpm).toBe(0);
});

test('a pause is not timed', () => {
  expect(advance(pause(play('abcd', ['a', 0], ['ab', 1])), 'abc', 60_000).elapsed).toBe(1000);
});

test('typed indentation, a decomposed accent and a phone’s quotes are no mistakes', () => {
  const attempt = play('{\n  "é"😀', ['{\n  “e\u0301”😀', 0]);
  expect([isFinished(attempt), scoreOf(attempt).accuracy]).toEqual([true, 100]);
});

test('there are five snippets or more in each of six languages, all typeable on a US keyboard', () => {
  const languages = ['javascript', 'typescript', 'python', 'go', 'rust', 'java'];
  expect(languages.filter((name) => SNIPPETS.filter(({ language }) => language === name).length < 5)).toEqual([]);
  expect(new Set(SNIPPETS.map(({ id }) => id)).size).toBe(SNIPPETS.length);
  for (const { code } of SNIPPETS) expect(code).toMatch(/^[ -~\n\t]+$/);
});
