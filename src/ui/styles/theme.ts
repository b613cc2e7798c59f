import { readFlag } from '~/storage/local-flags';
import { isOneOf, setting } from '~/storage/settings';
import { createMediaQuery } from '../layout/create-media-query';

const isChoice = isOneOf('system', 'dark', 'light');
const mirrored = readFlag('theme');
const systemPrefersLight = createMediaQuery('(prefers-color-scheme: light)');

export const [themeChoice, setThemeChoice] = setting('theme', isChoice(mirrored) ? mirrored : 'system', isChoice);

/** The theme in force. Whatever draws on a canvas reads it, to draw again when it changes. */
export function theme(): 'dark' | 'light' {
  const choice = themeChoice();
  return choice !== 'system' ? choice : systemPrefersLight() ? 'light' : 'dark';
}
