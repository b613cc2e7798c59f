import { defineOperation } from '~/engine/operation';
import { integer, text } from '~/engine/options';
import { declaredCharset } from '~/formats/xml/charset';

export const samlDecode = defineOperation({
  id: 'saml-decode',
  title: 'Decode SAML',
  summary: 'Read a SAML message or metadata from an address, a form, Base64 or XML, without checking its signature.',
  keywords: ['sso', 'samlresponse', 'samlrequest', 'assertion'],
  input: 'text',
  output: 'json',
  options: {
    now: text({ label: 'Check at', help: 'A date to use in place of the clock.', placeholder: 'Now' }),
    which: integer({
      label: 'Which message',
      help: 'Its place, from 1, in an input that holds several.',
      min: 1,
      advanced: true,
    }),
  },
  random: true,
  examples: [
    {
      input:
        '<Assertion xmlns="urn:oasis:names:tc:SAML:2.0:assertion"><Issuer>https://idp.example.com</Issuer><Subject><NameID>u-1042</NameID></Subject></Assertion>',
      output: /"nameId": "u-1042"/,
    },
  ],
  charset: (_, head) => declaredCharset(head),
  detect: async (sample) =>
    /SAML|wresult|^\s*["']?[\w+/%]{40}/.test(sample.text ?? '')
      ? (await import('./detect')).detectSaml(sample)
      : undefined,
  inWords: async (_, __, result) => (await import('./words')).inWords(result),
  run: async (input, options, context) => {
    const { decodeSaml, writeDecoded } = await import('./decode');
    return writeDecoded(await decodeSaml(input, options, context));
  },
});

export const operations = [samlDecode];
