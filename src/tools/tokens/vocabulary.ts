import { encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Encoding } from './options';

export const MOST_TEXT_BYTES = 20_000_000;

export interface Vocabulary {
  encode(text: string): number[];
  /** How many bytes of UTF-8 a token stands for. */
  sizeOf(id: number): number;
}

const sources = {
  o200k_base: () =>
    Promise.all([import('gpt-tokenizer/encoding/o200k_base'), import('gpt-tokenizer/bpeRanks/o200k_base')]),
  cl100k_base: () =>
    Promise.all([import('gpt-tokenizer/encoding/cl100k_base'), import('gpt-tokenizer/bpeRanks/cl100k_base')]),
};

const loaded = new Map<Encoding, Vocabulary>();

export async function loadVocabulary(encoding: Encoding): Promise<Vocabulary> {
  const [{ default: tokenizer }, { default: ranks }] = await sources[encoding]();
  const sizes = new Uint16Array(ranks.length);

  const vocabulary = loaded.get(encoding) ?? {
    encode(text: string) {
      checkSize(text.length, MOST_TEXT_BYTES);
      try {
        return tokenizer.encode(text, { disallowedSpecial: new Set() });
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        throw new OperationError(
          'The text has a run of millions of characters without a break, which is too long to split.',
        );
      }
    },
    sizeOf(id: number) {
      const token = ranks[id] ?? '';
      return (sizes[id] ||= (typeof token === 'string' ? encodeUtf8(token) : token).length);
    },
  };
  loaded.set(encoding, vocabulary);
  return vocabulary;
}
