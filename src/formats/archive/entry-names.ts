import { decodeUtf8 } from '~/engine/bytes';
import { createDecoder } from '~/engine/charsets';
import { OperationError } from '~/engine/errors';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads names that do not state their charset: in `chosen`, or else as UTF-8 where they are, and in `fallback`. */
export function createNameReader(chosen: string | undefined, fallback: string) {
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
