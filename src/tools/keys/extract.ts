import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { findItems } from '~/formats/crypto/finder/find';
import { holdSameKey, type Item } from '~/formats/crypto/finder/item';
import { writeDerKey } from '~/formats/crypto/keys/pkcs';
import { Password } from '~/formats/crypto/password/password';
import { writePem } from '~/formats/crypto/pem';
import { orderChain } from './chain';
import type { Part, Warn } from './choose';
import type { extractOptions } from './options';

/** Windows adds attributes to a key that some readers of PEM refuse, so a key is written anew where it can be. */
function toPem({ type, der, key }: Item): string {
  if (type === 'private key') return writePem('PRIVATE KEY', key ? writeDerKey(key) : der);
  return writePem(type === 'revocation list' ? 'X509 CRL' : 'CERTIFICATE', der);
}

function partOf(title: string, fileName: string, items: Item[]): Part[] {
  if (items.length === 0) return [];
  const detail = items.flatMap(({ name }) => name ?? []).join(', ');
  return [{ title, fileName, detail, text: items.map(toPem).join(''), isSecret: items[0]?.type === 'private key' }];
}

/** The keys, then the first key's certificate, then its issuers in order, then whatever else there is. */
export async function extractPkcs12(bytes: Bytes, { password, part }: Values<typeof extractOptions>, warn: Warn) {
  const found = await findItems(bytes, { password: new Password(password, 'password'), warn, skips: 'nothing' });
  const items = found.filter(({ form }) => form === 'PKCS #12');
  if (items.length === 0) {
    const what = found[0] ? `, but a ${found[0].type}` : '';
    throw new OperationError(`This is not a PKCS #12 file${what}. Give a .pfx or .p12 file, or its Base64.`);
  }

  const ofType = (wanted: Item['type']) => items.filter(({ type }) => type === wanted);
  const [keys, certificates] = [ofType('private key'), ofType('certificate')];
  const leaf = certificates.find((certificate) => keys[0] && holdSameKey(keys[0], certificate));
  const { chain, others } = orderChain(leaf, certificates);
  if (keys.length === 0 && part === 'all') warn('This file holds no private key.');

  const parts = [
    ...partOf(keys.length > 1 ? 'Private keys' : 'Private key', 'private-key.pem', keys),
    ...partOf('Certificate', 'certificate.pem', chain.slice(0, 1)),
    ...partOf('Chain', 'chain.pem', chain.slice(1)),
    ...partOf(leaf ? 'Other certificates' : 'Certificates', 'certificates.pem', others),
    ...partOf('Revocation lists', 'revoked.pem', ofType('revocation list')),
  ].filter(({ isSecret }) => part === 'all' || isSecret === (part === 'key'));
  if (parts.length > 0) return parts;
  throw new OperationError(`This file holds no ${part === 'key' ? 'private key' : 'certificate'}.`, { option: 'part' });
}
