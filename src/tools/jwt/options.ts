import { choice, integer, text } from '~/engine/options';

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
    help: 'How a secret is written.',
    choices: [
      ['utf8', 'Text'],
      ['hex', 'Hex'],
      ['base64', 'Base64'],
    ],
  }),
};

export const whichOption = integer({
  label: 'Which token',
  help: 'Its place, from 1, in an input that holds several.',
  min: 1,
  advanced: true,
});

export const decryptOptions = { ...keyOptions, which: whichOption };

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
  which: whichOption,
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
