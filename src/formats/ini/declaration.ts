import { choice } from '~/engine/options';
import { defineDataFormat, MOST_SETTINGS_BYTES, SETTINGS_SAMPLE } from '../data/data-format';
import { inferTypesOption, nestOption } from '../data/options';

export const ini = defineDataFormat({
  id: 'ini',
  label: 'INI',
  syntax: 'ini',
  extensions: ['ini', 'cfg'],
  sample: `name = shop

[database]
host = db.example.com
port = 5432
`,
  mostBytes: MOST_SETTINGS_BYTES,
  reading: {
    inferTypes: inferTypesOption,
    nest: nestOption,
    indentedLines: choice({
      label: 'Indented lines',
      help: 'A line indented further than the key above continues its value in Python, and is a key in git.',
      choices: [
        ['auto', 'Detect'],
        ['values', 'Continue the value'],
        ['keys', 'Are keys'],
      ],
      advanced: true,
    }),
  },
  writing: {},
  toJson: {
    summary: 'Read INI sections as objects.',
    keywords: ['cfg', 'conf'],
    example: { output: /"database": \{\n +"host": "db\.example\.com",\n +"port": "5432"/ },
  },
  fromJson: {
    summary: 'Write objects as INI sections.',
    keywords: ['cfg', 'conf'],
    example: { input: SETTINGS_SAMPLE, output: 'name = Corner shop\n\n[server]\nport = 8080\ntimeout = 1.50\n' },
  },
  claim: async (probe) => (await import('./claim')).claim(probe),
  read: async (text, { indentedLines }, { losses, refine }) =>
    refine((await import('./read')).readIni(text, losses, indentedLines), '.'),
  write: async (_, _options, { plain, out, losses }) => (await import('./write')).writeIni(plain(), out, losses),
});
