import type { Config } from '~/engine/steps';
import { shellWord } from '~/formats/shell/quote';

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Options as they would be typed. */
export function spellFlags(config: Config = {}): string[] {
  return Object.entries(config).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? flagOf(name) : `--no-${flagOf(name).slice(2)}`;
    return value === undefined ? [] : `${flagOf(name)} ${shellWord(String(value))}`;
  });
}
