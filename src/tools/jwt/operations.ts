import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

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

const keyOptions = {
  key: text({
    label: 'Key',
    secret: true,
    required: true,
    document: 'text',
    placeholder: 'A secret, PEM, JWK or JWKS',
  }),
  keyEncoding: choice({
    label: 'Secret as',
    help: 'How an HMAC secret is written.',
    choices: [
      ['utf8', 'Text'],
      ['hex', 'Hex'],
      ['base64', 'Base64'],
    ],
  }),
};

export const verifyOptions = {
  ...keyOptions,
  now: text({ label: 'Check at', help: 'A date to use in place of the clock.', placeholder: 'Now' }),
  leeway: integer({
    label: 'Leeway',
    help: 'How far the clocks may differ.',
    unit: 'seconds',
    default: 0,
    min: 0,
    advanced: true,
  }),
  issuer: text({ label: 'Issuer', help: 'What "iss" must be.', placeholder: 'Any', advanced: true }),
  audience: text({ label: 'Audience', help: 'What "aud" must be or hold.', placeholder: 'Any', advanced: true }),
};

export const signOptions = {
  ...keyOptions,
  algorithm: choice({
    label: 'Algorithm',
    choices: [
      'HS256',
      'HS384',
      'HS512',
      'RS256',
      'RS384',
      'RS512',
      'PS256',
      'PS384',
      'PS512',
      'ES256',
      'ES384',
      'ES512',
      'EdDSA',
      'Ed25519',
    ],
  }),
  expiresIn: integer({
    label: 'Expires in',
    help: 'Sets "iat" to now, and "exp" to this much later.',
    unit: 'seconds',
    min: 1,
    max: 1e10,
  }),
  header: text({ label: 'More header fields', document: 'json', placeholder: '{"kid": "2026-01"}', advanced: true }),
};

const jwtDecode = defineOperation({
  id: 'jwt-decode',
  title: 'Decode a JWT',
  summary: "Read a token's header and payload, without checking its signature.",
  keywords: ['json web token', 'bearer', 'claims'],
  input: 'text',
  output: 'json',
  options: { payloadOnly: boolean({ label: 'Payload only', help: 'Leave out the header.', advanced: true }) },
  examples: [{ input: SAMPLE_TOKEN, output: /"tenant": 12345678901234567890,/ }],
  detect: async ({ text = '', isWhole }) =>
    isWhole && /^[^.]{0,100}\be[wy][\w\s=-]{8,2000}/.test(text)
      ? (await import('./token')).detectToken(text)
      : undefined,
  run: async (token, { payloadOnly }, { warn }) => (await import('./decode')).decodeToken(token, payloadOnly, warn),
});

export const jwtVerify = defineOperation({
  id: 'jwt-verify',
  title: 'Verify a JWT',
  summary: "Check a token's signature and times, and give every reason why it is not valid.",
  keywords: ['json web token', 'validate', 'signature', 'jwks'],
  input: 'text',
  output: 'json',
  options: verifyOptions,
  random: true,
  examples: [
    { input: SAMPLE_TOKEN, config: { ...SAMPLE_KEY, now: '2026-06-01T00:00:00Z' }, output: /"valid": true/ },
    { input: SAMPLE_TOKEN, config: { ...SAMPLE_KEY, now: '2036-01-01T00:53:00Z' }, output: /expired 53 minutes ago/ },
  ],
  run: async (token, options, { warn }) => (await import('./verify')).verifyToken(token, options, warn),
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
  run: async (payload, options, { warn }) => (await import('./sign')).signToken(payload, options, warn),
});

export const operations = [jwtDecode, jwtVerify, jwtSign];
