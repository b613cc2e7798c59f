import emoji from 'emojibase-data/en/compact.json';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import type { Inspection } from './inspect';

const tags = (text: string) => text.replace(/./g, (letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0)));
const remove = (text: string, config: Config = {}) => run([{ id: 'remove-invisible', config }], text);
async function inspect(text: string, config: Config = {}): Promise<Inspection> {
  return JSON.parse(String((await run([{ id: 'unicode-inspect', config }], text)).value));
}

test('describes code points as Python’s unicodedata does, by grapheme', async () => {
  expect(await inspect('e\u0301😀한\ud800')).toMatchObject({
    counts: { graphemes: 4, codePoints: 5, utf16Units: 6 },
    graphemes: [
      { codePoints: [{ script: 'Latin' }, { name: 'COMBINING ACUTE ACCENT', category: 'Mn', utf8: 'CC 81' }] },
      { codePoints: [{ codePoint: 'U+1F600', name: 'GRINNING FACE', utf8: 'F0 9F 98 80', utf16: 'D83D DE00' }] },
      { codePoints: [{ name: 'HANGUL SYLLABLE HAN', category: 'Lo', script: 'Hangul' }] },
      { codePoints: [{ category: 'Cs', utf8: null }] },
    ],
  });
});

test('findings go on past the listed characters', async () => {
  expect(await inspect('abc\r\n😀\u202ed', { limit: 2 })).toMatchObject({
    graphemes: [{ text: 'a' }, { text: 'b' }],
    findings: [{ kind: 'direction', line: 2, column: 2, name: 'RIGHT-TO-LEFT OVERRIDE' }],
  });
});

test('a file’s byte-order mark is told', async () => {
  const { warnings } = await run([{ id: 'unicode-inspect' }], new Blob(['\ufeffa']));
  expect(warnings).toEqual([expect.stringContaining('byte-order mark')]);
});

test.each([
  ['p\u0430ypal', 'a'],
  ['прив\u0065т', 'е'],
  ['Привет: \u0430\u0440\u0440.com', 'app'],
  ['let \u0441 = 1\u037e', 'c;'],
  ['g\u03bf\u03bfgle', 'oo'],
  ['ls \u2013l', '-'],
  ['f(a\uff0cb)', ','],
  ['a = \u201cb', '"'],
  ['\u{1d41a}dmin', 'a'],
])('%s has look-alikes', async (text, plain) => {
  expect((await inspect(text)).findings.map(({ looksLike }) => looksLike).join('')).toBe(plain);
});

test.each([
  'Он сор и орех убрал, а SMSка с PDF-файлом пришла.',
  'Ο κόσμος και το Linux· τι είναι\u037e',
  'Tシャツを３枚、iPhoneで買った。\u3000（ＯＫ）',
  'Kırmızı naïve “quotes” – it’s 5 μm, TNFα, 2×3 and ρ = 1.',
])('%s has no findings', async (text) => {
  expect((await inspect(text)).findings).toEqual([]);
});

test.each([
  ['every emoji', emoji.flatMap((each) => [each, ...(each.skins ?? [])].map(({ unicode }) => unicode)).join('')],
  ['Persian', 'می\u200cخواهم'],
  ['Devanagari and Malayalam', 'क्\u200dष ന്\u200d '],
  ['Khmer word breaks', 'ខ្មែរ\u200bភាសា'],
  ['variants', '葛\u{e0100} ∩\ufe00 ᠠ\u180b'],
  ['a mark in Hebrew', 'שלום!\u200f'],
])('%s stays whole', async (_, text) => {
  expect(await remove(text)).toMatchObject({ value: text, warnings: [] });
});

test.each([
  ['\ufeffa\u200db\u00adc\u200e\u3164\ufe0f\0\t\r\n', 'abc\t\r\n'],
  ['می\u200b\u200c\u200cخواهم', 'می\u200cخواهم'],
  ['😀\u200d a', '😀 a'],
  ['❤\ufe0f\ufe0f', '❤\ufe0f'],
  [`🏴${tags('not a flag\x7f')}`, '🏴'],
  ['\x1b[31mred\x1b[0m', 'red'],
])('%j is cleaned', async (text, value) => {
  expect((await remove(text)).value).toBe(value);
});

test('says what it removed, and what was spelled', async () => {
  // Selector 17 stands for the byte 16, so U+E0158 is "h".
  expect((await remove(`a\u200b\u200bb${tags('obey ')} 😀\u{e0158}\u{e0159}`)).warnings).toEqual([
    'Removed 2 × U+200B ZERO WIDTH SPACE.',
    'Removed hidden text: "obey hi".',
  ]);
});

test('unusual spaces and controls go by the options', async () => {
  expect(await remove('a\xa0b')).toMatchObject({ value: 'a\xa0b', warnings: [expect.stringContaining('NO-BREAK')] });
  expect((await remove('a\xa0b\u2028\x01', { plainSpaces: true, keepControls: true })).value).toBe('a b\n\x01');
});

// Figure 6 of UAX #15.
test.each([
  ['NFC', '\u1e9b\u0323'],
  ['NFD', '\u017f\u0323\u0307'],
  ['nfkc', '\u1e69'],
  ['NFKD', 's\u0323\u0307'],
])('normalizes to %s', async (form, value) => {
  expect((await run([{ id: 'unicode-normalize', config: { form } }], '\u1e9b\u0323')).value).toBe(value);
});
