// Records what this version offers and stores, in e2e/fixtures/<version>/, for e2e/compatibility.spec.ts.
// Run it on the build that is released. A released version's folder is never changed afterwards.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import * as library from '../dist/node/library.js';
import { shareEverything } from '../e2e/support/share.js';
import { launchOptions } from './browser.js';
import { serve } from './serve.js';
import { toolIds } from './tool-ids.js';

const folder = `e2e/fixtures/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const write = (name, value) => writeFileSync(`${folder}/${name}`, `${JSON.stringify(value, null, 1)}\n`);
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

async function publicInterface() {
  const contract = ({ type, default: initial, min, max, required, choices }) => ({
    type,
    default: initial,
    min,
    max,
    required,
    choices: choices?.map(({ value }) => value),
  });
  const operations = (await library.listOperations()).map(({ id, options, browserOnly }) => [
    id,
    { browserOnly, options: mapValues(options, contract) },
  ]);
  return { exports: Object.keys(library), tools: toolIds, operations: Object.fromEntries(operations) };
}

async function recordPages(page, url) {
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  async function open(route) {
    await page.goto(`${url}#/tool/${route}`);
    await page.locator(`[data-tool="${route}"] [data-pane=output]`).waitFor();
  }
  async function save(trigger, name) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(trigger).click()]);
    await download.saveAs(`${folder}/${name}`);
  }

  const links = {};
  for (const id of toolIds) {
    await open(id);
    await button('Load sample').click();
    await page.locator('[data-pane=output][data-state=done]').waitFor();
    links[id] = (await shareEverything(page)).slice(url.length);
  }
  write('links.json', links);

  await open('pipeline');
  await button('Save').click();
  await save('Export', 'pipeline.json');

  await open('json');
  await button('Add to favorites').click();
  await button('Notebook').click();
  await button('New snippet').click();
  await page.getByLabel('Snippet name').fill('Order 1042');
  await page.keyboard.press('Enter');
  await page.locator('[data-pane=input] .cm-content').fill('{"id": 12345678901234567890}');
  await page.getByText('Saved', { exact: true }).waitFor();
  await save('Export', 'notebook.json');

  await open('typing');
  await button('Paste your own').click();
  await page.getByRole('textbox', { name: 'Your code' }).fill('let total = 0;');
  await button('Start typing').click();
  await page.getByRole('textbox', { name: 'Type the code' }).pressSequentially('let total = 0;', { delay: 100 });
  await page.getByText('1 run, best').waitFor();

  await page.goto(`${url}#/settings`);
  await page.getByRole('radio', { name: 'Light' }).check();
  await save('Export backup', 'backup.json');
}

mkdirSync(folder, { recursive: true });
write('interface.json', await publicInterface());

const { server, url } = await serve();
const browser = await chromium.launch(launchOptions());
try {
  await recordPages(await browser.newPage({ serviceWorkers: 'block', timezoneId: 'UTC' }), url);
} finally {
  await browser.close();
  server.kill();
}
