import { defineOperation } from '~/engine/operation';
import { boolean, choice, text } from '~/engine/options';
import { SAMPLE } from './sample';

export const harSanitize = defineOperation({
  id: 'har-sanitize',
  title: 'Sanitize HAR',
  summary: 'Replace the cookies, credentials and other secrets in a network capture with numbered placeholders.',
  keywords: ['http archive', 'devtools', 'scrub'],
  input: 'text',
  inputFormat: 'json',
  output: 'har',
  options: {
    bodies: choice({
      label: 'Bodies',
      help: 'Whether bodies and WebSocket messages lose only their secrets, or go whole.',
      choices: [
        ['clean', 'Clean'],
        ['remove', 'Remove'],
      ],
    }),
    personal: boolean({
      label: 'Personal data',
      help: 'Also remove email and IP addresses, and phone, card and account numbers.',
      default: false,
    }),
    remove: text({
      label: 'Also remove',
      help: 'Names of further headers, parameters and fields, separated by commas.',
      placeholder: 'x-tenant, user',
    }),
    keep: text({
      label: 'Keep',
      help: 'Names of cookies, headers, parameters and fields that hold no secret, separated by commas.',
      placeholder: 'theme, state',
    }),
  },
  examples: [{ input: SAMPLE, output: /"value": "Bearer REDACTED_\d+"/ }],
  detect: async (sample) => (await import('./detect')).detectHar(sample),
  run: async (input, options, context) => (await import('./clean/sanitize')).sanitize(input, options, context).copy,
});

export const operations = [harSanitize];
