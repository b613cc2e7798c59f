import { defineDataFormat } from '../data/data-format';
import { indentOption, INDENTS } from '../data/options';

export const json = defineDataFormat({
  id: 'json',
  label: 'JSON',
  syntax: 'json',
  extensions: ['json'],
  sample: `[
  { "id": 12345678901234567890, "sku": "KB-75", "name": "Mechanical keyboard", "price": 129.00, "country": "NO" },
  { "id": 12345678901234567891, "sku": "CB-02", "name": "USB-C cable, 2 m", "price": 9.75, "country": "CH" }
]`,
  reading: {},
  writing: { indent: indentOption },

  claim: async (probe) => (await import('./claim')).claim(probe),
  read: async (text, _, { warn }) => (await import('./read')).readJson(text, warn),
  write: async (_, _options, { plain, out }) => (await import('./write')).writeMinified(plain(), out),
  async finish(written, { indent }, context) {
    return indent === 'none'
      ? written
      : (await import('./format')).formatJson(written, { indent: INDENTS[indent] }, context);
  },
});
