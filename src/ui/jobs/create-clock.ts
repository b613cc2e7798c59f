import { type Accessor, createSignal, onCleanup } from 'solid-js';

/** The time in Unix milliseconds, renewed each second. */
export function createClock(): Accessor<number> {
  const [tick, setTick] = createSignal(0);
  const timer = setInterval(() => setTick(tick() + 1), 1000);
  onCleanup(() => clearInterval(timer));
  return () => {
    tick();
    return Date.now();
  };
}
