// The options that several data formats have.
import { boolean, choice } from '~/engine/options';

export const inferTypesOption = boolean({
  label: 'Infer types',
  help: 'Read numbers, true, false, null and empty values as such. 007 stays text.',
});

export const nestOption = boolean({
  label: 'Nest names',
  help: 'Read a.b, or A__B in .env, as b inside a.',
  advanced: true,
});

export const indentOption = choice({
  label: 'Indent',
  choices: ['2', '4', ['tab', 'Tab'], ['none', 'None']],
});

export const INDENTS = { '2': '  ', '4': '    ', tab: '\t', none: '' };
