import { defineDataFormat, MOST_SETTINGS_BYTES, SETTINGS_SAMPLE } from '../data/data-format';
import { inferTypesOption, nestOption } from '../data/options';

export const env = defineDataFormat({
  id: 'env',
  label: '.env',
  syntax: 'env',
  extensions: ['env'],
  sample: `APP_NAME="Corner shop"
API_URL=https://api.example.com/v2
WORKERS=4
`,
  mostBytes: MOST_SETTINGS_BYTES,
  reading: { inferTypes: inferTypesOption, nest: nestOption },
  writing: {},
  toJson: {
    summary: 'Read the variables of a .env file, expanding none.',
    keywords: ['dotenv', 'environment'],
    example: { output: /"APP_NAME": "Corner shop",.*"WORKERS": "4"/s },
  },
  fromJson: {
    summary: 'Write variables that a shell or dotenv can read, with nested keys as A__B.',
    keywords: ['dotenv', 'environment'],
    example: { input: SETTINGS_SAMPLE, output: "name='Corner shop'\nserver__port=8080\nserver__timeout=1.50\n" },
  },
  claim: async (probe, isNamed) => (await import('./claim')).claim(probe, isNamed),
  read: async (text, _, { losses, refine }) => refine((await import('./read')).readEnv(text, losses), '__'),
  write: async (_, _options, { plain, out, losses }) => (await import('./write')).writeEnv(plain(), out, losses),
});
