import type { Database } from './sqlite/database';

/** SQLite takes `ID` and `id` for one name, but not `É` and `é`. */
export const foldCase = (name: string) => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export const quoteName = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** A name as a person would type it: quoted only where it must be. */
export function spellName(db: Database, name: string): string {
  return /^[\p{L}_][\p{L}\d_]*$/u.test(name) && !db.isKeyword(name) ? name : quoteName(name);
}

/** Gives out names that SQLite can hold and tell apart: `id`, `ID_2`. */
export class SqlNames {
  readonly #taken: Set<string>;
  readonly #reserved: Set<string>;

  /** A numbered name never takes one of the `reserved` names, which may still be claimed. */
  constructor(taken: Iterable<string> = [], reserved: Iterable<string> = []) {
    this.#taken = new Set(Array.from(taken, foldCase));
    this.#reserved = new Set(Array.from(reserved, foldCase));
  }

  claim(wanted: string): string {
    const base = wanted.replace(/[\0\p{Surrogate}]/gu, '_');
    let name = base;
    const isFree = (folded: string) => !this.#taken.has(folded) && (name === base || !this.#reserved.has(folded));
    for (let count = 2; !isFree(foldCase(name)); count++) name = `${base}_${count}`;
    this.#taken.add(foldCase(name));
    return name;
  }
}

export const baseNameOf = (path: string) => path.split(/[\\/]/).at(-1) ?? '';

/** A file's name without its folders and its extension. SQLite keeps names that start with `sqlite_` to itself. */
export function tableNameOf(fileName = ''): string {
  const stem = baseNameOf(fileName).replace(/(?<=.)(\.[a-z]\w*)(\.(gz|zst|xz|bz2))?$/i, '');
  return stem.replace(/^(?=sqlite_)/i, '_') || 'data';
}
