import type { Config } from '~/engine/steps';

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** As one word for a POSIX shell, quoted only where it must be. */
export function shellWord(text: string): string {
  return /^[\w.,:/@%+=-]+$/.test(text) ? text : shellQuote(text);
}

export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/** Options as they would be typed. */
export function spellFlags(config: Config = {}): string[] {
  return Object.entries(config).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? flagOf(name) : `--no-${flagOf(name).slice(2)}`;
    return value === undefined ? [] : `${flagOf(name)} ${shellWord(String(value))}`;
  });
}
