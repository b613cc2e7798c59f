/**
 * The two settings that must be known before IndexedDB answers: the theme, for the first paint, and
 * private mode, before anything is written. And the one record that a closing page had no time to store.
 */
type Flag = 'theme' | 'private' | 'left-behind';

export function readFlag(flag: Flag): string | undefined {
  try {
    return localStorage.getItem(`toolroll:${flag}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeFlag(flag: Flag, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`toolroll:${flag}`);
    else localStorage.setItem(`toolroll:${flag}`, value);
  } catch {
    // Where storage is blocked, the setting lasts as long as the page, and the status bar says "Not saved".
  }
}
