// Keys and certificates in any text: a manifest, a kubeconfig, XML, a log, a header or an address.
import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { decodeBase64 } from '../../base64/base64';
import { LockedError } from '../password/password';
import { type PemBlock, readPem } from '../pem';
import { readBinary, readDecrypted } from './binary';
import type { Find, Item, Search } from './item';
import { findRfc4716, findSshLines } from './ssh';
import { unescapeKeys } from './unescape';

/** Reads a text that lay inside this one. */
export type ReadInner = (text: string) => Promise<Item[]>;

const BASE64_START = /(?<![\w+/-])[\w+/-]{32,}/g;
/** A further line, which a YAML key or a word of markup is not. */
const BASE64_LINE = /\s+[A-Za-z\d+/]+(?==*(?:[\s"'<,;]|$))/y;
/** What makes decoded text worth a search. The last two are PEM and DER in Base64 again. */
const SIGNS = /---- ?BEGIN |"kty"| AAAA[BCEGHIK]|PuTTY-User-Key|LS0tLS1CRUdJT|\bMII/;

async function readBlock({ label, der, encryption }: PemBlock, search: Search): Promise<Item[]> {
  // `openssl ecparam -genkey` writes the curve's name ahead of the key, which names it again.
  if (label === 'EC PARAMETERS') return [];
  // Parameters are two numbers, just as an RSA public key is.
  const isOther = /PARAMETERS|^DSA PRIVATE/.test(label);
  if (encryption && !isOther) {
    const { decryptTraditional } = await import('../password/encryption');
    return readDecrypted(decryptTraditional(encryption, der, search.password), search);
  }
  const items = isOther ? [] : await readBinary(der, search);
  if (items.length > 0) return items;
  if (!isOther && /CERTIFICATE|CRL|^(RSA |EC |ENCRYPTED |OPENSSH )?(PUBLIC|PRIVATE) KEY/.test(label)) {
    throw new OperationError(`This ${label} block is cut or altered. Copy it again.`);
  }
  const message = `A block of type ${label} cannot be read here.`;
  if (label.includes('KEY')) throw new LockedError(message);
  search.warn(message);
  return [];
}

function* findPem(text: string, search: Search): Generator<Find> {
  for (const block of readPem(text))
    yield { start: block.offset, end: block.end, read: () => readBlock(block, search) };
}

/** A word may have been taken for the last line, so an odd end is cut off. */
function decodeRun(run: string): Bytes {
  const digits = run.replace(/\s+/g, '').replaceAll('-', '+').replaceAll('_', '/');
  return decodeBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits, { warn: () => undefined });
}

function* findBase64(text: string, search: Search, readInner: ReadInner): Generator<Find> {
  const [starts, lines] = [new RegExp(BASE64_START), new RegExp(BASE64_LINE)];
  for (let first = starts.exec(text); first; first = starts.exec(text)) {
    let end = (lines.lastIndex = starts.lastIndex);
    // A digest in hex is no first line, and must not swallow the value below it.
    const isDigest = /^[\da-f]+$/i.test(first[0]);
    while (!isDigest && lines.test(text)) end = lines.lastIndex;
    const run = text.slice(first.index, (starts.lastIndex = end));

    async function read() {
      const bytes = decodeRun(run);
      const items = await readBinary(bytes, search);
      const inner = items.length === 0 ? decodeUtf8(bytes) : '';
      return SIGNS.test(inner) ? readInner(inner) : items;
    }
    yield { start: first.index, end, read };
  }
}

/** The name of the field or element whose value starts here. */
function fieldBefore(text: string, start: number): string | undefined {
  const before = text.slice(Math.max(0, start - 200), start).trimEnd();
  const [, field, element] =
    /(?<![\w.-])([A-Za-z_.][\w.-]{0,60})["']?[ \t]*[:=][ \t]*(?:[|>][+-]?|["'`])?$|<([\w:]+)[^<>]*>$/.exec(before) ??
    [];
  return field ?? element;
}

/** Hides what has been found from the next search, and keeps every place. */
function blankOut(text: string, finds: readonly Find[]): string {
  let blanked = '';
  for (const { start, end } of finds) blanked += text.slice(blanked.length, start) + '\0'.repeat(end - start);
  return blanked + text.slice(blanked.length);
}

export async function readText(escaped: string, search: Search, readInner: ReadInner): Promise<Item[]> {
  if (/PuTTY-User-Key-File-\d/.test(escaped)) {
    throw new OperationError(
      'This is a PuTTY key, which cannot be read here. Export it from PuTTYgen as an OpenSSH key, or run: puttygen FILE -O private-openssh-new -o key',
    );
  }
  const text = unescapeKeys(escaped);
  const finds: Find[] = [];
  let rest = text;
  for (const find of [findPem, findRfc4716, findSshLines, findBase64]) {
    const found = [...find(rest, search, readInner)];
    rest = blankOut(rest, found);
    for (const each of found) finds.push(each);
  }

  const items: Item[] = [];
  for (const { start, read } of finds.sort((a, b) => a.start - b.start)) {
    const found = await search.attempt(async () => {
      try {
        return await read();
      } catch (error) {
        // A place inside decoded text would mean nothing to the reader.
        if (error instanceof OperationError && !error.option) Object.assign(error, positionAt(escaped, start));
        throw error;
      }
    });
    const source = found.length > 0 ? fieldBefore(text, start) : undefined;
    for (const item of found) items.push({ ...item, source: item.source ?? source });
  }
  return items;
}
