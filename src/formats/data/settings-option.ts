import { choice } from '~/engine/options';

/** For a tool that compares two documents by what they mean. */
export const settingsFormatOption = choice({
  label: 'Read as',
  help: 'Detect tells JSON, YAML and .env apart for each side.',
  choices: [
    ['auto', 'Detect'],
    ['json', 'JSON'],
    ['yaml', 'YAML'],
    ['env', '.env'],
  ],
});
