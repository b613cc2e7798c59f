import { defineOperation } from '~/engine/operation';
import { text } from '~/engine/options';
import { codeOptions } from './options';

export const totp = defineOperation({
  id: 'totp',
  title: 'One-time code',
  summary: 'Compute the TOTP code for a Base32 secret or an otpauth link, given as the option or as the input.',
  keywords: ['otp', '2fa', 'mfa', 'authenticator', 'otpauth'],
  // A stream is read only on demand, so a command with a secret never waits for standard input.
  input: 'stream',
  options: { secret: text({ label: 'Secret', secret: true, placeholder: 'Base32, or a link' }), ...codeOptions },
  random: true,
  examples: [
    {
      input: 'otpauth://totp/Example%20Shop:admin@example.com?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ',
      output: /^\d{6}$/,
    },
    {
      config: { secret: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', digits: 8, now: '2005-03-18T01:58:29Z' },
      output: '07081804',
    },
  ],
  detect: ({ text = '' }) =>
    /^\s*otpauth:\/\/totp\/[^?\n]{0,500}\?(\S{0,2000}&)?secret=[a-z2-7]/i.test(text)
      ? { label: 'otpauth link', confidence: 1 }
      : undefined,
  run: async (source, options, context) => (await import('./totp')).currentCode(source, options, context),
});

export const operations = [totp];
