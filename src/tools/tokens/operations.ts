import { defineOperation } from '~/engine/operation';
import { choice } from '~/engine/options';

export const encoding = choice({
  label: 'Encoding',
  choices: ['o200k_base', 'cl100k_base'],
  help: 'o200k_base is for GPT-4o, o1 and newer; cl100k_base is for GPT-4 and GPT-3.5.',
});

export type Encoding = typeof encoding.default;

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
