// Signature algorithms: RFC 3279, RFC 4055, RFC 5758 and RFC 8410.
import { CONTEXT, type DerElement, readDer, readIdentified, readInteger, readSequence } from '../der';
import { findHash, type Hash, HASHES } from '../hashes';
import type { Scheme } from '../keys/signature';

const PKCS1 = '1.2.840.113549.1.1';
const ECDSA = '1.2.840.10045.4';
const PSS = `${PKCS1}.10`;
const MGF1 = `${PKCS1}.8`;

const SCHEMES = new Map<string, Scheme>([
  [`${PKCS1}.4`, { family: 'RSA', hash: HASHES.md5 }],
  [`${PKCS1}.5`, { family: 'RSA', hash: HASHES.sha1 }],
  [`${PKCS1}.11`, { family: 'RSA', hash: HASHES.sha256 }],
  [`${PKCS1}.12`, { family: 'RSA', hash: HASHES.sha384 }],
  [`${PKCS1}.13`, { family: 'RSA', hash: HASHES.sha512 }],
  [`${PKCS1}.14`, { family: 'RSA', hash: HASHES.sha224 }],
  [`${ECDSA}.1`, { family: 'ECDSA', hash: HASHES.sha1 }],
  [`${ECDSA}.3.1`, { family: 'ECDSA', hash: HASHES.sha224 }],
  [`${ECDSA}.3.2`, { family: 'ECDSA', hash: HASHES.sha256 }],
  [`${ECDSA}.3.3`, { family: 'ECDSA', hash: HASHES.sha384 }],
  [`${ECDSA}.3.4`, { family: 'ECDSA', hash: HASHES.sha512 }],
  ['1.3.101.112', { family: 'Ed25519' }],
]);

const UNCHECKED_NAMES = new Map([
  ['1.3.101.113', 'Ed448'],
  ['1.2.840.10040.4.3', 'DSA with SHA-1'],
  ['2.16.840.1.101.3.4.3.2', 'DSA with SHA-256'],
]);

function readPss(parameters: DerElement | undefined): Scheme | undefined {
  const fields = readSequence(parameters?.whole);
  const [hashField, maskField, saltField] = [0, 1, 2].map(
    (number) => readDer(fields.find(({ tag }) => tag === CONTEXT + number)?.body)[0],
  );
  const hashIn = (field: DerElement | undefined) => (field ? findHash(readIdentified(field)[0]) : HASHES.sha1);
  const [maskId, maskParameters] = maskField ? readIdentified(maskField) : [MGF1];
  const [hash, maskHash] = [hashIn(hashField), hashIn(maskParameters)];
  if (!hash || !maskHash || maskId !== MGF1) return undefined;
  return { family: 'RSA', hash, pss: { maskHash, saltLength: Number(readInteger(saltField) ?? 20) } };
}

/** Its name, and how to check it if that can be done here. */
export function readAlgorithm(identifier: DerElement | undefined): { name: string; scheme?: Scheme } {
  const [id, parameters] = readIdentified(identifier);
  if (id === PSS) return { name: 'RSA-PSS', scheme: readPss(parameters) };
  const scheme = SCHEMES.get(id);
  if (!scheme) return { name: UNCHECKED_NAMES.get(id) ?? id };
  return { name: scheme.family === 'Ed25519' ? scheme.family : `${scheme.family} with ${scheme.hash.name}`, scheme };
}

export function idOfScheme(family: 'RSA' | 'ECDSA', hash: Hash): string {
  for (const [id, scheme] of SCHEMES) if (scheme.family === family && scheme.hash === hash) return id;
  throw new RangeError(`${family} with ${hash.name} has no identifier.`);
}
