export const STALL_BUDGET_MS = 100;

/**
 * Runs in the page. Times from the next `startEvent` until the frame in which the output pane is done and shows
 * `visible`, and finds the longest gap in a heartbeat, since the Long Tasks API misses some stalls.
 */
function armStopwatch({ startEvent, visible }) {
  const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  async function measure() {
    const start = await new Promise((resolve) => {
      addEventListener(startEvent, () => resolve(performance.now()), { capture: true, once: true });
    });
    let lastBeat = start;
    let stall = 0;
    const heartbeat = setInterval(() => {
      stall = Math.max(stall, performance.now() - lastBeat);
      lastBeat = performance.now();
    }, 4);

    await new Promise((resolve, reject) => {
      const observer = new MutationObserver(() => {
        const pane = document.querySelector('[data-pane=output]');
        const { state } = pane.dataset;
        if (state === 'error') reject(new Error(pane.textContent));
        if (state !== 'done' || !pane.textContent.includes(visible)) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    });
    await nextPaint();
    const time = performance.now() - start;

    // What a page does just after showing its result stalls a user too.
    await pause(startEvent === 'keydown' ? 0 : 1000);
    clearInterval(heartbeat);
    return { time, stall };
  }
  return { measured: measure() };
}

/** Times one action of a user's. */
export async function timeAction(page, watch, act) {
  const stopwatch = await page.evaluateHandle(armStopwatch, watch);
  await act();
  return stopwatch.evaluate(({ measured }) => measured);
}
