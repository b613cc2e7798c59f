import { defineDataFormat, SETTINGS_SAMPLE } from '../data/data-format';

export const toml = defineDataFormat({
  id: 'toml',
  label: 'TOML',
  syntax: 'toml',
  extensions: ['toml'],
  sample: `name = "shop"
account = 9223372036854775807

[server]
host = "shop.example.com"
ports = [8080, 8443]
timeout = 1.50
`,
  reading: {},
  writing: {},
  toJson: {
    summary: 'Read TOML 1.0 or 1.1. Dates become text.',
    example: { output: /"account": 9223372036854775807,.*"timeout": 1\.50\n/s },
  },
  fromJson: {
    summary: 'Write TOML 1.0, keeping the order of keys.',
    example: { input: SETTINGS_SAMPLE, output: 'name = "Corner shop"\n\n[server]\nport = 8080\ntimeout = 1.50\n' },
  },
  claim: async (probe, isNamed) => (await import('./claim')).claim(probe, isNamed),
  read: async (text, _, { losses }) => (await import('./read')).readToml(text, losses),
  write: async (data, _, { out, losses }) => (await import('./write')).writeToml(data, out, losses),
});
