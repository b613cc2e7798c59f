import { defineOperation } from '~/engine/operation';
import { choice } from '~/engine/options';
import { mapBatches } from '~/engine/text-source';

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

export const operations = [unicodeNormalize];
