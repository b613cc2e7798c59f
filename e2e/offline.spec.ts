import { rm } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.js';
import { hostSite } from './support/site.ts';
import { button, expect, expectDone, inputPane, outputPane, test, typeInto } from './support/test.ts';
import { toolIds } from '../scripts/tool-ids.js';

test.use({ serviceWorkers: 'allow' });

async function install(page, site) {
  await page.goto(site.url);
  await expect(page.getByRole('status').filter({ hasText: 'Ready offline' })).toBeVisible({ timeout: 90_000 });
}

async function useSample(page, site, id) {
  await page.goto(`${site.url}#/tool/${id}`);
  await expect(page).toHaveURL(new RegExp(`/tool/${id}`));
  await expect(page.locator(`[data-tool="${id}"]`)).toBeVisible();
  await button(page, 'Load sample').first().click();
  await expectDone(page);
}

/** Builds the next version. Its hashes are in another alphabet, so every script has a new name and the old ones are gone. */
async function deployNextBuild(site, outDir) {
  await build({
    define: { 'import.meta.env.VITE_VERSION': JSON.stringify('999.0.0') },
    build: { outDir, rolldownOptions: { output: { hashCharacters: 'hex' } } },
  });
  site.root = outDir;
}

const reloadsOnClick = (page, name) =>
  Promise.all([page.waitForEvent('load', { timeout: 40_000 }), button(page, name).click()]);

const isOnNextBuild = (page) =>
  page.evaluate(() => /-[\da-f]{8}\.js$/.test(document.querySelector('script[type=module]').src));

/** Resolves to the state in which the new service worker ends up. */
function checkForUpdate(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === 'installing') await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? 'redundant';
  });
}

test('after one visit to home under /a/b/, every tool works with the server gone', async ({ page }) => {
  test.slow();
  const site = await hostSite({ base: '/a/b/' });
  await install(page, site);
  site.stop();
  // Without this, the browser's own HTTP cache could stand in for a file that was not precached.
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');

  await page.reload();
  await expect(page.getByText('Ready offline')).toBeVisible();
  for (const id of toolIds) await test.step(id, () => useSample(page, site, id));

  await test.step('text and files that the system shares lead into paste-anything', async () => {
    const { share_target: target } = await page.evaluate(async () => (await fetch('manifest.webmanifest')).json());
    const dialog = page.getByRole('dialog', { name: 'Paste anything' });
    // The system posts a form. The app's own policy forbids that, so it comes from a blank page.
    const form = `<form method=post enctype=${target.enctype} action=${new URL(target.action, site.url)}>
      <input name=${target.params.text} value=${btoa('{"shared":"as text"}')}>
      <input name=${target.params.files[0].name} type=file><button>Share</button></form>`;

    for (const files of [[], [{ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from('["a file"]') }]]) {
      await page.goto('about:blank');
      await page.setContent(form);
      await page.locator('[type=file]').setInputFiles(files);
      await button(page, 'Share').click();
      await expect(dialog).toContainText(files.length > 0 ? 'a file' : 'as text');
    }
  });

  await test.step('so does a file that the system opens with the app', async () => {
    await page.addInitScript(() => {
      const files = [{ getFile: async () => new File(['sku,count\nA,1\nB,2\n'], 'stock.csv') }];
      Object.defineProperty(window, 'launchQueue', { value: { setConsumer: (consume) => consume({ files }) } });
    });
    await page.reload();
    await expect(page.getByRole('dialog', { name: 'Paste anything' })).toContainText('stock.csv');
  });

  expect(await page.evaluate(async () => (await fetch('third-party-licences.txt')).text())).toContain('solid-js');
});

test('an update waits for a click in each tab, and survives a missing file, a lagging host and a rollback', async ({
  page,
  context,
  faults,
}, { outputDir }) => {
  test.slow();
  const site = await hostSite();
  await install(page, site);
  const other = await context.newPage();
  await other.goto(site.url);
  await page.goto(`${site.url}#/tool/json`);
  await typeInto(inputPane(page), '"my draft"');
  await deployNextBuild(site, `${outputDir}-next`);

  await test.step('a host that still serves the old page is not believed', async () => {
    site.rootOf = (file) => (file === 'index.html' ? 'dist/web' : undefined);
    expect(await checkForUpdate(page)).toBe('redundant');
    await expect(page.getByText(/An update failed.*index\.html.*another version/)).toBeVisible();
    await expect(button(page, 'Update')).toHaveCount(0);
  });

  await test.step('a missing file is named, and leaves the old version working', async () => {
    site.refuses = (file) => file === 'index.html';
    expect(await checkForUpdate(page)).toBe('redundant');
    await expect(page.getByText(/An update failed.*index\.html.*HTTP 404/)).toBeVisible();
    await page.reload();
    await expect(outputPane(page)).toContainText('my draft');
    await expect(page.getByText('Ready offline')).toBeVisible();
    await expect(button(page, 'Update')).toHaveCount(0);
    expect(faults.splice(0).filter((fault) => !/404|Could not download/.test(fault))).toEqual([]);
  });

  site.refuses = () => false;
  site.rootOf = () => undefined;
  await expect.poll(() => checkForUpdate(page), { timeout: 90_000 }).toBe('installed');
  await expect(button(other, 'Update')).toBeVisible();
  expect(await isOnNextBuild(page)).toBe(false);
  site.refuses = (file) => file !== 'sw.js';

  // Requests that come while the old worker stops must not hold up the switch.
  await button(page, 'Update').evaluate((update) =>
    update.addEventListener('click', async () => {
      for (const end = Date.now() + 500; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 1)))
        await fetch('icon.svg');
    }),
  );
  await reloadsOnClick(page, 'Update');
  await expect(outputPane(page)).toContainText('my draft');
  expect(await isOnNextBuild(page)).toBe(true);

  await page.goto(`${site.url}#/settings`);
  await expect(page.getByRole('main')).toContainText('999.0.0');

  await test.step('the other tab opens a tool that it had not loaded, then updates too', async () => {
    await useSample(other, site, 'hash');
    expect(await isOnNextBuild(other)).toBe(false);
    await other.goto(`${site.url}#/tool/totp`);
    await other.getByRole('textbox', { name: 'Secret or link' }).fill('JBSWY3DPEHPK3PXP');
    await expectDone(other);
    await button(other, 'Update').click();
    await expect(other.getByRole('dialog', { name: 'Update now?' })).toContainText('One-time code');
    await reloadsOnClick(other, 'Update anyway');
    expect(await isOnNextBuild(other)).toBe(true);
  });

  await test.step('a rollback keeps the old files, which the host now refuses, until they are used', async () => {
    site.root = 'dist/web';
    await expect.poll(() => checkForUpdate(page), { timeout: 90_000 }).toBe('installed');
    await other.close();
    await page.reload();
    await expect(page.getByText('Ready offline')).toBeVisible();
    site.stop();
    await reloadsOnClick(page, 'Update');
    expect(await isOnNextBuild(page)).toBe(false);
    await useSample(page, site, 'diff');
  });

  await expect(async () => {
    await page.reload();
    await expect(page.getByText('Ready offline')).toBeVisible();
    await expect.poll(() => page.evaluate(() => caches.keys()), { timeout: 5000 }).toHaveLength(1);
  }).toPass({ timeout: 120_000 });
  await rm(`${outputDir}-next`, { recursive: true });
});

test('a first download that fails is not called ready, and can be tried again', async ({ page, faults }) => {
  const site = await hostSite();
  site.refuses = (file) => file === 'third-party-licences.txt';
  await page.goto(site.url);
  await expect(page.getByText('Offline copy incomplete')).toBeVisible({ timeout: 90_000 });
  await expect(page.getByText('Could not get third-party-licences.txt (HTTP 404).')).toBeVisible();

  await test.step('the rest works without the host', async () => {
    site.refuses = () => true;
    await page.reload();
    await useSample(page, site, 'hash');
    await expect(page.getByText('Offline copy incomplete')).toBeVisible();
  });
  faults.length = 0;

  site.refuses = () => false;
  await button(page, 'Try again').click();
  await expect(page.getByText('Ready offline')).toBeVisible({ timeout: 90_000 });
  site.stop();
});

test('the manifest offers a share target only through the worker', async ({ request }) => {
  expect(await (await request.get('manifest.webmanifest')).json()).not.toHaveProperty('share_target');
});

test('a browser that is too old gets a plain message', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.togglePopover);
  await page.goto('./#/tool/json');
  await expect(page.getByRole('alert')).toContainText('too old');
  await expect(page.getByRole('main')).toHaveCount(0);
});

test('Chromium finds the app installable', async ({ site }, { outputDir }) => {
  // An ordinary test context is incognito, where nothing can be installed.
  const context = await chromium.launchPersistentContext(`${outputDir}-profile`, launchOptions());
  const page = await context.newPage();
  await page.goto(site.url);
  const session = await context.newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  expect((await session.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  await context.close();
});
