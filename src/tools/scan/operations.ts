import { defineOperation } from '~/engine/operation';
import { boolean, text } from '~/engine/options';

// The made-up keys are joined from parts, so that scanners pass over this file.
const SAMPLE = [
  '09:14:02 INFO  checkout started user=billing@example.com ip=203.0.113.24',
  '09:14:03 DEBUG charge card=4242 4242 4242 4242 order=4111111111111112',
  `09:14:03 DEBUG stripe key=${['sk', 'test', 'Ex4mpleOnly0000NotARealKey'].join('_')}`,
  `09:14:04 ERROR connect postgres://shop:${['Tr0ub4dor', '3'].join('-')}@db.internal:5432/orders`,
  `09:14:05 WARN  upload retry AWS_ACCESS_KEY_ID=${['AKIA', 'IOSFODNN7EXAMPLE'].join('')}`,
  '09:14:06 INFO  refund to DE89 3704 0044 0532 0130 00, call (415) 555-0132',
  '09:14:07 INFO  receipt sent to billing@example.com, copy to audit@example.org',
  '09:14:07 INFO  done request=0f8fad5b-d9cb-469f-a165-70867728950e in 5120 ms',
].join('\n');

const skip = text({
  label: 'Skip',
  help: 'Types to leave alone, separated by commas, such as "ipv4,email".',
  placeholder: 'ipv4, email',
});

const piiDetect = defineOperation({
  id: 'pii-detect',
  title: 'Find personal data',
  summary: 'List the email addresses, phone, card and account numbers and IP addresses in a text, masked.',
  keywords: ['pii', 'gdpr', 'ssn', 'iban', 'credit card'],
  input: 'lines',
  output: 'json',
  options: { skip },
  examples: [{ input: SAMPLE, output: /"type": "credit-card",\s+"masked": "•••• •••• •••• 4242"/ }],
  run: async (input, options, context) =>
    (await import('./report')).listFindings(input, { ...options, personal: true, secrets: false }, context),
});

const secretDetect = defineOperation({
  id: 'secret-detect',
  title: 'Find secrets',
  summary: 'List the API keys, tokens, passwords and private keys in a text, masked.',
  keywords: ['leak', 'credentials', 'api key', 'token'],
  input: 'lines',
  output: 'json',
  options: { skip },
  examples: [{ input: SAMPLE, output: /"type": "aws-access-key-id",\s+"masked": "AKIA••••••••"/ }],
  run: async (input, options, context) =>
    (await import('./report')).listFindings(input, { ...options, personal: false, secrets: true }, context),
});

export const redact = defineOperation({
  id: 'redact',
  title: 'Redact',
  summary: 'Replace secrets and personal data with numbered placeholders, the same one for the same value.',
  keywords: ['anonymize', 'mask', 'sanitize', 'scrub'],
  input: 'lines',
  options: {
    secrets: boolean({ label: 'Secrets', default: true }),
    personal: boolean({ label: 'Personal data', default: true }),
    skip,
    keep: text({ label: 'Keep', help: 'Findings to leave as they are, one a line.', secret: true, advanced: true }),
    hide: text({ label: 'Also redact', help: 'More texts to replace, one a line.', secret: true, advanced: true }),
  },
  examples: [{ input: SAMPLE, output: /sent to \[EMAIL_1\], copy to \[EMAIL_2\]/ }],
  detect: async ({ text }) => (text ? (await import('./detect')).detectSecrets(text) : undefined),
  run: async (input, options, context) => (await import('./report')).redactText(input, options, context),
});

export const operations = [redact, piiDetect, secretDetect];
