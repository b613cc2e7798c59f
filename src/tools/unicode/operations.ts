import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer } from '~/engine/options';
import { mapBatches } from '~/engine/text-source';

const SAMPLE =
  'Sign in at p\u0430ypal.com with user\u200bname\u00a0ana.\n' +
  'Open invoice\u202efdp.exe\u202c today.\n' +
  'Thanks!\u{e0073}\u{e0061}\u{e0079}\u{e0020}\u{e0079}\u{e0065}\u{e0073}\n' +
  'These are fine: cafe\u0301, привет, 👩\u200d💻\n';

export const unicodeInspect = defineOperation({
  id: 'unicode-inspect',
  title: 'Inspect Unicode',
  summary: 'List each character’s code points, name and bytes, and find invisible and look-alike ones.',
  input: 'lines',
  output: 'json',
  options: {
    limit: integer({
      label: 'List up to',
      unit: 'code points',
      default: 5000,
      min: 0,
      max: 100_000,
      advanced: true,
      help: 'Counts and findings always cover all the text.',
    }),
  },
  examples: [{ input: SAMPLE, output: /"U\+0430".*"looksLike": "a".*"hiddenText": "say yes"/s }],
  detect: async (sample) =>
    /[^\0-\xff]/.test(sample.text ?? '') ? (await import('./detect')).detectHidden(sample) : undefined,
  async run(text, { limit }, context) {
    const { inspect, writeInspection } = await import('./inspect');
    return writeInspection(await inspect(text, limit, context));
  },
});

export const removeInvisible = defineOperation({
  id: 'remove-invisible',
  title: 'Remove invisible characters',
  summary: 'Remove zero-width, direction and control characters, and keep those that emoji and scripts need.',
  keywords: ['strip', 'zero-width', 'soft hyphen', 'nbsp', 'ansi', 'bom'],
  input: 'lines',
  options: {
    plainSpaces: boolean({ label: 'Plain spaces', help: 'Make no-break and other unusual spaces ordinary ones.' }),
    keepControls: boolean({ label: 'Keep controls', help: 'Leave control codes and terminal colours in.' }),
  },
  examples: [{ input: SAMPLE, output: /username.*invoicefdp\.exe today\.\nThanks!\n.*👩\u200d💻/s }],
  run: async (text, options, context) => (await import('./remove')).removeInvisible(text, options, context),
});

export const unicodeNormalize = defineOperation({
  id: 'unicode-normalize',
  title: 'Normalize Unicode',
  summary: 'Give text that reads the same the same code points, as NFC, NFD, NFKC or NFKD.',
  keywords: ['normalise', 'compose', 'decompose', 'combining'],
  input: 'lines',
  options: {
    form: choice({
      label: 'Form',
      choices: ['NFC', 'NFD', 'NFKC', 'NFKD'],
      alias: (spelled) => spelled.toUpperCase(),
      help: 'C composes and D decomposes. K also replaces ligatures, widths and styles, which cannot be undone.',
    }),
  },
  examples: [
    { input: 'Cafe\u0301 \ufb01le \u2460', config: { form: 'NFKC' }, output: 'Caf\u00e9 file 1' },
    { input: '\u00c5', config: { form: 'NFD' }, output: 'A\u030a' },
  ],
  run: (text, { form }, context) => mapBatches(text, (batch) => batch.normalize(form), context),
});

export const operations = [unicodeInspect, removeInvisible, unicodeNormalize];
