import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Chromium from `CHROME_PATH` or `PATH`. Without either, Playwright's own download is used. */
export function findBrowser() {
  const { CHROME_PATH } = process.env;
  return CHROME_PATH && existsSync(CHROME_PATH) ? CHROME_PATH : findOnPath(NAMES);
}

export function launchOptions() {
  const executablePath = findBrowser();
  return {
    ...(executablePath ? { executablePath } : { channel: 'chromium' }),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  };
}

/** The headless shell where there is one. It draws no window of its own, so a new page costs half as much. */
export function lightLaunchOptions() {
  const whole = launchOptions();
  const shell = process.env.CHROME_PATH ? undefined : findOnPath(['chromium-headless-shell']);
  if (shell) return { executablePath: shell, args: [...whole.args, '--disable-gpu'] };
  return whole;
}
