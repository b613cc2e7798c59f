// What the page shows beside a converted key.
import { sha256 } from '@noble/hashes/sha2.js';
import { encodeBase64 } from '~/formats/base64/base64';
import { type Description, describeKey } from '~/formats/crypto/describe';
import { holdSameKey, type Item } from '~/formats/crypto/finder/item';
import { thumbprintOf } from '~/formats/crypto/keys/jwk';
import { writeSpki } from '~/formats/crypto/keys/pkcs';
import { sshFingerprintsOf, toSshPublicKey } from '~/formats/crypto/ssh/public-key';
import { readFields } from '~/formats/crypto/x509/fields';

export interface KeyFacts {
  key: Description['key'];
  foundAs: string;
  /** By label. */
  facts: Record<string, string | undefined>;
}

export interface Pairing {
  /** Absent if it cannot be told. */
  isMatch?: boolean;
  /** What the key was compared with. */
  other: string;
}

export function factsOf(item: Item): KeyFacts {
  const { type, form, isEncrypted, key, info, name, source } = item;
  const sshKey = item.ssh?.key ?? (key && toSshPublicKey(key));
  const ssh = sshKey && sshFingerprintsOf(sshKey);
  const spki = key ? writeSpki(key) : info?.isPrivate ? undefined : info?.der;
  return {
    key: describeKey(item),
    foundAs: `${form} ${type}${isEncrypted ? ', encrypted' : ''}${source ? `, in ${source}` : ''}`,
    facts: {
      Name: name ?? readFields(item)?.subject,
      'SSH fingerprint': ssh?.sha256,
      'SSH, by MD5': ssh?.md5,
      'JWK thumbprint': key && thumbprintOf(key),
      'Public key pin': spki && encodeBase64(sha256(spki)),
    },
  };
}

function nameOf(item: Item): string {
  const name = readFields(item)?.subject ?? item.ssh?.certificate?.keyId ?? item.name;
  return name ? `the ${item.type} for ${name}` : `the ${item.type}`;
}

/** Compares the input's key with what was given beside it, or else with the certificates that came with it. */
export function pairUp(items: readonly Item[], beside: readonly Item[]): Pairing | undefined {
  const own = items.filter(({ type }) => type === 'private key');
  const keys = own.length > 0 || beside.length === 0 ? own : items.filter(({ info }) => info);
  const others = beside.length > 0 ? beside : items.filter(({ type }) => type.endsWith('certificate'));
  const [first] = others;
  if (keys.length === 0 || !first) return undefined;

  const match = others.find((other) => keys.some((key) => holdSameKey(key, other)));
  if (match) return { isMatch: true, other: nameOf(match) };
  const isKnown = others.every((other) => keys.every((key) => holdSameKey(key, other) === false));
  return {
    isMatch: isKnown ? false : undefined,
    other: others.length > 1 ? `any of the ${others.length} given` : nameOf(first),
  };
}
