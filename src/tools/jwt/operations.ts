import { defineOperation, type Sample } from '~/engine/operation';
import { boolean } from '~/engine/options';
import { decryptOptions, signOptions, verifyOptions, whichOption } from './options';

const SAMPLE_KEY = { key: 'a-sample-secret-of-32-characters' };
const SAMPLE_TOKEN =
  'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJpc3MiOiJodHRwczovL2F1dGguZXhhbXBsZS5jb20iLCJzdWIiOiJiaWxsaW5nLXNlcnZpY2UiLCJhdWQiOiJvcmRlcnMtYXBpIiwic2NvcGUiOiJvcmRlcnM6cmVhZCIsInRlbmFudCI6MTIzNDU2Nzg5MDEyMzQ1Njc4OTAsImlhdCI6MTc2NzIyNTYwMCwiZXhwIjoyMDgyNzU4NDAwfQ.kLda38Bund6BBheaL0KWyxOOM00MFCqqNqHFpnTbkck';
const SAMPLE_PAYLOAD = `{
  "iss": "https://auth.example.com",
  "sub": "billing-service",
  "aud": "orders-api",
  "scope": "orders:read",
  "tenant": 12345678901234567890,
  "iat": 1767225600,
  "exp": 2082758400
}`;

const detector =
  (isEncrypted: boolean) =>
  async ({ text = '', isWhole }: Sample) =>
    isWhole && /e[wy][\w\s=-]{8}|ZX[ld]|V5S|leU|"ciphertext"/.test(text)
      ? (await import('./choose')).detectToken(text, isEncrypted)
      : undefined;

const jwtDecode = defineOperation({
  id: 'jwt-decode',
  title: 'Decode a JWT',
  summary: "Read a token's header and payload, without checking its signature.",
  keywords: ['json web token', 'bearer', 'claims'],
  input: 'text',
  output: 'json',
  options: {
    payloadOnly: boolean({ label: 'Payload only', help: 'Leave out the header.', advanced: true }),
    which: whichOption,
  },
  examples: [{ input: SAMPLE_TOKEN, output: /"tenant": 12345678901234567890,/ }],
  detect: detector(false),
  run: async (text, options, context) => (await import('./decode')).decodeToken(text, options, context),
});

export const jwtVerify = defineOperation({
  id: 'jwt-verify',
  title: 'Verify a JWT',
  summary: "Check a token's signature and times, and give every reason why it is not valid.",
  keywords: ['json web token', 'validate', 'signature', 'jwks'],
  input: 'text',
  output: 'json',
  options: verifyOptions,
  isCheck: true,
  random: true,
  examples: [
    { input: SAMPLE_TOKEN, config: { ...SAMPLE_KEY, now: '2026-06-01T00:00:00Z' }, output: /"valid": true/ },
    { input: SAMPLE_TOKEN, config: { ...SAMPLE_KEY, now: '2036-01-01T00:53:00Z' }, output: /expired 53 minutes ago/ },
  ],
  run: async (text, options, context) => (await import('./verify')).verifyToken(text, options, context),
});

export const jwtSign = defineOperation({
  id: 'jwt-sign',
  title: 'Sign a JWT',
  summary: 'Sign a JSON payload, keeping its key order and every digit.',
  keywords: ['json web token', 'create', 'encode'],
  input: 'text',
  inputFormat: 'json',
  options: signOptions,
  random: true,
  examples: [{ input: SAMPLE_PAYLOAD, config: SAMPLE_KEY, output: SAMPLE_TOKEN }],
  run: async (payload, options, context) => (await import('./sign')).signToken(payload, options, context),
});

export const jwtDecrypt = defineOperation({
  id: 'jwt-decrypt',
  title: 'Decrypt a JWT',
  summary: 'Read an encrypted token (JWE) with a private key, a secret or a password.',
  keywords: ['json web encryption', 'jwe', 'jose'],
  input: 'text',
  output: 'json',
  options: decryptOptions,
  examples: [
    {
      input:
        'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..YJoLwB5UlU0xgErV.Sico5t1ltPmLU-R8ysnr1BvNeFOwH9pc9--i8lgH45LKpxVxoKPqG5p7.Q6A9Tdmiwj64wrKEU4IqVw',
      config: SAMPLE_KEY,
      output: /"sub": "billing-service"/,
    },
  ],
  detect: detector(true),
  run: async (text, options, context) => (await import('./decrypt')).decryptToken(text, options, context),
});

export const operations = [jwtDecode, jwtVerify, jwtSign, jwtDecrypt];
