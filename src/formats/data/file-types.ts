import { formats } from '~/engine/formats';
import { dataFormats } from './table';

/** What the installed app offers to open. Plain text is left out, or a system would offer it for every text file. */
export const fileTypes: Record<string, string[]> = Object.fromEntries(
  dataFormats
    .map(({ syntax, extensions }) => [formats[syntax].mediaType, extensions.map((name) => `.${name}`)] as const)
    .filter(([mediaType]) => mediaType !== 'text/plain'),
);
