import { OperationError } from '~/engine/errors';
import { holdSameKey, type Item } from '~/formats/crypto/finder/item';
import type { Key } from '~/formats/crypto/keys/key';

export type Warn = (message: string) => void;

/** One of the files that make up a result. */
export interface Part {
  title: string;
  fileName: string;
  text: string;
  /** Whose it is. */
  detail?: string;
  isSecret?: boolean;
}

/** Each key once, where it first comes. A private key stands in for a public one of the same pair. */
export function distinctKeys(items: readonly Item[]): Item[] {
  const distinct: Item[] = [];
  for (const item of items.filter(({ info }) => info)) {
    // A JWKS may list one key under two ids.
    const isTwin = (other: Item) =>
      holdSameKey(item, other) && !(item.labels?.kid && other.labels?.kid && item.name !== other.name);
    const index = distinct.findIndex(isTwin);
    if (index === -1) distinct.push(item);
    else if (item.type === 'private key') distinct[index] = item;
  }
  return distinct;
}

/** There is at least one, and each is open. */
export function privateKeysOf(items: readonly Item[], option?: string): [Item, ...Item[]] {
  const [first, ...rest] = distinctKeys(items.filter(({ type }) => type === 'private key'));
  if (!first) throw new OperationError('There is no private key here, and a public key cannot give one.', { option });
  for (const { withheld } of [first, ...rest]) if (withheld) throw withheld;
  return [first, ...rest];
}

export function numbersOf({ key, info }: Item, option?: string): Key {
  if (key) return key;
  const name = info?.algorithm.startsWith('RSA') ? 'damaged or multi-prime RSA' : (info?.curve ?? info?.algorithm);
  throw new OperationError(
    `This key is ${name}. Only RSA, P-256, P-384, P-521, secp256k1, Ed25519 and X25519 keys can be worked with here.`,
    { option },
  );
}
