import { encodeUtf8 } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { Dialect } from './statements';

interface Rules {
  /** The characters that a name cannot hold. */
  refused: RegExp;
  fits: (name: string) => boolean;
  /** Two names that give the same are one column. */
  fold: (name: string) => string;
  reserved?: string[];
}

const LONGEST = 128;
const asciiLower = (name: string) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
/** Letter by letter, as a database does: İ is i, and Σ is σ even at the end. */
const lower = (name: string) => Array.from(name, (letter) => (letter === 'İ' ? 'i' : letter.toLowerCase())).join('');

/** It cuts a longer name by itself, and every table has these columns. */
const POSTGRESQL: Rules = {
  refused: /\p{Cc}/gu,
  fits: (name) => encodeUtf8(name).length <= 63,
  fold: (name) => name,
  reserved: ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'],
};

const RULES: Record<Dialect, Rules> = {
  standard: { ...POSTGRESQL, fold: asciiLower },
  postgresql: POSTGRESQL,
  sqlite: { refused: /\p{Cc}/gu, fits: () => true, fold: asciiLower },
  mysql: {
    refused: /[\p{Cc}\u{10000}-\u{10ffff}]| $/gu,
    fits: (name) => name.length <= 64,
    fold: lower,
    reserved: ['db_row_id', 'db_trx_id', 'db_roll_ptr'],
  },
  sqlserver: { refused: /\p{Cc}|\$(?=\()| $/gu, fits: (name) => name.length <= LONGEST, fold: lower },
};

function withSuffix(name: string, suffix: string, { fits, refused }: Rules): string {
  if (fits(name + suffix)) return name + suffix;
  const characters = Array.from(name.slice(0, 2 * LONGEST));
  while (!fits(characters.join('') + suffix)) characters.pop();
  return (characters.join('') + suffix).replace(refused, '_');
}

/** Names that the database takes, and tells apart. */
export function columnNames(titles: string[], dialect: Dialect, losses: Losses): string[] {
  const rules = RULES[dialect];
  const { fold, refused, reserved = [] } = rules;
  const given = new Set(titles.map(fold));
  const taken = new Set<string>();
  return titles.map((title, index) => {
    const stem = title.toWellFormed().replace(refused, '_') || `column_${index + 1}`;
    const isFree = (name: string) =>
      !taken.has(fold(name)) &&
      !reserved.includes(dialect === 'mysql' ? fold(name) : name) &&
      (name === title || !given.has(fold(name)));
    let name = withSuffix(stem, '', rules);
    for (let count = 2; !isFree(name); count++) name = withSuffix(stem, `_${count}`, rules);
    taken.add(fold(name));
    if (name !== title) {
      losses.addAt(
        'A name that the database refuses, or takes for another, was changed',
        index,
        () => `${quote(title)} to ${quote(name, LONGEST)}`,
      );
    }
    return name;
  });
}
