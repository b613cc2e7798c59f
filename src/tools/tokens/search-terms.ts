import { defineSearchTerms } from '~/ui/catalog/search-terms';

export default defineSearchTerms({
  keywords: ['tokenizer', 'tiktoken', 'gpt', 'llm', 'prompt', 'openai', 'bpe'],
});
