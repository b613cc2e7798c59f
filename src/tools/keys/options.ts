import { boolean, choice, integer, text } from '~/engine/options';

const password = text({ label: 'Password', help: 'Opens an encrypted key or a PKCS #12 file.', secret: true });

export const convertOptions = {
  to: choice({
    label: 'To',
    help: 'PEM and DER are SubjectPublicKeyInfo for a public key, and PKCS #8 for a private one.',
    choices: [
      ['pem', 'PEM'],
      ['jwk', 'JWK'],
      ['openssh', 'OpenSSH'],
      ['pkcs1', 'PKCS #1 (RSA)'],
      ['sec1', 'SEC 1 (EC)'],
      ['der', 'DER'],
    ],
    alias: (spelled) => (spelled === 'ssh' ? 'openssh' : undefined),
  }),
  part: choice({
    label: 'Part',
    choices: [
      ['public', 'Public'],
      ['private', 'Private'],
    ],
  }),
  password,
  newPassword: text({
    label: 'New password',
    help: 'Encrypts the private key that is written.',
    secret: true,
    placeholder: 'None',
    when: { part: ['private'] },
  }),
  derivation: choice({
    label: 'Derivation',
    help: 'How the new password becomes a key. Fewer programs read scrypt.',
    choices: [['pbkdf2', 'PBKDF2'], 'scrypt'],
    when: { part: ['private'], to: ['pem', 'der'] },
    advanced: true,
  }),
  name: text({
    label: 'Name',
    help: 'The comment of an OpenSSH key, or the "kid" of a JWK.',
    placeholder: 'As it is',
    when: { to: ['jwk', 'openssh'] },
    advanced: true,
  }),
};

export const extractOptions = {
  password,
  part: choice({
    label: 'Part',
    choices: [
      ['all', 'All'],
      ['certificates', 'Certificates'],
      ['key', 'Key'],
    ],
  }),
};

export const bundleOptions = {
  password: text({ label: 'Password', help: 'Protects the new file.', secret: true }),
  encryption: choice({
    label: 'Encryption',
    help: 'Legacy is 3DES and SHA-1, for systems that call the password of a modern file wrong.',
    choices: [
      ['modern', 'AES-256'],
      ['legacy', 'Legacy'],
    ],
  }),
  keyPassword: { ...password, label: "Key's password" },
  name: text({ label: 'Alias', help: 'The name that a key store lists it under.', advanced: true }),
};

export const certificateOptions = {
  kind: choice({
    label: 'Kind',
    choices: [
      ['self-signed', 'Self-signed'],
      ['request', 'Request'],
    ],
  }),
  names: text({
    label: 'Names',
    help: 'Host names, IP addresses, email addresses and URIs, between commas.',
    placeholder: 'example.com, *.example.com, 127.0.0.1',
  }),
  subject: text({
    label: 'Subject',
    help: 'As "C=SE, O=Example, CN=example.com" or "/C=SE/CN=example.com".',
    placeholder: 'CN= the first name',
  }),
  days: integer({
    label: 'Valid for',
    unit: 'days',
    default: 365,
    min: 1,
    max: 36_500,
    when: { kind: ['self-signed'] },
  }),
  authority: boolean({ label: 'Can sign certificates', help: 'Makes it a certificate authority.' }),
  key: text({
    label: 'Private key',
    help: 'Without one, a new key is made and given with the result.',
    secret: true,
    document: 'pem',
    placeholder: 'Paste one, or leave this empty for a new key',
  }),
  password,
  algorithm: choice({
    label: 'New key',
    choices: [
      ['p256', 'EC P-256'],
      ['p384', 'EC P-384'],
      ['rsa2048', 'RSA 2048'],
      ['rsa3072', 'RSA 3072'],
      ['rsa4096', 'RSA 4096'],
      ['ed25519', 'Ed25519'],
    ],
  }),
};

const HASHES = [
  ['sha256', 'SHA-256'],
  ['sha1', 'SHA-1'],
  ['sha224', 'SHA-224'],
  ['sha384', 'SHA-384'],
  ['sha512', 'SHA-512'],
] as const;

export const rsaOptions = {
  padding: choice({
    label: 'Padding',
    help: 'PKCS #1 v1.5 is for old systems only.',
    choices: [
      ['oaep', 'OAEP'],
      ['pkcs1', 'PKCS #1 v1.5'],
    ],
  }),
  hash: choice({ label: 'Hash', choices: HASHES, when: { padding: ['oaep'] } }),
  maskHash: choice({
    label: 'Mask hash',
    help: 'The hash of MGF1. Java keeps to SHA-1 here unless it is told otherwise.',
    choices: [['same', 'The same'], ...HASHES],
    when: { padding: ['oaep'] },
    advanced: true,
  }),
  key: text({ label: 'Key', secret: true, required: true, document: 'pem', placeholder: 'PEM, a JWK or an SSH key' }),
  password,
};

export const encryptOptions = {
  ...rsaOptions,
  encoding: choice({
    label: 'Output',
    choices: [
      ['base64', 'Base64'],
      ['hex', 'Hex'],
      ['raw', 'Bytes'],
    ],
  }),
};
