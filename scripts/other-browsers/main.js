// npm run test:browsers [-- firefox | webkit]: runs every tool's sample, large JSON and the key cases in the browsers that `npm test` does not.
import { serve } from '../serve.js';
import { toolIds } from '../tool-ids.js';
import * as drivers from './drivers.js';
import { formatLargeJson, offlineStatus, runSample } from './in-page.js';
import { keyCases, runKeyCase } from './key-cases.js';

const checks = [
  // First, since a page keeps what its sample put into its second pane.
  ...keyCases.map((each) => [each.name, runKeyCase, each]),
  ...toolIds.map((id) => [id, runSample, id]),
  ...['file', 'paste'].map((way) => [`large JSON by ${way}`, formatLargeJson, way]),
];

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(drivers);
const { server, url } = await serve();
let failed = 0;

try {
  for (const name of names) {
    const browser = await drivers[name]();
    try {
      console.log(browser.version);
      await browser.open(url);
      for (const [label, check, argument] of checks) {
        const fault = await browser.run(check, argument);
        if (fault) console.log(`  ${label}: ${fault}`);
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
console.log(`${names.length * checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
