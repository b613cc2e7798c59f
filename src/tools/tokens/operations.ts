import { defineOperation } from '~/engine/operation';
import { encoding, type Encoding } from './options';

async function encode(text: string, name: Encoding): Promise<number[]> {
  const { loadVocabulary } = await import('./vocabulary');
  return (await loadVocabulary(name)).encode(text);
}

export const tokenCount = defineOperation({
  id: 'token-count',
  title: 'Count tokens',
  summary: 'Count the tokens of a text in one of OpenAI’s encodings. Special markers count as plain text.',
  keywords: ['gpt', 'llm', 'tiktoken', 'prompt'],
  input: 'text',
  options: { encoding },
  examples: [{ input: 'hello world', output: '2' }],
  run: async (text, options) => String((await encode(text, options.encoding)).length),
});

export const tokenize = defineOperation({
  id: 'tokenize',
  title: 'Tokenize',
  summary: 'List the token ids of a text in one of OpenAI’s encodings.',
  keywords: ['gpt', 'llm', 'tiktoken', 'bpe'],
  input: 'text',
  output: 'json',
  options: { encoding },
  examples: [{ input: 'hello world', config: { encoding: 'cl100k_base' }, output: '[15339,1917]' }],
  run: async (text, options) => JSON.stringify(await encode(text, options.encoding)),
});

export const operations = [tokenCount, tokenize];
