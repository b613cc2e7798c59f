// What can be told of an input without opening it. Paste-anything loads this, so it needs no cryptography.
import type { Bytes } from '~/engine/bytes';
import { encodeHex } from '../../hex/hex';
import { OCTET_STRING, readIdentified, readSequence, SEQUENCE, startsWithTags } from '../der';

/** Version 3, then content of the type "data". It holds for the start of a file too. */
const PKCS12_OPENING = /^30(..){1,5}?02010330(..){1,5}?06092a864886f70d010701/;

export const isPkcs12 = (bytes: Bytes) => PKCS12_OPENING.test(encodeHex(bytes.subarray(0, 32)));

export function isEncryptedKey(der: Bytes): boolean {
  const members = readSequence(der);
  const isPair = members.length === 2 && startsWithTags(members, SEQUENCE, OCTET_STRING);
  return isPair && /^1\.2\.840\.113549\.1\.(5|12\.1)\./.test(readIdentified(members[0])[0]);
}

export function javaKeyStoreOf(bytes: Bytes): 'JKS' | 'JCEKS' | undefined {
  const opening = encodeHex(bytes.subarray(0, 7));
  return opening === 'feedfeed000000' ? 'JKS' : opening === 'cececece000000' ? 'JCEKS' : undefined;
}
