/**
 * The two settings that must be known before IndexedDB answers: the theme, for the first paint, and
 * private mode, before anything is written.
 */
type Flag = 'theme' | 'private';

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
