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
  readText: async (window, _, { warn }) => (await import('./read-records')).readJsonRecords(window, warn),
  writeRecords: async (records, { indent }, { losses }) =>
    (await import('./write-records')).writeJsonRecords(records, INDENTS[indent], losses),
});
