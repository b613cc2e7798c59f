import { choice, integer, text } from '~/engine/options';

export const codeOptions = {
  digits: integer({ label: 'Digits', default: 6, min: 6, max: 10 }),
  period: integer({ label: 'Period', unit: 'seconds', default: 30, min: 1, max: 86_400 }),
  algorithm: choice({
    label: 'Algorithm',
    choices: [
      ['sha1', 'SHA-1'],
      ['sha256', 'SHA-256'],
      ['sha512', 'SHA-512'],
    ],
  }),
  now: text({ label: 'At the time', help: 'A date to use in place of the clock.', placeholder: 'Now' }),
};
