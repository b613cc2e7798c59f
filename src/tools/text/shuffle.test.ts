import { expect, test } from 'vitest';
import { shuffle } from './shuffle';

test('a seed gives the order that OpenSSL’s ChaCha20 stream does', () => {
  expect(shuffle([...'abcdefgh'], 'raffle').join('')).toBe('dgbfhcae');
});

test('every order of four is as likely', () => {
  const counts = new Map<string, number>();
  for (let seed = 0; seed < 4800; seed++) {
    const order = shuffle([...'abcd'], String(seed)).join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  // With 23 degrees of freedom, chance passes 49.7 once in a thousand.
  expect([...counts.values()].reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(49.7);
});

test('without a seed, each run differs and keeps every line', () => {
  const lines = Array.from({ length: 3000 }, (_, index) => String(index));
  const shuffled = shuffle([...lines], '');
  expect(shuffled).not.toEqual(shuffle([...lines], ''));
  expect(shuffled.toSorted()).toEqual(lines.toSorted());
});
