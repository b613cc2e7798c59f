import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { toolIds } from '../scripts/tool-ids.js';
import { waitUntilQuiet } from './browser.js';
import { capturePieces, writePieces } from './inputs.js';
import { STALL_BUDGET_MS, timeAction } from './stopwatch.js';
import { against, median, milliseconds, startTable } from './table.js';

const TWO_FRAMES_MS = 1000 / 30;
const RUNS = 5;

/** Runs in the page: notes when the frame that first shows `selector` has been painted. */
function noteWhenShown(selector) {
  window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { subtree: true, childList: true });
  });
}

async function loadHome(context, url, prepare) {
  const page = await context.newPage();
  await waitUntilQuiet(context);
  await prepare(await context.newCDPSession(page));
  await page.addInitScript(noteWhenShown, 'main a[href^="#/tool/"]');
  await page.goto(url);
  const time = await page.evaluate(() => window.shown);
  await page.close();
  return time;
}

async function repeat(count, measure) {
  const times = [];
  for (let run = 0; run < count; run++) times.push(await measure(run));
  return median(times);
}

/** From a fresh start on home, with no hover to prefetch it. */
async function openTool(context, url, id) {
  const page = await context.newPage();
  await page.goto(url);
  await page.getByText('Ready offline').waitFor();
  await page.evaluate(noteWhenShown, '[data-pane=output]');
  const time = await page.evaluate(async (hash) => {
    const start = performance.now();
    location.hash = hash;
    return (await window.shown) - start;
  }, `#/tool/${id}`);
  await page.close();
  return time;
}

async function typeOneKey(context, url, { tool, before, after, expected }) {
  const page = await context.newPage();
  await page.goto(`${url}#/tool/${tool}`);
  await page.locator('[data-pane=input] .cm-content').fill(before + after);
  await page.locator('[data-pane=output][data-state=done]').waitFor();
  for (let left = after.length; left > 0; left--) await page.keyboard.press('ArrowLeft');
  await waitUntilQuiet(context);

  const time = await repeat(21, async (run) => {
    await page.waitForTimeout(100);
    const watch = { startEvent: 'keydown', visible: expected(before + '7'.repeat(run + 1)) };
    return (await timeAction(page, watch, () => page.keyboard.press('7'))).time;
  });
  await page.close();
  return time;
}

/** Lets a pattern run away for half a second, then mends it with one key. Gives that key's time, and the longest stall. */
async function mendRunawayRegex(context, url) {
  const page = await context.newPage();
  await page.goto(`${url}#/tool/regex`);
  await page.locator('[data-pane=input] .cm-content').fill(`${'a'.repeat(60)}!`);
  const pattern = page.getByRole('textbox', { name: 'Pattern' });
  await pattern.fill('(a+)+b?');
  await page.locator('[data-pane=output][data-state=done]').waitFor();
  await waitUntilQuiet(context);

  let time;
  const { stall } = await timeAction(page, { startEvent: 'keydown', visible: '1 match' }, async () => {
    await pattern.press('Backspace');
    await page.waitForTimeout(500);
    await page.locator('[data-pane=output][data-state=running]').waitFor();
    ({ time } = await timeAction(page, { startEvent: 'keydown', visible: '1 match' }, () => pattern.press('?')));
  });
  await page.close();
  return { time, stall };
}

/** The longest stall from choosing a 200 MB capture until its clean copy is ready. */
async function openCapture(context, url, folder) {
  const path = join(folder, 'capture.har');
  writePieces(path, capturePieces(200e6));
  const page = await context.newPage();
  await page.goto(`${url}#/tool/har`);
  const picker = page.locator('[data-pane=input] input[type=file]');
  await picker.waitFor({ state: 'attached' });
  await waitUntilQuiet(context);
  const { stall } = await timeAction(page, { startEvent: 'change', visible: 'Removed' }, () =>
    picker.setInputFiles(path),
  );
  await page.close();
  rmSync(path);
  return stall;
}

const TYPING = [
  { name: 'JSON', tool: 'json?op=json-format', before: '{"id":1', after: '}', expected: (text) => text.slice(6) },
  { name: 'Base64', tool: 'base64', before: 'id ', after: '', expected: btoa },
];

export async function runResponsiveness({ url, folder, withBrowser }) {
  const row = startTable('Moment', 'Time');
  const throttle = (session) => session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const cold = await repeat(RUNS, () => withBrowser((context) => loadHome(context, url, throttle)));
  row('Cold load of home, CPU throttled 4×', milliseconds(cold));

  await withBrowser(
    async (context) => {
      context.setDefaultTimeout(60_000);
      const first = await context.newPage();
      await first.goto(url);
      await first.getByText('Ready offline').waitFor();
      await first.close();
      await context.setOffline(true);
      row(
        'Warm start of home, offline',
        milliseconds(await repeat(RUNS, () => loadHome(context, url, () => undefined))),
      );

      const openings = [];
      for (const id of toolIds) openings.push({ id, time: await openTool(context, url, id) });
      const slowest = openings.toSorted((a, b) => b.time - a.time)[0];
      row(`Opening a tool, median of ${toolIds.length}`, milliseconds(median(openings.map(({ time }) => time))));
      row(`Opening the slowest tool, \`${slowest.id}\``, milliseconds(slowest.time));

      for (const typing of TYPING) {
        const time = await typeOneKey(context, url, typing);
        row(`Keystroke to result, ${typing.name} (budget: two frames)`, against(time, TWO_FRAMES_MS, milliseconds));
      }

      const runaway = await mendRunawayRegex(context, url);
      row('Runaway regex, longest stall (budget: 100 ms)', against(runaway.stall, STALL_BUDGET_MS, milliseconds));
      row('Runaway regex, from the key that mends it to the result', milliseconds(runaway.time));

      const stall = await openCapture(context, url, folder);
      row('A 200 MB HAR file, longest stall (budget: 100 ms)', against(stall, STALL_BUDGET_MS, milliseconds));
    },
    { serviceWorkers: 'allow' },
  );
}
