// OpenSSH's certificates (PROTOCOL.certkeys).
import type { Bytes } from '~/engine/bytes';
import { writeInteger, writeSequence } from '../der';
import { HASHES } from '../hashes';
import { type Scheme, verifySignature } from '../keys/signature';
import { readKeyFields, readSshPublicKey, type SshPublicKey } from './public-key';
import { damagedSshKey, WireReader } from './wire';

export interface SshCertificate {
  subject: SshPublicKey;
  serial: bigint;
  role: 'user' | 'host';
  keyId: string;
  principals: string[];
  /** In seconds. It holds from the first up to, but not at, the second. */
  validAfter: bigint;
  validBefore: bigint;
  criticalOptions: string[];
  extensions: string[];
  authority: SshPublicKey;
  signed: Bytes;
  algorithm: string;
  signature: Bytes;
}

const SUFFIX = '-cert-v01@openssh.com';

const SCHEMES = new Map<string, Scheme>([
  ['ssh-rsa', { family: 'RSA', hash: HASHES.sha1 }],
  ['rsa-sha2-256', { family: 'RSA', hash: HASHES.sha256 }],
  ['rsa-sha2-512', { family: 'RSA', hash: HASHES.sha512 }],
  ['ecdsa-sha2-nistp256', { family: 'ECDSA', hash: HASHES.sha256 }],
  ['ecdsa-sha2-nistp384', { family: 'ECDSA', hash: HASHES.sha384 }],
  ['ecdsa-sha2-nistp521', { family: 'ECDSA', hash: HASHES.sha512 }],
  ['ssh-ed25519', { family: 'Ed25519' }],
]);

function readList(bytes: Bytes, readOne: (reader: WireReader) => string): string[] {
  const reader = new WireReader(bytes);
  const list: string[] = [];
  while (!reader.isDone) list.push(readOne(reader));
  return list;
}

function readOption(reader: WireReader): string {
  const [name, data] = [reader.text(), new WireReader(reader.string())];
  if (data.isDone) return name;
  const isText = data.bytes.length >= 4 && data.uint32() === data.bytes.length - 4;
  return `${name} ${isText ? new WireReader(data.bytes).text() : `(${data.bytes.length} bytes)`}`;
}

/** Nothing if the blob is a plain key. */
export function readSshCertificate(blob: Bytes): SshCertificate | undefined {
  const reader = new WireReader(blob);
  const type = reader.text();
  if (!type.endsWith(SUFFIX)) return undefined;

  reader.string();
  const subject = readKeyFields(type.replace(SUFFIX, type.startsWith('sk-') ? '@openssh.com' : ''), reader);
  const [serial, role, keyId] = [reader.uint64(), reader.uint32(), reader.text()];
  const principals = readList(reader.string(), (list) => list.text());
  const [validAfter, validBefore] = [reader.uint64(), reader.uint64()];
  const [criticalOptions, extensions] = [readList(reader.string(), readOption), readList(reader.string(), readOption)];
  reader.string();
  const authority = readSshPublicKey(reader.string());
  const signed = blob.subarray(0, reader.offset);
  const seal = new WireReader(reader.string());
  if (!reader.isDone || (role !== 1 && role !== 2)) throw damagedSshKey();

  const terms = { serial, keyId, principals, validAfter, validBefore, criticalOptions, extensions };
  const [algorithm, signature] = [seal.text(), seal.string()];
  return { ...terms, subject, role: role === 1 ? 'user' : 'host', authority, signed, algorithm, signature };
}

/** Whether the authority that a certificate names signed it, or nothing if that cannot be told. */
export async function verifySshCertificate({ signed, signature, algorithm, authority }: SshCertificate) {
  const scheme = SCHEMES.get(algorithm);
  if (!scheme || !authority.key) return undefined;
  if (scheme.family !== 'ECDSA') return verifySignature(signed, signature, authority.key, scheme);
  const numbers = new WireReader(signature);
  const der = writeSequence(writeInteger(numbers.mpint()), writeInteger(numbers.mpint()));
  return verifySignature(signed, der, authority.key, scheme);
}
