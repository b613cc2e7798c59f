// npm run test:browsers [-- firefox | webkit]: runs every tool's sample in the browsers that `npm test` does not.
import { serve } from '../serve.js';
import { toolIds } from '../tool-ids.js';
import * as drivers from './drivers.js';

/** Runs in the page. Gives what went wrong, or an empty text. */
async function runSample(id) {
  const faults = [];
  const listening = new AbortController();
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) {
    addEventListener(type, (event) => faults.push(event.message ?? event.reason ?? event.blockedURI), {
      signal: listening.signal,
    });
  }
  async function until(find) {
    for (let tries = 0; tries < 900 && !find(); tries++) await new Promise((resolve) => setTimeout(resolve, 50));
    return find();
  }
  const inPage = (selector) => [...document.querySelectorAll(`[data-tool="${id}"] ${selector}`)];

  location.hash = `#/tool/${id}`;
  (await until(() => inPage('button').find((button) => button.textContent === 'Load sample')))?.click();
  const output = await until(() =>
    inPage('[data-pane=output]').find(({ dataset }) => /done|error/.test(dataset.state)),
  );
  if (!output) faults.push('no result');
  listening.abort();
  return [...faults, ...inPage('[role=alert]').map((alert) => alert.textContent)].join('; ');
}

/** Runs in the page. */
async function offlineStatus() {
  const status = document.querySelector('footer [role=status]');
  for (let tries = 0; tries < 600 && status.ariaBusy === 'true'; tries++)
    await new Promise((resolve) => setTimeout(resolve, 100));
  return status.textContent;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(drivers);
const { server, url } = await serve();
let failed = 0;

try {
  for (const name of names) {
    const browser = await drivers[name]();
    try {
      console.log(browser.version);
      await browser.open(url);
      for (const id of toolIds) {
        const fault = await browser.run(runSample, id);
        if (fault) console.log(`  ${id}: ${fault}`);
        if (fault) failed++;
      }
      console.log(`  ${await browser.run(offlineStatus, null)}`);
    } finally {
      await browser.close();
    }
  }
} finally {
  server.kill();
}
console.log(`${names.length * toolIds.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
