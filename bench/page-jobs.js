import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { waitUntilQuiet, watchMemory } from './browser.js';
import { jobs } from './jobs.js';
import { STALL_BUDGET_MS, timeAction } from './stopwatch.js';
import { against, median, megabytes, milliseconds, ratio, startTable } from './table.js';

async function downloadOutput(page) {
  const button = page.locator('[data-pane=output]').getByRole('button', { name: 'Download', exact: true });
  const [download] = await Promise.all([page.waitForEvent('download'), button.first().click()]);
  return download.path();
}

async function checkDigest(path, { expected }) {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  if (hash.digest('hex') !== expected) throw new Error('The output is wrong.');
}

/** Puts the text on the real clipboard, for Ctrl+V. The page keeps no permission that a user's would lack. */
async function preparePaste(page, path, target) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  // One message to the browser holds at most 100 MB.
  const pieces = await page.evaluateHandle(() => []);
  for await (const piece of createReadStream(path, { encoding: 'utf8', highWaterMark: 1 << 24 })) {
    await pieces.evaluate((list, text) => list.push(text), piece);
  }
  await pieces.evaluate((list) => navigator.clipboard.writeText(list.splice(0).join('')));
  await page.context().clearPermissions();
  await page.locator(target).click();
}

/** Each run has a profile of its own, so nothing can come from a cache. */
function runApp(bench, job, input) {
  return bench.withBrowser(async (context) => {
    const page = await context.newPage();
    await page.goto(`${bench.url}#/tool/${job.tool}`);
    await page.locator('[data-pane=output]').waitFor();
    await job.setUp?.(page, input);
    if (job.pastes) await preparePaste(page, input.files[0], '[data-pane=input] .cm-content');
    await waitUntilQuiet(page.context());

    const picker = page.locator('[data-pane=input] input[type=file]').first();
    const peakMemory = await watchMemory(context);
    const timing = await timeAction(
      page,
      { startEvent: job.pastes ? 'paste' : 'change', visible: input.visible },
      () => (job.pastes ? page.keyboard.press('ControlOrMeta+v') : picker.setInputFiles(input.files)),
    );
    const memory = peakMemory();
    const remark = await (job.check ?? checkDigest)(await downloadOutput(page), input);
    return { ...timing, memory, remark };
  });
}

/** Reading the input is here reading the clipboard. */
async function runPastedFloor(page, floor, input) {
  await preparePaste(page, input.files[0], '[contenteditable]');
  await page.evaluate(`window.timed = new Promise((resolve) => addEventListener('paste', (event) => {
    const start = performance.now();
    event.preventDefault();
    window.result = (${floor})(event.clipboardData.getData('text/plain'));
    resolve({ time: performance.now() - start });
  })), undefined`);
  await waitUntilQuiet(page.context());
  await page.keyboard.press('ControlOrMeta+v');
  return page.evaluate(() => window.timed);
}

/** The floor runs on the main thread of an empty page. It gives nothing if it fails at this size. */
function runFloor(bench, { floor, floorScript, floorTakesText = false, pastes }, input) {
  return bench.withBrowser(async (context) => {
    const page = await context.newPage();
    await page.route('**/floor', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<input type=file multiple><p contenteditable>Paste here' }),
    );
    await page.goto(`${bench.url}floor`);
    if (floorScript) await page.addScriptTag({ path: floorScript });
    if (pastes) return runPastedFloor(page, floor, input);
    await page.locator('input').setInputFiles(input.floorFiles ?? input.files);
    await waitUntilQuiet(page.context());

    const timed = `(async () => {
      const files = [...document.querySelector('input').files];
      const inputs = ${floorTakesText} ? await Promise.all(files.map((file) => file.text())) : files;
      const start = performance.now();
      window.result = await (${floor})(...inputs);
      return { time: performance.now() - start, outputBytes: window.result.outputBytes };
    })()`;
    return page.evaluate(timed).catch(() => undefined);
  });
}

function describeFloor(floors, time) {
  if (time === undefined) return floors.length > 0 ? 'fails' : '';
  return milliseconds(time) + (floors[0].outputBytes ? `, to ${megabytes(floors[0].outputBytes)}` : '');
}

export async function runPageJobs(bench, isWanted) {
  const row = startTable('Job', 'Time', 'Floor', 'Ratio', 'Budget', 'Longest stall', 'Extra memory');

  for (const job of jobs) {
    for (const { label, size, runs = 5, budget, allowance = 0, memoryBudget, hasFloor = true } of job.sizes) {
      if (!isWanted(`${job.name} ${label}`)) continue;
      const folder = await mkdtemp(join(bench.folder, 'input-'));
      const input = await job.prepare(folder, size, bench);

      const [samples, floors] = [[], []];
      for (let run = 0; run < runs; run++) {
        samples.push(await runApp(bench, job, input));
        if (job.floor && hasFloor) floors.push(await runFloor(bench, job, input));
      }
      await rm(folder, { recursive: true });

      const [time, memory] = ['time', 'memory'].map((key) => median(samples.map((sample) => sample[key])));
      const floor = floors.includes(undefined) ? undefined : median(floors.map((run) => run.time));
      row(
        [job.name, label, samples[0].remark].filter(Boolean).join(', '),
        milliseconds(time),
        describeFloor(floors, floor),
        floor ? against(time / floor, budget && budget + allowance / floor, ratio) : '',
        budget
          ? `${budget}×${allowance ? ` + ${milliseconds(allowance)}` : ''}`
          : memoryBudget
            ? megabytes(memoryBudget)
            : '',
        against(Math.max(...samples.map(({ stall }) => stall)), STALL_BUDGET_MS, milliseconds),
        against(memory, memoryBudget, megabytes),
      );
    }
  }
}
