import { defineOperation } from '~/engine/operation';
import { boolean } from '~/engine/options';
import { verifyOptions, signOptions } from './options';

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
  run: async (payload, options, context) => (await import('./sign')).signToken(payload, options, context),
});

export const operations = [jwtDecode, jwtVerify, jwtSign];
