import { boolean } from '~/engine/options';
import { defineDataFormat, MOST_SETTINGS_BYTES, SETTINGS_SAMPLE } from '../data/data-format';
import { inferTypesOption, nestOption } from '../data/options';

export const properties = defineDataFormat({
  id: 'properties',
  label: '.properties',
  syntax: 'properties',
  extensions: ['properties'],
  sample: `shop.name=Caf\\u00E9 on the corner
shop.home=https\\://shop.example.com
server.port=8080
`,
  mostBytes: MOST_SETTINGS_BYTES,
  reading: { inferTypes: inferTypesOption, nest: nestOption },
  writing: {
    escapeUnicode: boolean({
      label: 'Escape Unicode',
      help: 'Write é as \\u00E9, which Java reads rightly in any charset.',
      default: true,
    }),
  },
  toJson: {
    summary: 'Read a .properties file as Java does.',
    keywords: ['java', 'spring', 'resource bundle'],
    example: { output: /"shop\.name": "Café on the corner",\n +"shop\.home": "https:\/\/shop\.example\.com"/ },
  },
  fromJson: {
    summary: 'Write a .properties file as Java does, with nested keys as a.b[0].',
    keywords: ['java', 'spring', 'resource bundle'],
    example: { input: SETTINGS_SAMPLE, output: 'name=Corner shop\nserver.port=8080\nserver.timeout=1.50\n' },
  },
  claim: async (probe, isNamed) => (await import('./claim')).claim(probe, isNamed),
  async read(text, _, { losses, refine }) {
    const { readProperties, splitName } = await import('./read');
    return refine(readProperties(text, losses), splitName);
  },
  write: async (_, { escapeUnicode }, { plain, out, losses }) =>
    (await import('./write')).writeProperties(plain(), out, losses, escapeUnicode),
});
