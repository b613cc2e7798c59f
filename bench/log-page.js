// A large log on its page: how soon its first lines show, how long it takes to read, and a search beside the CLI's.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { waitUntilQuiet, watchMemory } from './browser.js';
import { writePieces } from './inputs.js';
import { STALL_BUDGET_MS } from './stopwatch.js';
import { logPieces } from './stream-inputs.js';
import { against, median, megabytes, milliseconds, ratio, startTable } from './table.js';

const SIZES = [
  { name: '100 MB', bytes: 1e8 },
  { name: '1 GB', bytes: 1e9 },
];
const BUDGETS = { firstLines: 1000, search: 1.5 };
const PATTERN = 'status=5[0-9]{2}';
const SEARCHES = 3;

/** Runs in the page. Times from `startEvent` until `shown` is on screen, and until the output pane is done. */
function armStopwatch({ startEvent, shown }) {
  async function measure() {
    await new Promise((resolve) => addEventListener(startEvent, resolve, { capture: true, once: true }));
    const start = performance.now();
    let [first, lastBeat, stall] = [undefined, start, 0];
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, 8));
      const now = performance.now();
      [stall, lastBeat] = [Math.max(stall, now - lastBeat), now];
      const pane = document.querySelector('[data-pane=output]');
      if (pane.dataset.state === 'error') throw new Error(pane.textContent);
      if (first === undefined && pane.querySelector(shown)) first = now - start;
      if (first !== undefined && pane.dataset.state === 'done') return { first, time: now - start, stall };
    }
  }
  return { measured: measure() };
}

async function timeAction(page, watch, act) {
  const stopwatch = await page.evaluateHandle(armStopwatch, watch);
  await act();
  return stopwatch.evaluate(({ measured }) => measured);
}

function filterInCli(input, outputFile) {
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const command = ['dist/node/toolroll.js', 'filter-lines', '--pattern', PATTERN, input];
  const { status, stderr } = spawnSync(process.execPath, command, { stdio: ['ignore', output, 'pipe'] });
  const time = performance.now() - start;
  closeSync(output);
  if (status !== 0) throw new Error(`filter-lines failed: ${stderr}`);
  return { time, count: readFileSync(outputFile, 'utf8').split('\n').length - 1 };
}

function measure(bench, input) {
  return bench.withBrowser(async (context) => {
    const page = await context.newPage();
    await page.goto(`${bench.url}#/tool/log?regex=true&matchCase=true`);
    await page.locator('[data-pane=output]').waitFor();
    await waitUntilQuiet(context);
    const peakMemory = await watchMemory(context);
    const reading = await timeAction(page, { startEvent: 'change', shown: '[data-message]' }, () =>
      page.locator('[data-pane=input] input[type=file]').setInputFiles(input),
    );

    const [searches, peers] = [[], []];
    const field = page.getByRole('textbox', { name: 'Search', exact: true });
    for (let run = 0; run < SEARCHES; run++) {
      await field.fill('');
      await waitUntilQuiet(context);
      peers.push(filterInCli(input, join(bench.folder, 'filtered.log')));
      searches.push(await timeAction(page, { startEvent: 'input', shown: 'mark' }, () => field.fill(PATTERN)));
    }
    const heading = await page.locator('[data-pane=output] header').textContent();
    if (!heading.includes(`${peers[0].count.toLocaleString('en')} of `)) throw new Error(`Other hits: ${heading}`);
    return { reading, searches, peers, memory: peakMemory() };
  });
}

export async function runLogPage(bench, isWanted) {
  const columns = ['First lines', 'All read', 'First hits', 'Search', '`filter-lines`', 'Ratio', 'Longest stall'];
  const row = startTable('Job', ...columns, 'Extra memory');
  for (const { name, bytes } of SIZES) {
    const title = `A ${name} log on its page`;
    if (!isWanted(title)) continue;
    const input = join(bench.folder, 'page.log');
    writePieces(input, logPieces(bytes));
    const { reading, searches, peers, memory } = await measure(bench, input);
    rmSync(input);

    const [search, peer] = [searches, peers].map((runs) => median(runs.map(({ time }) => time)));
    row(
      title,
      against(reading.first, BUDGETS.firstLines, milliseconds),
      milliseconds(reading.time),
      milliseconds(median(searches.map(({ first }) => first))),
      milliseconds(search),
      milliseconds(peer),
      against(search / peer, BUDGETS.search, ratio),
      against(Math.max(...[reading, ...searches].map(({ stall }) => stall)), STALL_BUDGET_MS, milliseconds),
      megabytes(memory),
    );
  }
}
