import { batch, createSignal, onCleanup } from 'solid-js';

/** Drawing takes a core from the work, so what grows is shown at most this often. */
const REDRAW_MS = 200;

type Grow = (fraction: number, onProgress: (fraction: number) => void) => void;

/** A signal for something that grows in place. The first change after a rest is heard at once, and so is the last. */
export function createGrowth(): [track: () => void, grow: Grow] {
  const [track, notify] = createSignal(undefined, { equals: false });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let due: (() => void) | undefined;
  onCleanup(() => clearTimeout(timer));

  function flush() {
    const report = due;
    clearTimeout(timer);
    [due, timer] = [undefined, report && setTimeout(flush, REDRAW_MS)];
    if (report) batch(() => [report(), notify()]);
  }

  return [
    track,
    (fraction, onProgress) => {
      due = () => onProgress(fraction);
      if (timer === undefined || fraction === 1) flush();
    },
  ];
}
