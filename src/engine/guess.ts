import type { Context } from './context';
import type { Config } from './steps';

/** One way to read an input that does not say what it is: a dialect, a shell, a unit or a format. */
export interface Reading {
  /** As it stands after "Read as": "Spring", "milliseconds". */
  name: string;
  /** The options that choose it. */
  config: Config;
  /** What it makes of this input, in a few words: "Monday to Friday". */
  meaning?: string;
}

const withMeaning = ({ name, meaning }: Pick<Reading, 'name' | 'meaning'>) => (meaning ? `${name} (${meaning})` : name);

/**
 * Shows a guess. It is a note under `label`, and also a warning if there are `rivals`: readings that fit as well and
 * give another answer. Each rival is then one click away.
 */
export function showGuess(
  { note, warn }: Pick<Context, 'note' | 'warn'>,
  label: string,
  chosen: Pick<Reading, 'name' | 'meaning'>,
  rivals: readonly Reading[] = [],
): void {
  note(label, chosen.name);
  if (rivals.length === 0) return;
  warn(
    `This was read as ${withMeaning(chosen)}. It could also be ${rivals.map(withMeaning).join(' or ')}.`,
    rivals.map(({ name, config }) => ({ label: `Read as ${name}`, config })),
  );
}
