import { formats } from '~/engine/formats';
import { readFormats } from './table';

/** What the installed app offers to open. Plain text is left out, or a system would offer it for every text file. */
export const fileTypes: Record<string, string[]> = Object.fromEntries(
  readFormats
    .map(
      ({ syntax, mediaType, extensions }) =>
        [mediaType ?? formats[syntax].mediaType, extensions.map((name) => `.${name}`)] as const,
    )
    .filter(([mediaType, extensions]) => mediaType !== 'text/plain' && extensions.length > 0),
);
