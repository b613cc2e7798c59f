import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

const MOST_LENGTH = 1000;

/** Each class has three permission bits, and a special bit that `ls` shows in place of its x. */
export const CLASSES = [
  { letter: 'u', label: 'Owner', shift: 6, special: 0o4000, specialLabel: 'Setuid', mark: 's' },
  { letter: 'g', label: 'Group', shift: 3, special: 0o2000, specialLabel: 'Setgid', mark: 's' },
  { letter: 'o', label: 'Others', shift: 0, special: 0o1000, specialLabel: 'Sticky', mark: 't' },
] as const;

export const RIGHTS = [
  { letter: 'r', label: 'Read', bit: 4 },
  { letter: 'w', label: 'Write', bit: 2 },
  { letter: 'x', label: 'Execute', bit: 1 },
] as const;

const LETTER_BITS: Record<string, number> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };
const LISTED = /^[-dlbcps]?((?:[r-][w-][xsS-]){2}[r-][w-][xtT-])[.+@]?(?:\s|$)/;
const CLAUSE = /^([ugoa]*)((?:[-+=](?:[ugo]|[rwxXst]*))+)$/;

function readListed(letters: string): number {
  return CLASSES.reduce((mode, { shift, special }, index) => {
    const triple = letters.slice(index * 3, index * 3 + 3);
    const rights = parseInt(triple.replace(/[-ST]/g, '0').replace(/[a-z]/g, '1'), 2);
    return mode | (rights << shift) | (/[st]/i.test(triple) ? special : 0);
  }, 0);
}

/** The bits that letters such as `rwX`, or a class to copy such as `u`, stand for in every class. */
function bitsOf(letters: string, mode: number): number {
  const copied = CLASSES.find(({ letter }) => letter === letters);
  if (copied) return ((mode >> copied.shift) & 7) * 0o111;
  const resolved = letters.replaceAll('X', mode & 0o111 ? 'x' : '');
  return [...resolved].reduce((bits, letter) => bits | (LETTER_BITS[letter] ?? 0), 0);
}

/** One clause of POSIX chmod, on a regular file with no umask. */
function applyClause(start: number, clause: string): number {
  const [, who, actions] = CLAUSE.exec(clause) ?? [];
  if (actions === undefined) {
    throw new OperationError(`${quote(clause)} is not a mode. Write one such as 644, rw-r--r-- or u=rw,go=r.`);
  }
  const affected = CLASSES.filter(({ letter }) => !who || who.includes('a') || who.includes(letter));
  const scope = affected.reduce((bits, { shift, special }) => bits | (7 << shift) | special, 0);

  return actions.split(/(?=[-+=])/).reduce((mode, action) => {
    const bits = bitsOf(action.slice(1), mode) & scope;
    if (action.startsWith('-')) return mode & ~bits;
    return (action.startsWith('=') ? mode & ~scope : mode) | bits;
  }, start);
}

function readOctal(digits: string): number {
  const bad = /[89]/.exec(digits)?.[0];
  if (bad) throw new OperationError(`${bad} is not an octal digit. Each digit of a mode runs from 0 to 7.`);
  // Git and stat put the file's type before the mode, as in 100644.
  if (!/^(0*\d{1,4}|0?(4|10|12)\d{4})$/.test(digits))
    throw new OperationError('A mode has three or four octal digits.');
  return parseInt(digits.slice(-4), 8);
}

/** Reads `644`, a line of `ls -l`, `u=rw,go=r`, a mode and changes to it (`644 u+x`), or a whole chmod command. */
export function parseMode(input: string, warn?: (message: string) => void): number {
  if (input.length > MOST_LENGTH) throw new OperationError(`The input is over the limit of ${MOST_LENGTH} characters.`);
  const text = /^(?:sudo )?chmod(?: -[Rcfv]+| --\S+)* (\S+)/.exec(input.trim())?.[1] ?? input.trim();
  const words = text.split(/[\s,]+/);
  const isClause = (word = '') => CLAUSE.test(word);

  const listed = LISTED.exec(text)?.[1];
  const octal = /^(?:0o)?(\d+)$/.exec(words[0] ?? '')?.[1];
  if (listed) return isClause(words[1]) ? words.slice(1).reduce(applyClause, readListed(listed)) : readListed(listed);
  if (octal) return words.slice(1).reduce(applyClause, readOctal(octal));
  if (/^[-rwxst]{7,}$/i.test(text))
    throw new OperationError('A symbolic mode has nine places, in the order rwxrwxrwx.');

  const mode = words.reduce(applyClause, 0);
  if (words.reduce(applyClause, 0o777) !== mode) {
    warn?.(`The result depends on the file's present mode, taken here as 000. Put it first, as in 644 ${text}.`);
  }
  return mode;
}

export const writeOctal = (mode: number) => mode.toString(8).padStart(3, '0');

export function describeMode(mode: number) {
  const parts = CLASSES.map(({ letter, shift, special, mark }) => {
    const [read, write, execute] = RIGHTS.map((right) => ((mode >> shift) & right.bit ? right.letter : ''));
    const third = mode & special ? (execute ? mark : mark.toUpperCase()) : execute;
    return {
      listed: [read, write, third].map((shown) => shown || '-').join(''),
      clause: `${letter}=${read}${write}${execute}${mode & special ? mark : ''}`,
      rights: { read: read !== '', write: write !== '', execute: execute !== '' },
    };
  });
  const [owner, group, others] = parts.map(({ rights }) => rights);
  const [setuid, setgid, sticky] = CLASSES.map(({ special }) => (mode & special) !== 0);
  return {
    octal: writeOctal(mode),
    symbolic: parts.map(({ listed }) => listed).join(''),
    clauses: parts.map(({ clause }) => clause).join(','),
    ...{ owner, group, others, setuid, setgid, sticky },
  };
}
