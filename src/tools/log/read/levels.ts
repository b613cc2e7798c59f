/** From the mildest. An entry whose level is absent, or none of these, ranks as `other`. */
export const LEVELS = ['other', 'trace', 'debug', 'info', 'notice', 'warn', 'error', 'fatal'] as const;
export type Level = (typeof LEVELS)[number];

const SPELLINGS: [Level, string][] = [
  ['trace', 'trace trac trce trc verbose vrb finer finest silly'],
  ['debug', 'debug debu dbug dbg fine'],
  ['info', 'info inf information informational'],
  ['notice', 'notice note'],
  ['warn', 'warn warning wrn'],
  ['error', 'error erro err eror severe'],
  ['fatal', 'fatal fata ftl critical crit alert emerg emergency panic pani dpanic'],
];

const BY_WORD = new Map(
  SPELLINGS.flatMap(([level, words]) =>
    words.split(' ').flatMap((word) => [[word, level] as const, [word.toUpperCase(), level] as const]),
  ),
);

const BY_LETTER: Record<string, Level> = { V: 'trace', D: 'debug', I: 'info', W: 'warn', E: 'error', F: 'fatal' };

/** The spellings as alternatives of a pattern, in lower case. */
export const LEVEL_WORDS = SPELLINGS.flatMap(([, words]) => words.split(' ')).join('|');

/** RFC 5424 section 6.2.1. */
export const SYSLOG_LEVELS: readonly Level[] = ['fatal', 'fatal', 'fatal', 'error', 'warn', 'notice', 'info', 'debug'];

export function levelOfWord(word: string): Level | undefined {
  if (word.length === 1) return BY_LETTER[word];
  // Apache and PostgreSQL number their finer levels: trace3, DEBUG2.
  return BY_WORD.get(word) ?? BY_WORD.get(word.toLowerCase().replace(/\d$/, ''));
}

export function levelOfStatus(status: number): Level {
  return status >= 500 ? 'error' : status >= 400 ? 'warn' : 'info';
}

const RANKS = new Map<string | undefined, number>(LEVELS.map((level, rank) => [level, rank]));

export const rankOf = (level: string | undefined): number => RANKS.get(level) ?? 0;
