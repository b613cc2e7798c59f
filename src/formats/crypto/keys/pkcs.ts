// Keys in ASN.1: SubjectPublicKeyInfo (RFC 5280), PKCS #8 (RFC 5958), PKCS #1 (RFC 8017) and SEC 1 (RFC 5915).
import type { Bytes } from '~/engine/bytes';
import { toBigInt } from '../../number/big-integer';
import { equalBytes } from '../compare';
import {
  BIT_STRING,
  CONTEXT,
  type DerElement,
  OCTET_STRING,
  readDer,
  readIdentified,
  readInteger,
  readSequence,
  writeBits,
  writeDer,
  writeIdentified,
  writeInteger,
  writeObjectId,
  writeOctets,
  writeSequence,
} from '../der';
import { type Curve, CURVES } from './curves';
import { type DerKey, EC_OBJECT_ID, RSA_IDENTIFIER } from './der-key';
import { type CurveKey, damagedKey, type Key, makeCurveKey, makeRsaKey, type RsaKey } from './key';

/** The public key that may follow a private one in PKCS #8, version 2. */
const ATTACHED_PUBLIC_KEY = 0x81;

function readRsa(material: Bytes | undefined, isPrivate: boolean): RsaKey | undefined {
  const numbers = readSequence(material).map(readInteger);
  const [version, n, e, d, p, q] = isPrivate ? numbers : [0n, ...numbers];
  const hasMorePrimes = version === 1n && numbers.length === 10;
  if (hasMorePrimes) return undefined;
  if (!n || !e || (isPrivate && !(d && p && q))) throw damagedKey('RSA', 'a number is missing');

  return makeRsaKey(n, e, isPrivate && d ? { d, p, q } : undefined);
}

/** The last three numbers of an RSA key follow from the others, so a key is still of use when they are wrong. */
export function hasWrongShortcuts({ der }: DerKey, key: Key): boolean {
  if (key.curve || !key.secret) return false;
  const [dp, dq, qi] = readSequence(readSequence(der)[2]?.body).slice(6).map(readInteger);
  return key.secret.dp !== dp || key.secret.dq !== dq || key.secret.qi !== qi;
}

/** LibreSSL, and so the `ssh-keygen` of macOS, spells a curve out where others name it (SEC 1, section C.2). */
function findSpelledCurve(parameters: DerElement | undefined): Curve | undefined {
  const [, field, coefficients, base, order] = readSequence(parameters?.whole);
  const [a, b] = readSequence(coefficients?.whole).map(({ body }) => toBigInt(body));
  const spelled = [readInteger(readIdentified(field)[1]), a, b, readInteger(order)];
  return CURVES.find(({ ecdsa }) => {
    if (!ecdsa || !base) return false;
    const known = ecdsa.Point.CURVE();
    const isSameBase = [true, false].some((isShort) => equalBytes(ecdsa.Point.BASE.toBytes(isShort), base.body));
    return isSameBase && [known.p, known.a, known.b, known.n].every((number, index) => number === spelled[index]);
  });
}

/** The checked numbers of a key, or nothing if its algorithm has no other forms here. */
export function openDerKey({ der, algorithm, curve: curveName, isPrivate }: DerKey): Key | undefined {
  const [identifier, holder, ...rest] = readSequence(der).slice(isPrivate ? 1 : 0);
  const material = holder?.body.subarray(isPrivate ? 0 : 1);
  if (algorithm.startsWith('RSA')) {
    const key = readRsa(material, isPrivate);
    return key && algorithm === 'RSA-PSS' ? { ...key, pss: identifier?.whole } : key;
  }

  const curve =
    algorithm === 'EC' && !curveName
      ? findSpelledCurve(readIdentified(identifier)[1])
      : CURVES.find(({ name }) => name === (algorithm === 'EC' ? curveName : algorithm));
  if (!curve) return undefined;
  if (!isPrivate) return makeCurveKey(curve, { point: material });

  const [secret, ...others] = curve.ecdsa ? readSequence(material).slice(1) : readDer(material);
  if (secret?.tag !== OCTET_STRING) throw damagedKey(curve.name, 'its private half is missing');
  // The point is the only check on the secret, so whatever stands in its place must be one.
  const stated = others.find(({ tag, body }) => tag !== CONTEXT || body[0] === BIT_STRING);
  const point = stated ? readDer(stated.body)[0] : rest.find(({ tag }) => tag === ATTACHED_PUBLIC_KEY);
  if (stated && (stated.tag !== CONTEXT + 1 || !point)) throw damagedKey(curve.name, 'its public half is unreadable');
  return makeCurveKey(curve, { secret: secret.body, point: point?.body.subarray(1) });
}

function identifierOf(key: Key): Bytes {
  if (!key.curve) return key.pss ?? RSA_IDENTIFIER;
  return key.curve.ecdsa ? writeSequence(EC_OBJECT_ID, writeObjectId(key.curve.id)) : writeIdentified(key.curve.id);
}

/** Private if the key is. */
export function writePkcs1({ n, e, secret }: RsaKey): Bytes {
  const numbers = secret ? [0n, n, e, secret.d, secret.p, secret.q, secret.dp, secret.dq, secret.qi] : [n, e];
  return writeSequence(...numbers.map(writeInteger));
}

export function writeSec1({ curve, point }: CurveKey, secret: Bytes, { namesCurve = true } = {}): Bytes {
  const name = namesCurve ? [writeDer(CONTEXT, writeObjectId(curve.id))] : [];
  return writeSequence(writeInteger(1), writeOctets(secret), ...name, writeDer(CONTEXT + 1, writeBits(point)));
}

export function writeSpki(key: Key): Bytes {
  return writeSequence(identifierOf(key), writeBits(key.curve ? key.point : writePkcs1({ n: key.n, e: key.e })));
}

/** PKCS #8 for a private key, and SubjectPublicKeyInfo for a public one. */
export function writeDerKey(key: Key): Bytes {
  const wrap = (material: Bytes) => writeSequence(writeInteger(0), identifierOf(key), writeOctets(material));
  if (!key.secret) return writeSpki(key);
  if (!key.curve) return wrap(writePkcs1(key));
  return wrap(key.curve.ecdsa ? writeSec1(key, key.secret, { namesCurve: false }) : writeOctets(key.secret));
}
