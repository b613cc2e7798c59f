import { choice } from '~/engine/options';

export const encoding = choice({
  label: 'Encoding',
  choices: ['o200k_base', 'cl100k_base'],
  help: 'o200k_base is for GPT-4o, o1 and newer; cl100k_base is for GPT-4 and GPT-3.5.',
});

export type Encoding = typeof encoding.default;
