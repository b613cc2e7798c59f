import { go } from './go';
import { java } from './java';
import { javascript } from './javascript';
import { python } from './python';
import { rust } from './rust';
import { typescript } from './typescript';

export const LANGUAGES = [
  { value: 'javascript', label: 'JavaScript', snippets: javascript },
  { value: 'typescript', label: 'TypeScript', snippets: typescript },
  { value: 'python', label: 'Python', snippets: python },
  { value: 'go', label: 'Go', snippets: go },
  { value: 'rust', label: 'Rust', snippets: rust },
  { value: 'java', label: 'Java', snippets: java },
] as const;

export const SNIPPETS = LANGUAGES.flatMap(({ value: language, snippets }) =>
  Object.entries(snippets).map(([title, code]) => ({
    id: `${language}-${title.toLowerCase().replace(/\W+/g, '-')}`,
    language,
    title,
    code,
  })),
);
