/** Starts `work` at once, but never twice at a time: any number of calls during a run lead to one more run. */
export function coalesce(work: () => Promise<unknown>): () => void {
  let isRunning = false;
  let isBehind = false;

  function start() {
    isBehind = isRunning;
    if (isRunning) return;
    isRunning = true;
    void work().finally(() => {
      isRunning = false;
      if (isBehind) start();
    });
  }
  return start;
}
