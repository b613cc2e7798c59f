import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { encodeBase64 } from '~/formats/base64/base64';
import { randomBytes, randomText } from '~/formats/crypto/random';
import { encodeHex } from '~/formats/hex/hex';

interface ByteOptions {
  count: number;
  encoding: 'hex' | 'base64' | 'base64url';
}

interface PasswordOptions {
  length: number;
  count: number;
  lowercase: boolean;
  uppercase: boolean;
  digits: boolean;
  symbols: boolean;
  avoidAmbiguous: boolean;
}

const CLASSES = [
  ['lowercase', 'abcdefghijklmnopqrstuvwxyz'],
  ['uppercase', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  ['digits', '0123456789'],
  ['symbols', '!#$%&()*+,-./:;<=>?@[]^_{|}~'],
] as const;

const AMBIGUOUS = /[0O1lI|]/g;

/** Log₂ of the number of passwords that hold every class, counted by inclusion and exclusion. */
function entropyOf(sizes: readonly number[], length: number): number {
  const total = sizes.reduce((sum, size) => sum + size);
  let share = 0;
  for (let subset = 0; subset < 1 << sizes.length; subset++) {
    const missing = sizes.filter((_, index) => subset & (1 << index));
    const left = missing.reduce((rest, size) => rest - size, total);
    share += (-1) ** missing.length * (left / total) ** length;
  }
  return length * Math.log2(total) + Math.log2(share);
}

export function generatePasswords(options: PasswordOptions, { note }: Context): string {
  const classes = CLASSES.filter(([name]) => options[name]).map(([, characters]) =>
    Array.from(options.avoidAmbiguous ? characters.replace(AMBIGUOUS, '') : characters),
  );
  if (classes.length === 0) {
    throw new OperationError('Choose at least one of lower case, upper case, digits and symbols.');
  }
  const sizes = classes.map(({ length }) => length);
  note('Entropy', `${entropyOf(sizes, options.length).toFixed(1)} bits`);

  // Drawing again until every class is there keeps all such passwords equally likely. Planting one of each would not.
  const alphabet = classes.flat();
  function draw(): string {
    for (;;) {
      const drawn = randomText(alphabet, options.length);
      if (classes.every((members) => members.some((member) => drawn.includes(member)))) return drawn;
    }
  }
  return Array.from({ length: options.count }, draw).join('\n');
}

export function generateBytes({ count, encoding }: ByteOptions, { note }: Context) {
  note('Entropy', `${count * 8} bits`);
  const bytes = randomBytes(count);
  return encoding === 'hex' ? encodeHex(bytes) : encodeBase64(bytes, { urlSafe: encoding === 'base64url' });
}
