// The one reader of keys and certificates, in whatever they came.
import type { Bytes } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatCount } from '~/engine/wording';
import { decodeBase64 } from '../../base64/base64';
import { decodeHex } from '../../hex/hex';
import { hasWrongShortcuts } from '../keys/pkcs';
import { LockedError, Password } from '../password/password';
import { readBinary } from './binary';
import type { Item, Search } from './item';
import { parseDocument, readDocument } from './json';
import { readText } from './text';

export interface Finding {
  password?: Password;
  warn?: (message: string) => void;
  /** The option that the input came from, for errors to blame. */
  option?: string;
  /** What is passed over, with a warning, beside items that could be read. It is what cannot be opened, unless stated. */
  skips?: 'nothing' | 'locked' | 'damaged';
}

const MOST_BYTES = 20_000_000;
const MOST_ITEMS = 1000;
/** A kubeconfig in a Secret in JSON is four deep. */
const MOST_DEPTH = 6;

/** Base64 or hex in lines of any length, with nothing else. */
function decodeBare(text: string): Bytes | undefined {
  try {
    return /^[\da-f\s:]+$/i.test(text) ? decodeHex(text) : decodeBase64(text);
  } catch {
    return undefined;
  }
}

function readAnyText(text: string, search: Search, depth: number): Promise<Item[]> {
  const readInner = async (inner: string) => (depth < MOST_DEPTH ? readAnyText(inner, search, depth + 1) : []);
  const document = parseDocument(text);
  return document === undefined ? readText(text, search, readInner) : readDocument(document, search, readInner);
}

async function readInput(input: Bytes | string, search: Search, isDecoded = false): Promise<Item[]> {
  const binary = typeof input === 'string' ? [] : await readBinary(input, search);
  if (binary.length > 0) return binary;
  const text = typeof input === 'string' ? input : decodeText(input).text;
  const bare = isDecoded ? undefined : decodeBare(text);
  const decoded = bare ? await readInput(bare, search, true) : [];
  return decoded.length > 0 ? decoded : readAnyText(text, search, 0);
}

/** Every key, certificate, request and revocation list in the input, in order. There may be none. */
export async function findItems(input: Bytes | string, finding: Finding = {}): Promise<Item[]> {
  const { password = new Password(''), warn, option, skips = 'locked' } = finding;
  const skipped: OperationError[] = [];
  const found = new Set<Bytes>();
  const count = (items: Item[]) => {
    for (const { der } of items) found.add(der);
    if (found.size <= MOST_ITEMS) return items;
    throw new OperationError(`This is over the limit of ${formatCount(MOST_ITEMS)} certificates and keys. Split it.`);
  };

  async function attempt(read: () => Item[] | Promise<Item[]>): Promise<Item[]> {
    let items: Item[] = [];
    try {
      items = await read();
    } catch (error) {
      const isSkipped = skips === 'damaged' || (skips === 'locked' && error instanceof LockedError);
      if (!(error instanceof OperationError && isSkipped)) throw error;
      skipped.push(error);
    }
    return count(items);
  }

  try {
    checkSize(input.length, MOST_BYTES);
    const items = count(await readInput(input, { password, warn: (message) => warn?.(message), attempt }));
    if (items.length === 0 && skipped[0]) throw skipped[0];
    for (const { message } of skipped) warn?.(`Part of the input was left out. ${message}`);
    if (items.some(({ info, key }) => info && key && hasWrongShortcuts(info, key))) {
      warn?.('The CRT numbers of an RSA key are wrong, so some programs refuse it. They were worked out again.');
    }
    return items;
  } catch (error) {
    if (error instanceof OperationError && option) error.option ??= option;
    throw error;
  }
}

/** The same, where finding nothing is an error. */
export async function requireItems(input: Bytes | string, finding: Finding = {}): Promise<Item[]> {
  const items = await findItems(input, finding);
  if (items.length > 0) return items;
  throw new OperationError(
    'There is no whole certificate or key here. Give PEM, which starts with "-----BEGIN", a JWK, an SSH key, or a DER or PKCS #12 file.',
    { option: finding.option },
  );
}
