import type { Config, Step } from '~/engine/steps';
import type { Arguments, Translation } from './arguments';
import { FROM_HEX } from './cryptography';
import { FOUR_SPACES } from './data';
import { KEY_IS_SECRET, NUMBERS, REPORT } from './differences';

const JWT_ALGORITHMS = ['HS', 'RS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`));
const DESCRIBE: Step = { id: 'certificate-decode' };
const PEM_LINES = 'Lines of PEM end in LF here, and in CRLF in CyberChef.';
const ONE_KEY =
  'The input is one key here, of more types and formats than CyberChef reads. CyberChef converts each of several.';

function describeCertificate(args: Arguments): Step[] {
  const before = args.choice('Input format', {
    PEM: [],
    'DER Hex': [FROM_HEX],
    Base64: [{ id: 'base64-decode' }],
    Raw: [],
  });
  args.differs(REPORT);
  return [...before, DESCRIBE];
}

/** A private key stays private. The second step runs unless the first has, which `converted` tells. */
function convertKey(to: string, isPrivate: string, converted: string): Step[] {
  return [
    { id: 'key-convert', config: { to, part: 'private' }, when: { pattern: isPrivate } },
    { id: 'key-convert', config: { to, part: 'public' }, when: { pattern: converted, invert: true } },
  ];
}

function publicKey(args: Arguments): Step[] {
  args.differs(PEM_LINES, ONE_KEY);
  return [{ id: 'key-convert', config: { to: 'pem', part: 'public' } }];
}

function keyPair(args: Arguments, config: Config): Step[] {
  args.only('Output Format', 'PEM');
  args.differs('The private key comes first here, as PKCS #8, and lines end in LF.');
  return [{ id: 'key-pair', config }];
}

/** CyberChef's operations on tokens, keys and certificates. */
export const credentials: Record<string, Translation> = {
  'JWT Sign'(args) {
    const key = args.text('Private/Secret Key', 'secret');
    const algorithm = args.choice('Signing algorithm', Object.fromEntries(JWT_ALGORITHMS.map((name) => [name, name])));
    const header = args.text('Header', '{}');
    args.differs(
      KEY_IS_SECRET,
      NUMBERS,
      'The payload is signed as it is. CyberChef adds "iat" where it is missing, and refuses an RSA key under 2048 bits.',
    );
    return [{ id: 'jwt-sign', config: { key, algorithm, header: header === '{}' ? '' : header } }];
  },
  'JWT Verify'(args) {
    args.differs(KEY_IS_SECRET, NUMBERS);
    return [
      { id: 'jwt-verify', config: { key: args.text('Public/Secret Key', 'secret') } },
      { id: 'jq', config: { filter: 'if .valid then .payload else error(.reasons | join(" ")) end' } },
      { id: 'json-format', config: FOUR_SPACES },
    ];
  },
  'Generate TOTP'(args) {
    args.text('Name');
    const digits = args.integer('Code length', 6, 6, 8);
    args.only('Epoch offset (T0)', 0);
    args.differs(
      'The result is the code alone, without the otpauth link, so "Name" is not used, and an empty secret is an error.',
    );
    return [{ id: 'totp', config: { digits, period: args.integer('Interval (T1)', 30, 1) } }];
  },
  'PEM to JWK'(args) {
    args.only('Set key ID (kid) to RFC 7638 thumbprint', false);
    args.differs(ONE_KEY, 'The members of the key may come in another order.');
    return [...convertKey('jwk', 'PRIVATE KEY-----', '^\\{'), { id: 'json-minify' }];
  },
  'JWK to PEM'(args) {
    args.differs(PEM_LINES, ONE_KEY);
    return convertKey('pem', '"d"\\s*:', '^-----BEGIN PRIVATE');
  },
  'Public Key from Private Key': publicKey,
  'Public Key from Certificate': publicKey,
  'Generate RSA Key Pair': (args) =>
    keyPair(args, { algorithm: 'rsa', bits: args.choice('RSA Key Length', { 2048: '2048', 4096: '4096' }, '1024') }),
  'Generate ECDSA Key Pair'(args) {
    const curve = args.choice('Elliptic Curve', { 'P-256': 'P-256', 'P-384': 'P-384', 'P-521': 'P-521' });
    return keyPair(args, { algorithm: 'ec', curve });
  },
  'Parse X.509 certificate': describeCertificate,
  'Parse X.509 CRL': describeCertificate,
  'Parse CSR': describeCertificate,
  'Parse SSH Host Key'(args) {
    args.choice('Input Format', { Auto: '', Base64: '' });
    args.differs(REPORT, 'The key must follow its type here, as in a .pub file.');
    return [DESCRIBE];
  },
};
