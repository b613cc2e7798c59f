import { type Accessor, createEffect, createSignal, onCleanup } from 'solid-js';
import { findTool } from '~/tools/tool-registry';
import { createAdviser, SETTLED_MS } from '~/ui/send/create-adviser';
import type { Advice } from '~/workers/suggestions';

/** A shorter value is a word, a count or a code, and is read at a glance. */
const SHORTEST = 8;

/** For each value that a tool can read, what it is and the way to open it there. */
export function createOpenings(values: Accessor<string[]>) {
  const adviser = createAdviser();
  const [known, setKnown] = createSignal(new Map<string, { advice?: Advice; value: string }>());

  async function examine(written: string, signal: AbortSignal) {
    // A plus in Base64 that nobody escaped has been read as a space.
    const value = /^[\w/ ]{16,}={0,2}$/.test(written) ? written.replaceAll(' ', '+') : written;
    return { advice: await adviser.ask(value, signal), value };
  }

  createEffect(() => {
    const wanted = values().filter((value) => value.length >= SHORTEST);
    const controller = new AbortController();

    async function examineAll() {
      const found = new Map([...known()].filter(([value]) => wanted.includes(value)));
      for (const value of wanted) if (!found.has(value)) found.set(value, await examine(value, controller.signal));
      setKnown(found);
    }
    const timer = setTimeout(() => void examineAll().catch(() => undefined), SETTLED_MS);
    onCleanup(() => {
      clearTimeout(timer);
      controller.abort();
    });
  });

  return (written: string) => {
    const { advice, value = written } = known().get(written) ?? {};
    if (!advice) return undefined;
    return {
      name: advice.names[0] ?? '',
      description: `${advice.names.join(' → ')}: open in ${findTool(advice.toolId)?.title}`,
      open: () => adviser.follow(advice, value),
    };
  };
}
