// A self-signed certificate (RFC 5280) or a request (RFC 2986).
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import {
  BIT_STRING,
  CONTEXT,
  readSequence,
  SET,
  writeBits,
  writeDer,
  writeIdentified,
  writeInteger,
  writeObjectId,
  writeOctets,
  writeSequence,
} from '~/formats/crypto/der';
import { HASHES } from '~/formats/crypto/hashes';
import type { Key } from '~/formats/crypto/keys/key';
import { writeDerKey, writeSpki } from '~/formats/crypto/keys/pkcs';
import { writePem } from '~/formats/crypto/pem';
import { randomBytes } from '~/formats/crypto/random';
import { writeTime } from '~/formats/crypto/x509/time';
import { toBigInt } from '~/formats/number/big-integer';
import type { Part } from './choose';
import { type AlternativeName, MOST_COMMON_NAME, readHostName, readNames, readSubject, writeSubject } from './names';
import type { certificateOptions } from './options';
import { loadSigner, type Signer } from './signer';

type Options = Values<typeof certificateOptions>;

const DAY = 86_400_000;
const TRUE = Uint8Array.of(0x01, 1, 0xff);
const EXTENSION_REQUEST = '1.2.840.113549.1.9.14';
const TLS_USAGES = ['1.3.6.1.5.5.7.3.1', '1.3.6.1.5.5.7.3.2'];
const KEY_IDENTIFIER = 0x80;

/** Each as its count of unused bits, and its bits. */
const KEY_USAGES = { signing: [7, 0x80], signingAndEncrypting: [5, 0xa0], authority: [1, 0x86] };

const extension = (id: string, value: Bytes, isCritical = false) =>
  writeIdentified(id, ...(isCritical ? [TRUE] : []), writeOctets(value));

function listExtensions(key: Key, names: AlternativeName[], { kind, authority }: Options) {
  const usage = KEY_USAGES[authority ? 'authority' : key.curve ? 'signing' : 'signingAndEncrypting'];
  const extensions = [
    extension('2.5.29.19', authority ? writeSequence(TRUE) : writeSequence(), true),
    extension('2.5.29.15', writeDer(BIT_STRING, Uint8Array.from(usage)), true),
  ];
  if (!authority) extensions.push(extension('2.5.29.37', writeSequence(...TLS_USAGES.map(writeObjectId))));
  if (names.length > 0) extensions.push(extension('2.5.29.17', writeSequence(...names.map(({ der }) => der))));
  if (kind === 'request') return writeSequence(...extensions);

  const id = HASHES.sha1.digest(readSequence(writeSpki(key))[1]?.body.subarray(1) ?? new Uint8Array());
  const ids = [
    extension('2.5.29.14', writeOctets(id)),
    extension('2.5.29.35', writeSequence(writeDer(KEY_IDENTIFIER, id))),
  ];
  return writeSequence(...extensions, ...ids);
}

/** Each of the subject and the names fills in for the other, since browsers go by the names alone. */
function readIdentity(options: Options, { note }: Context) {
  const [subject, names] = [readSubject(options.subject), readNames(options.names)];
  const commonName = subject.find(({ type }) => type === 'CN')?.value ?? '';
  const isAddress = /^localhost$|^\d{1,3}(\.\d{1,3}){3}$/.test(commonName) || readHostName(commonName)?.includes('.');
  if (names.length === 0 && isAddress && !options.authority) {
    names.push(...readNames(commonName));
    note('Names', `${commonName}, from the subject`);
  }
  const short = names.find(({ text }) => text.length <= MOST_COMMON_NAME);
  if (subject.length === 0 && short) subject.push({ type: 'CN', value: short.text });
  if (subject.length > 0) return { subject: writeSubject(subject), names };
  throw new OperationError('Give a subject, or a name of at most 64 characters, such as localhost.', {
    option: 'names',
  });
}

function listFields({ key, algorithm }: Signer, subject: Bytes, extensions: Bytes, { kind, days }: Options) {
  if (kind === 'request') {
    const attributes = writeDer(CONTEXT, writeIdentified(EXTENSION_REQUEST, writeDer(SET, extensions)));
    return [writeInteger(0), subject, writeSpki(key), attributes];
  }
  const now = Date.now();
  const validity = writeSequence(writeTime(now), writeTime(now + days * DAY));
  const head = [writeDer(CONTEXT, writeInteger(2)), writeInteger(toBigInt(randomBytes(16)) + 1n), algorithm];
  return [...head, subject, validity, subject, writeSpki(key), writeDer(CONTEXT + 3, extensions)];
}

/** The certificate or request, and its key if that is new. */
export async function createCertificate(options: Options, context: Context): Promise<Part[]> {
  const { subject, names } = readIdentity(options, context);
  const signer = await loadSigner(options, context.warn);
  const signed = writeSequence(...listFields(signer, subject, listExtensions(signer.key, names, options), options));
  const der = writeSequence(signed, signer.algorithm, writeBits(await signer.sign(signed)));

  const detail = names.map(({ text }) => text).join(', ');
  const made =
    options.kind === 'request'
      ? { title: 'Request', fileName: 'request.csr', text: writePem('CERTIFICATE REQUEST', der), detail }
      : { title: 'Certificate', fileName: 'certificate.pem', text: writePem('CERTIFICATE', der), detail };
  if (!signer.isNew) return [made];
  const text = writePem('PRIVATE KEY', writeDerKey(signer.key));
  return [made, { title: 'Private key', fileName: 'private-key.pem', text, isSecret: true }];
}
