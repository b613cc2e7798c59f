import { choice } from '~/engine/options';

export const syntax = choice({
  label: 'Read as',
  help: 'HTML is read as a browser reads it. XML must be well-formed.',
  choices: [
    ['auto', 'Auto'],
    ['xml', 'XML'],
    ['html', 'HTML'],
  ],
});

export const output = choice({
  label: 'Give',
  help: 'Each match as it is, its text on one line, or a JSON array of both with line numbers.',
  choices: [
    ['markup', 'Markup'],
    ['text', 'Text'],
    ['json', 'JSON'],
  ],
});

export type Syntax = (typeof syntax)['default'];
export type OutputKind = (typeof output)['default'];
