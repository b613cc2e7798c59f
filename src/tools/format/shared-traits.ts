import type { Sample } from '~/engine/operation';
import { boolean, choice, integer } from '~/engine/options';
import type { LanguageId } from './languages';

export const indent = choice({
  label: 'Indent',
  choices: [
    ['2', '2 spaces'],
    ['4', '4 spaces'],
    ['tab', 'Tab'],
  ],
});
export const width = integer({ label: 'Width', default: 80, min: 20, max: 1000, help: 'The line length to wrap at.' });
export const keepComments = boolean({
  label: 'Keep comments',
  help: 'Licences, and comments that a program reads, always stay.',
});

export const INDENTS = { '2': '  ', '4': '    ', tab: '\t' };
export const PLAIN = { indent: '2', width: 80 } as const;
export const FORMATTING = ['pretty', 'prettier', 'beautify', 'indent'];
export const MINIFYING = ['compress', 'compact', 'uglify'];

export const prettify: typeof import('./prettier').prettify = async (...args) =>
  (await import('./prettier')).prettify(...args);

export const detecting = (wanted: LanguageId[], parse: (text: string) => unknown) => async (sample: Sample) =>
  (await import('./detect')).detectCode(sample, wanted, parse);
