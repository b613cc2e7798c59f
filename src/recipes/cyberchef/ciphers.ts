import { OperationError } from '~/engine/errors';
import type { Config, Step } from '~/engine/steps';
import { type Arguments, type Translation, unsupported } from './arguments';
import { ENCODINGS, FROM_HEX, MODES, readKey, TO_HEX } from './cryptography';
import { KEY_IS_SECRET, STRICT, UTF8 } from './differences';
import { readAsHex } from './keys';

const SPACED_HEX: Step = { id: 'hex-encode', config: { separator: ' ' } };

/** How CryptoJS makes bytes of a text, and a text of bytes. */
function cryptoJsFormats(direction: 'read' | 'write'): Record<string, Step[]> {
  const [binary, charset] = direction === 'read' ? ['decode', 'encode'] : ['encode', 'decode'];
  const inCharset = (name: string) => [{ id: `charset-${charset}`, config: { charset: name } }];
  return {
    Latin1: [],
    UTF8: [],
    UTF16: inCharset('utf-16be'),
    UTF16LE: inCharset('utf-16le'),
    UTF16BE: inCharset('utf-16be'),
    Hex: [{ id: `hex-${binary}` }],
    Base64: [{ id: `base64-${binary}` }],
  };
}

/** A stream cipher undoes itself. Recipes mostly decrypt, and that operation does not warn against the cipher. */
const streamCipher = (config: Config): Step => ({ id: 'cipher-decrypt', config });

function rc4(drops: boolean): Translation {
  return (args) => {
    const key = readKey(args, 'Passphrase');
    const before = args.choice('Input format', cryptoJsFormats('read'));
    const after = args.choice('Output format', cryptoJsFormats('write'));
    const drop = drops ? 4 * args.integer('Number of dwords to drop', 192, 0, 250_000) : 0;
    args.differs(UTF8, STRICT);
    return [...before, streamCipher({ algorithm: 'rc4', key, drop }), ...after];
  };
}

function readBlockCipher(args: Arguments, algorithm: string): Config {
  const key = readKey(args);
  const iv = readAsHex(args, 'IV');
  // CyberChef's RC2 has no choice of mode, and always 128 effective bits.
  if (algorithm === 'rc2') return { algorithm, mode: iv === '' ? 'ecb' : 'cbc', key, iv, effectiveBits: 128 };

  const cipher = args.choice('Mode', MODES);
  if (cipher.mode === 'ctr')
    args.differs("The counter carries past its last four bytes here, and CyberChef's wraps around.");
  if (cipher.mode === 'gcm') throw unsupported('Mode', 'GCM');
  return { algorithm, ...cipher, key, iv: cipher.mode === 'ecb' ? '' : iv };
}

function blockEncrypt(algorithm: string): Translation {
  return (args) => {
    const config = readBlockCipher(args, algorithm);
    const input = args.choice('Input', ENCODINGS);
    const encoding = args.choice('Output', ENCODINGS, 'Hex');
    args.differs(input === 'raw' ? UTF8 : STRICT);
    return [...(input === 'hex' ? [FROM_HEX] : []), { id: 'cipher-encrypt', config: { ...config, encoding } }];
  };
}

function blockDecrypt(algorithm: string): Translation {
  return (args) => {
    const config = { ...readBlockCipher(args, algorithm), encoding: args.choice('Input', ENCODINGS, 'Hex') };
    return [{ id: 'cipher-decrypt', config }, ...(args.choice('Output', ENCODINGS) === 'hex' ? [TO_HEX] : [])];
  };
}

function countedCipher(algorithm: string, nonceSizes: number[]): Translation {
  return (args) => {
    const key = readKey(args);
    const iv = readAsHex(args, 'Nonce');
    // The length of the nonce is what chooses the variant of the cipher here.
    if (iv !== '' && !nonceSizes.includes(iv.length / 2)) {
      throw new OperationError(`"Nonce" must be ${nonceSizes.join(' or ')} bytes.`);
    }
    const counter = args.integer('Counter', 0, 0, 4_000_000_000);
    args.only('Rounds', 20);
    const encoding = args.choice('Input', ENCODINGS, 'Hex');
    args.differs(encoding === 'raw' ? UTF8 : STRICT);
    const step = streamCipher({ algorithm, key, iv, counter, encoding });
    return args.choice('Output', ENCODINGS) === 'hex' ? [step, SPACED_HEX] : [step];
  };
}

function readRsaPadding(args: Arguments): Config {
  const padding = args.choice('Encryption Scheme', { 'RSA-OAEP': 'oaep', 'RSAES-PKCS1-V1_5': 'pkcs1' });
  args.differs(KEY_IS_SECRET);
  if (padding === 'pkcs1') {
    args.pass(1);
    return { padding };
  }
  const hashes = { 'SHA-1': 'sha1', 'SHA-256': 'sha256', 'SHA-384': 'sha384', 'SHA-512': 'sha512' };
  return { padding, hash: args.choice('Message Digest Algorithm', hashes) };
}

/** CyberChef's ciphers other than AES and XOR. */
export const ciphers: Record<string, Translation> = {
  RC4: rc4(false),
  'RC4 Drop': rc4(true),
  'DES Encrypt': blockEncrypt('des'),
  'DES Decrypt': blockDecrypt('des'),
  'Triple DES Encrypt': blockEncrypt('3des'),
  'Triple DES Decrypt': blockDecrypt('3des'),
  'Blowfish Encrypt': blockEncrypt('blowfish'),
  'Blowfish Decrypt': blockDecrypt('blowfish'),
  'RC2 Encrypt': blockEncrypt('rc2'),
  'RC2 Decrypt': blockDecrypt('rc2'),
  Salsa20: countedCipher('salsa20', [8]),
  XSalsa20: countedCipher('salsa20', [24]),
  ChaCha: countedCipher('chacha20', [8, 12]),
  'RSA Encrypt'(args) {
    const key = args.text('RSA Public Key (PEM)');
    return [{ id: 'rsa-encrypt', config: { key, ...readRsaPadding(args), encoding: 'raw' } }];
  },
  'RSA Decrypt'(args) {
    const config = { key: args.text('RSA Private Key (PEM)'), password: args.text('Key Password') };
    return [{ id: 'rsa-decrypt', config: { ...config, ...readRsaPadding(args) } }];
  },
  NOT(args) {
    args.differs(UTF8, 'It is XOR with the key ff, a secret option, which saved pipelines, files and links leave out.');
    return [{ id: 'xor', config: { key: 'ff' } }];
  },
};
