import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { randomText } from '~/formats/crypto/random';
import { splitGraphemes } from '~/formats/text/grapheme-clusters';

interface NanoidOptions {
  count: number;
  length: number;
  alphabet: string;
}

const URL_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-';
const MOST_ALPHABET_UNITS = 4096;

export function generateNanoids(options: NanoidOptions, { warn, note }: Context): string {
  const spelled = options.alphabet || URL_ALPHABET;
  const given = splitGraphemes(spelled.slice(0, MOST_ALPHABET_UNITS));
  const alphabet = [...new Set(given)];
  if (alphabet.length < 2 || alphabet.length > 256 || spelled.length > MOST_ALPHABET_UNITS || /[\r\n]/.test(spelled)) {
    throw new OperationError('The alphabet must be from 2 to 256 different characters, with no line break.', {
      option: 'alphabet',
    });
  }
  if (alphabet.length < given.length) warn('The alphabet repeats characters. Each was counted once.');

  note('Entropy', `${Number((options.length * Math.log2(alphabet.length)).toFixed(1))} bits`);
  return Array.from({ length: options.count }, () => randomText(alphabet, options.length)).join('\n');
}
