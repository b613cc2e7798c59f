// JWKs wherever they lie in a JSON document, and whatever its strings hold.
import { OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import { quote } from '~/engine/wording';
import { toPlain } from '../../data/plain-data';
import { readJson } from '../../json/read';
import { readDerKey } from '../keys/der-key';
import { readJwk, readLabels, readMember } from '../keys/jwk';
import { writeDerKey } from '../keys/pkcs';
import { LockedError } from '../password/password';
import type { Item, Search } from './item';
import type { ReadInner } from './text';

const LEAST_KEY_LENGTH = 40;

function readJwkItem(jwk: Record<string, unknown>): Item[] {
  const labels = readLabels(jwk);
  const common = { form: 'JWK', name: labels.kid, labels };
  if (jwk.kty === 'oct') return [{ ...common, type: 'secret key', der: readMember(jwk, 'k') }];

  const key = readJwk(jwk);
  if (!key) throw new LockedError(`A JWK of the type ${quote(String(jwk.crv ?? jwk.kty))} cannot be read here.`);
  const der = writeDerKey(key);
  return [{ ...common, type: key.secret ? 'private key' : 'public key', der, info: readDerKey(der), key }];
}

/**
 * The document, where the text is JSON or has a JWK among other words, as after a response's headers. Nothing for other
 * text.
 */
export function parseDocument(text: string): unknown {
  const hasJwk = /["']kty["']/.test(text);
  const isJsonLike = /^\s*[{["]/.test(text);
  if (!hasJwk && !isJsonLike) return undefined;
  try {
    return toPlain(readJson(isJsonLike ? text : text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)));
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    if (!hasJwk) return undefined;
    const place = isJsonLike ? { line: error.line, column: error.column } : {};
    throw new OperationError(`The key looks like a JWK, but is not JSON. ${error.message}`, place);
  }
}

export async function readDocument(document: unknown, search: Search, readInner: ReadInner): Promise<Item[]> {
  const items: Item[] = [];

  async function visit(value: unknown, source?: string): Promise<void> {
    if (typeof value === 'string' && value.length >= LEAST_KEY_LENGTH) {
      const found = await search.attempt(() =>
        readInner(value).catch((error: unknown) => {
          if (!(error instanceof OperationError)) throw error;
          const message = source && !error.option ? `In ${quote(source)}: ${error.message}` : error.message;
          throw Object.assign(error, { message, line: undefined, column: undefined });
        }),
      );
      for (const item of found) items.push({ ...item, source: item.source ?? source });
    } else if (Array.isArray(value)) {
      for (const member of value) await visit(member, source);
    } else if (isRecord(value) && typeof value.kty === 'string') {
      // Some sets give a key only as its certificate.
      const isBare = value.x5c !== undefined && value.n === undefined && value.x === undefined;
      if (!isBare) items.push(...(await search.attempt(() => readJwkItem(value))));
      await visit(value.x5c, 'x5c');
    } else if (isRecord(value)) {
      for (const [name, member] of Object.entries(value)) await visit(member, name);
    }
  }

  await visit(document);
  return items;
}
