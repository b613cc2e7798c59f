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

/** What this tab alone knows, which outlasts a reload but not the tab. Reading a note removes it. */
export function takeTabNote(name: string): string | undefined {
  try {
    const note = sessionStorage.getItem(`toolroll:${name}`) ?? undefined;
    sessionStorage.removeItem(`toolroll:${name}`);
    return note;
  } catch {
    return undefined;
  }
}

export function writeTabNote(name: string, note: string): void {
  try {
    sessionStorage.setItem(`toolroll:${name}`, note);
  } catch {
    // It only serves an Undo, which is then not offered.
  }
}

export function clearTabNotes(): void {
  try {
    for (const key of Object.keys(sessionStorage)) if (key.startsWith('toolroll:')) sessionStorage.removeItem(key);
  } catch {
    // Where storage is blocked there are none.
  }
}
