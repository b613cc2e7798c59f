import type { Bytes } from '~/engine/bytes';
import type { OperationError } from '~/engine/errors';
import { equalBytes } from '../compare';
import { CONTEXT, readDer, readSequence } from '../der';
import type { DerKey } from '../keys/der-key';
import type { JwkLabels } from '../keys/jwk';
import { isSamePair, type Key } from '../keys/key';
import type { Password } from '../password/password';
import type { SshCertificate } from '../ssh/certificate';
import type { SshPublicKey } from '../ssh/public-key';

/** One thing that was found in an input. */
export interface Item {
  type: 'certificate' | 'request' | 'revocation list' | 'public key' | 'private key' | 'secret key' | 'SSH certificate';
  /** "PKCS #8", "JWK". */
  form: string;
  /** As it was found, once decrypted. For a JWK or an SSH key, its PKCS #8 or SubjectPublicKeyInfo. */
  der: Bytes;
  /** The key that it is or holds, of any algorithm. */
  info?: DerKey;
  /** The same key's numbers, where its algorithm can be worked with. */
  key?: Key;
  /** An alias, a comment or a `kid`. */
  name?: string;
  /** The field that it lay in: "tls.crt". */
  source?: string;
  isEncrypted?: boolean;
  /** Why only the public half of this private key was read. */
  withheld?: OperationError;
  labels?: JwkLabels;
  ssh?: { key: SshPublicKey; certificate?: SshCertificate; hosts?: string; options?: string };
}

/** What the readers of one input share. */
export interface Search {
  password: Password;
  warn: (message: string) => void;
  /** Runs a reader. What it cannot open is set aside, and gives no items. */
  attempt(read: () => Item[] | Promise<Item[]>): Promise<Item[]>;
}

/** A stretch of text that holds items. */
export interface Find {
  start: number;
  end: number;
  read: () => Item[] | Promise<Item[]>;
}

/** The public key as it is written in an item, for algorithms whose numbers are not read. */
function publicBytesOf({ der, isPrivate }: DerKey): Bytes | undefined {
  const [, second, third] = readSequence(der);
  if (!isPrivate) return second?.body;
  return readDer(readSequence(third?.body).find(({ tag }) => tag === CONTEXT + 1)?.body)[0]?.body;
}

/** Nothing if it cannot be told. */
export function holdSameKey(a: Item, b: Item): boolean | undefined {
  if (a.key && b.key) return isSamePair(a.key, b.key);
  if (!a.info || !b.info || a.info.algorithm.slice(0, 3) !== b.info.algorithm.slice(0, 3)) return false;
  const [left, right] = [publicBytesOf(a.info), publicBytesOf(b.info)];
  return left && right && equalBytes(left, right);
}
