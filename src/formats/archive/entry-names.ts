import { decodeUtf8 } from '~/engine/bytes';
import { charsetName, createDecoder } from '~/engine/charsets';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { quote } from '~/engine/wording';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads names that do not state their charset: in `chosen`, or else as UTF-8 where they are, and in `fallback`. */
export function createNameReader(chosen: string | undefined, fallback: string) {
  if (chosen && !charsetName(chosen)) {
    throw new OperationError(`The charset ${quote(chosen)} is not known.`, { option: 'charset' });
  }
  const decode = createDecoder(chosen ?? fallback);
  /** The names that were read in `fallback`, which is a guess. */
  const guessed: Uint8Array[] = [];

  function read(bytes: Uint8Array): string {
    if (bytes.every((byte) => byte < 0x80)) return decodeUtf8(bytes);
    const name = chosen ? undefined : strictUtf8(bytes);
    if (name !== undefined) return name;
    if (!chosen) guessed.push(bytes.slice());
    try {
      return decode(bytes, false);
    } catch {
      throw new OperationError(`A name in the archive cannot be read as ${chosen}. Choose another charset.`, {
        option: 'charset',
      });
    }
  }
  return { read, guessed };
}

export type NameReader = ReturnType<typeof createNameReader>;

/** Where archives are commonly made, with the names that people know the charsets by. */
const RIVALS = [
  ['shift_jis', 'Japanese'],
  ['gbk', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
  ['ibm866', 'DOS Cyrillic'],
  ['cp850', 'DOS Western'],
  ['windows-1252', 'Windows Western'],
] as const;
const NAMES_TRIED = 200;

/** Shows that names were read in `fallback`, and what the first of them is in each charset that fits them too. */
export function showNameGuess({ guessed }: NameReader, fallback: string, context: Pick<Context, 'note' | 'warn'>) {
  if (guessed.length === 0) return;
  function readIn(charset: string): string[] | undefined {
    try {
      const decode = createDecoder(charset);
      return guessed.slice(0, NAMES_TRIED).map((bytes) => decode(bytes, false));
    } catch {
      return undefined;
    }
  }
  const meaningOf = ([first = '']: string[]) =>
    quote(first.split('/').find((part) => /[^ -~]/.test(part)) ?? first, 20);

  const chosen = readIn(fallback) ?? [];
  const rivals = RIVALS.flatMap(([charset, name]) => {
    const names = readIn(charset);
    return names && names.join() !== chosen.join() ? { name, config: { charset }, meaning: meaningOf(names) } : [];
  });
  showGuess(context, 'Names', { name: fallback, meaning: meaningOf(chosen) }, rivals);
}
