// SSH public keys: RFC 4253 (section 6.6), RFC 5656, RFC 8709, and OpenSSH's PROTOCOL.u2f.
import { md5 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { type Bytes, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { encodeBase64 } from '../../base64/base64';
import { encodeHex } from '../../hex/hex';
import { writeBits, writeIdentified, writeInteger, writeSequence } from '../der';
import { type Curve, ED25519, P256, P384, P521 } from '../keys/curves';
import { type Key, makeCurveKey, makeRsaKey } from '../keys/key';
import { writeSpki } from '../keys/pkcs';
import { damagedSshKey, WireReader, writeFields } from './wire';

export interface SshPublicKey {
  /** "ssh-ed25519". */
  type: string;
  /** The key on the wire, which is what a fingerprint is taken of. */
  blob: Bytes;
  spki: Bytes;
  /** Absent for DSA. */
  key?: Key;
}

const DSA = '1.2.840.10040.4.1';

const CURVE_TYPES = new Map<string, Curve>([
  ['ssh-ed25519', ED25519],
  ['ecdsa-sha2-nistp256', P256],
  ['ecdsa-sha2-nistp384', P384],
  ['ecdsa-sha2-nistp521', P521],
  ['sk-ssh-ed25519@openssh.com', ED25519],
  ['sk-ecdsa-sha2-nistp256@openssh.com', P256],
]);

/** Its private half lies in a FIDO device. */
export const isSecurityKey = (type: string) => type.startsWith('sk-');

const sshNameOf = ({ name }: Curve) => name.replace('P-', 'nistp');

/** Reads the fields that follow a key's type. */
export function readKeyFields(type: string, reader: WireReader): SshPublicKey {
  const start = reader.offset;
  const curve = CURVE_TYPES.get(type);
  const blob = () => concatBytes([writeFields(type), reader.bytes.subarray(start, reader.offset)]);

  if (type === 'ssh-dss') {
    const parameters = writeSequence(...[reader.mpint(), reader.mpint(), reader.mpint()].map(writeInteger));
    const spki = writeSequence(writeIdentified(DSA, parameters), writeBits(writeInteger(reader.mpint())));
    return { type, blob: blob(), spki };
  }
  if (type === 'ssh-rsa') {
    const [e, n] = [reader.mpint(), reader.mpint()];
    const key = makeRsaKey(n, e);
    // OpenSSH takes its fingerprint of the shortest spelling of each number.
    return { type, blob: writeFields(type, e, n), spki: writeSpki(key), key };
  }
  if (!curve) throw new OperationError(`An SSH key of the type ${quote(type)} cannot be read here.`);
  if (curve.ecdsa && reader.text() !== sshNameOf(curve)) throw damagedSshKey();
  const key = makeCurveKey(curve, { point: reader.string() });
  if (isSecurityKey(type)) reader.string();
  return { type, blob: blob(), spki: writeSpki(key), key };
}

export function readSshPublicKey(blob: Bytes): SshPublicKey {
  const reader = new WireReader(blob);
  const key = readKeyFields(reader.text(), reader);
  if (!reader.isDone) throw damagedSshKey();
  return key;
}

/** Nothing for a curve that SSH does not use. */
export function toSshPublicKey(key: Key): SshPublicKey | undefined {
  const type = key.curve ? [...CURVE_TYPES].find(([, curve]) => curve === key.curve)?.[0] : 'ssh-rsa';
  if (!type) return undefined;
  const fields = key.curve ? [...(key.curve.ecdsa ? [sshNameOf(key.curve)] : []), key.point] : [key.e, key.n];
  return { type, blob: writeFields(type, ...fields), spki: writeSpki(key), key };
}

/** As `ssh-keygen -l` prints them, by default and with `-E md5`. */
export function sshFingerprintsOf({ blob }: SshPublicKey): { sha256: string; md5: string } {
  return {
    sha256: `SHA256:${encodeBase64(sha256(blob)).replace(/=+$/, '')}`,
    md5: `MD5:${encodeHex(md5(blob)).replace(/..(?!$)/g, '$&:')}`,
  };
}
