import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { hostSite } from './site.ts';

export { expect };

/** Collects uncaught errors, console errors (a CSP violation is one) and requests to other origins. */
function watchForFaults(context) {
  const faults = [];
  context.on('weberror', (event) => faults.push(`Uncaught: ${event.error().message}`));
  context.on('console', (message) => message.type() === 'error' && faults.push(`Console: ${message.text()}`));
  context.on('request', (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url())) faults.push(`Request: ${request.url()}`);
  });
  return faults;
}

/** Every test fails on a fault. One that causes a fault on purpose takes it out of `faults`. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await hostSite();
      await use(site);
      site.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  faults: async ({ context }, use) => {
    const faults = watchForFaults(context);
    await use(faults);
    expect(faults).toEqual([]);
  },
  page: ({ page, faults: _faults }, use) => use(page),
});

export const inputPane = (page) => page.locator('[data-pane=input]');
export const outputPane = (page) => page.locator('[data-pane=output]');
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const openTool = (page, idAndQuery) => page.goto(`./#/tool/${idAndQuery}`);
export const expectDone = (page) => expect(outputPane(page)).toHaveAttribute('data-state', 'done');

/** Replaces the text of the first textbox in a pane, once the editor has taken over from the plain text area. */
export async function typeInto(pane, text) {
  const field = pane.locator('.cm-content, input[type=text]').first();
  await field.waitFor();
  // `fill` selects what is drawn, which in an editor is only the lines in view.
  await field.press('ControlOrMeta+a');
  const { keyboard } = field.page();
  await (text === '' ? keyboard.press('Delete') : keyboard.insertText(text));
}

/** Files are paths, or `{ name, buffer }`. */
export async function openFiles(pane, ...files) {
  const chosen = files.map((file) =>
    typeof file === 'string' ? file : { mimeType: 'application/octet-stream', ...file },
  );
  await pane.locator('input[type=file]').first().setInputFiles(chosen);
}

/** Clicks a button, by default the output pane's Download, and gives the file's name and bytes. */
export async function download(page, trigger = button(outputPane(page), 'Download')) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export async function shareLink(page) {
  await button(page, 'Share').click();
  const field = page.getByRole('textbox', { name: 'Link', exact: true });
  await expect(field).toHaveValue(/share=/);
  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** Opens an address in a browser profile that has never seen the app. */
export async function inFreshProfile(browser, url, check) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const faults = watchForFaults(context);
  const page = await context.newPage();
  await page.goto(url);
  await check(page);
  await context.close();
  expect(faults).toEqual([]);
}

/** Everything in IndexedDB and local storage, as one text. */
export function storedText(page) {
  return page.evaluate(async () => {
    const settle = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await settle(indexedDB.open('toolroll'));
    const records = await settle(database.transaction('records').objectStore('records').getAll());
    database.close();
    return JSON.stringify([records, { ...localStorage }, { ...sessionStorage }]);
  });
}
