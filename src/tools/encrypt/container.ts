// A stored format, set out in docs/tools/security.md. What version 1 wrote must always open.
import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { ARGON2_COST, deriveArgon2, describeArgon2Cost } from '~/formats/crypto/argon2';
import { randomBytes } from '~/formats/crypto/random';
import { MOST_MESSAGE_BYTES, TAG_BYTES } from './cipher-text';
import { runGcm } from './gcm';

const PREFIX = 'toolroll.v1.';

/** Where each field of the header starts. */
const MEMORY = 0;
const PASSES = 4;
const LANES = 5;
const SALT = 6;
const NONCE = 22;
const HEADER_BYTES = 34;

async function parametersOf(header: Bytes, passphrase: string, { note }: Context) {
  const view = new DataView(header.buffer, header.byteOffset);
  const cost = { memoryKib: view.getUint32(MEMORY), passes: view.getUint8(PASSES), lanes: view.getUint8(LANES) };
  // One keyboard writes "é" as one code point, and another as two.
  const password = encodeUtf8(passphrase.normalize('NFC'));
  const key = await deriveArgon2(password, {
    ...cost,
    variant: 'argon2id',
    salt: header.slice(SALT, NONCE),
    length: 32,
  });

  note('Cipher', 'AES-256-GCM');
  note('Key', `Argon2id, ${describeArgon2Cost(cost)}`);
  return { key, iv: header.slice(NONCE), aad: concatBytes([encodeUtf8(PREFIX), header]) };
}

export async function seal(message: Bytes, passphrase: string, context: Context): Promise<string> {
  checkSize(message.length, MOST_MESSAGE_BYTES);
  const header = randomBytes(HEADER_BYTES);
  const view = new DataView(header.buffer);
  view.setUint32(MEMORY, ARGON2_COST.memoryKib);
  view.setUint8(PASSES, ARGON2_COST.passes);
  view.setUint8(LANES, ARGON2_COST.lanes);

  const sealed = await runGcm('encrypt', message, await parametersOf(header, passphrase, context));
  return PREFIX + encodeBase64(concatBytes([header, sealed]), { urlSafe: true });
}

function readBody(text: string): Bytes {
  const [prefix, version] = /^\s*toolroll\.v(\d{1,9})\./.exec(text) ?? [];
  if (prefix === undefined) {
    throw new OperationError(
      `This does not start with "${PREFIX}", nor with the "U2FsdGVk" or "Salted__" of OpenSSL and CryptoJS. For other ciphertext, use its cipher with its key and IV.`,
    );
  }
  if (version !== '1') {
    throw new OperationError(`This container is of version ${version}, and this Toolroll reads 1. Update Toolroll.`);
  }

  // Blanking the prefix keeps the positions in errors true.
  const body = decodeBase64(prefix.replace(/\S/g, ' ') + text.slice(prefix.length));
  if (body.length < HEADER_BYTES + TAG_BYTES) throw new OperationError('This is cut short. Copy the whole of it.');
  return body;
}

export async function open(text: string, passphrase: string, context: Context): Promise<Bytes> {
  const body = readBody(text);
  const parameters = await parametersOf(body.subarray(0, HEADER_BYTES), passphrase, context);
  return runGcm('decrypt', body.subarray(HEADER_BYTES), parameters).catch(() => {
    throw new OperationError('The passphrase is wrong, or the encrypted text was cut or altered.', {
      option: 'passphrase',
    });
  });
}
