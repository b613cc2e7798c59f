import fc from 'fast-check';
import * as published from 'gpt-tokenizer/models.gen';
import { get_encoding, get_encoding_name_for_model } from 'tiktoken';
import { describe, expect, test } from 'vitest';
import { wrapRows } from './layout';
import { createSplitter } from './spans';
import { MODELS, roomForInput } from './view/models';
import { SAMPLE_PROMPT } from './view/sample';
import { loadVocabulary } from './vocabulary';

const PARTS = [
  '\n',
  '\r\n',
  ' ',
  '  ',
  '\t',
  '\x85',
  '\ufeff',
  '/',
  '.',
  'a.',
  ' B',
  "'s",
  'x',
  '12345',
  '});',
  '日本語',
  '한글',
  '👩‍💻',
  '🇸🇪',
  'e\u0301',
  '\u0301',
  '<|im_start|>',
];

describe.each(['o200k_base', 'cl100k_base'])('%s', async (encoding) => {
  const oracle = get_encoding(encoding);
  const vocabulary = await loadVocabulary(encoding);
  const split = createSplitter(vocabulary);

  test('ids equal tiktoken’s, whole and piece by piece', () => {
    const text = fc
      .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...PARTS) }, fc.string({ unit: 'grapheme' })), {
        size: 'medium',
      })
      .map((parts) => parts.join(''));
    const property = fc.property(text, (source) => {
      const expected = [...oracle.encode_ordinary(source)];
      expect(vocabulary.encode(source)).toEqual(expected);
      const { ids, textEnds } = split(source);
      expect([...ids]).toEqual(expected);
      expect(textEnds.at(-1) ?? 0).toBe(source.length);
    });
    fc.assert(property, {
      seed: 1,
      numRuns: 300,
      examples: [[SAMPLE_PROMPT], ['a'.repeat(8003)], ['語'.repeat(1001)]],
    });
  });

  test('100 kB of one letter is tokens of eight', () => {
    expect(vocabulary.encode('a'.repeat(100_000))).toEqual(Array(12_500).fill(oracle.encode('aaaaaaaa')[0]));
  });

  test('a character of several tokens is one span', () => {
    const { textEnds, idEnds } = split('👩‍💻');
    expect([...textEnds, ...idEnds]).toEqual([5, oracle.encode('👩‍💻').length]);
  });

  test('rows end at a line break and when full', () => {
    const text = 'one two three\nfour';
    expect([...wrapRows(text, split(text), { width: 60, showsIds: false })]).toEqual([0, 2, 4, 5]);
  });
});

test('the GPT-5 models keep the longest answer’s share of the window from the prompt', () => {
  const rooms = Object.fromEntries(MODELS.map((model) => [model.id, roomForInput(model)]));
  expect(rooms['gpt-5']).toBe(published['gpt-5'].max_input_tokens);
  expect(rooms).toMatchObject({ 'gpt-5': 272_000, 'gpt-5.2': 272_000, 'gpt-5.5': 922_000, 'gpt-4o': 128_000 });
});

test.each(MODELS)('$id has its published window and encoding', ({ id, encoding, contextWindow }) => {
  expect(published[id].context_window).toBe(contextWindow);
  expect(get_encoding_name_for_model(id.replace(/^gpt-5.*/, 'gpt-5'))).toBe(encoding);
});
