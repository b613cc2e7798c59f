import { expect, test } from 'vitest';
import { identifierCase, sentenceCase, slugify, titleCase, upperCase } from './cases';

test.each([
  ['userIDs', 'user_ids'],
  ['HTML5Parser', 'html5_parser'],
  ['base64URL', 'base64_url'],
  ['S3BUCKET_NAME', 's3bucket_name'],
  ['ÉtéÀParis', 'été_à_paris'],
  ['cafe\u0301Noir', 'cafe\u0301_noir'],
  ["don't stop\r\n\r\nпривет Мир\n", 'dont_stop\r\n\r\nпривет_мир\n'],
])('%j in snake case', (input, expected) => expect(identifierCase(input, 'snake')).toBe(expected));

test('prose keeps its punctuation and acronyms', () => {
  expect(titleCase("it's a well-known iPhone API: the end of", true)).toBe("It's a Well-Known iPhone API: The End Of");
  expect(titleCase('MAX_RETRY_COUNT', false)).toBe('Max Retry Count');
  expect(sentenceCase('"WHY?" SHE ASKED. SEE EXAMPLE.COM')).toBe('"Why?" She asked. See example.com');
  expect(sentenceCase('iPhone And I Agree')).toBe('iPhone and I agree');
  expect(upperCase('one two. three', 'sentence')).toBe('One two. Three');
});

test('a slug drops Latin accents and keeps other scripts whole', () => {
  expect(slugify(' Łódź & Ærø — ﬁne!\nЙога हिन्दी')).toBe('lodz-aero-fine\nйога-हिन्दी');
});
