import { gitmojis } from 'gitmojis';
import { expect, test } from 'vitest';
import { EMOJI, GITMOJI } from './catalog';
import { escapesOf } from './escapes';
import { searchEmoji } from './search';

const best = (query, category = 'all', tone = 'none') => searchEmoji(query, category, tone)[0]?.variant.emoji;

test.each([
  [':+1:', '👍'],
  [':-1:', '👎'],
  ['TADA', '🎉'],
  ['red heart', '❤️'],
  ['pinata', '🪅'],
  ['flag japan', '🇯🇵'],
  ['rockets', '🚀'],
  ['U+1F680', '🚀'],
  ['1f469-200d-1f4bb', '👩‍💻'],
  ['👋🏿', '👋🏿'],
  ['<3', '❤️'],
  ['zzzzqq', undefined],
])('%s', (query, emoji) => expect(best(query)).toBe(emoji));

test('a tone goes to both people, and to nothing without skin', () => {
  expect(best('people holding hands', 'all', 'dark')).toBe('🧑🏿‍🤝‍🧑🏿');
  expect(best('rocket', 'all', 'dark')).toBe('🚀');
});

test('every Gitmoji is there, and is found by its meaning', () => {
  expect(GITMOJI.map(({ shortcodes }) => shortcodes[0])).toEqual(gitmojis.map(({ code }) => code));
  expect(best('refactor', 'gitmoji')).toBe('♻️');
});

test('emoji are fully qualified, as the JavaScript engine knows them', () => {
  const qualified = new RegExp('^\\p{RGI_Emoji}$', 'v');
  const all = EMOJI.flatMap((entry) => [entry, ...entry.skins]);
  expect(all.length).toBeGreaterThan(3900);
  expect(all.filter(({ emoji, version }) => version <= 15 && !qualified.test(emoji)).map(({ name }) => name)).toEqual(
    [],
  );
});

test('escapes', () => {
  expect(escapesOf('🚀')).toMatchObject({
    Unicode: 'U+1F680',
    'JSON, Java': '\\uD83D\\uDE80',
    'Python, Go': '\\U0001F680',
    'UTF-8': 'F0 9F 9A 80',
  });
});
