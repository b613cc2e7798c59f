import { createSignal } from 'solid-js';

/** Keeps the numbered blocks that a windowed view has on screen, and no others. */
export function createBlocks<Block>(load: (block: number) => Promise<Block> | undefined) {
  const [blocks, setBlocks] = createSignal<ReadonlyMap<number, Block>>(new Map());
  let wanted = new Set<number>();

  function show(first: number, last: number): void {
    const before = wanted;
    wanted = new Set();
    for (let block = first; block <= last; block++) {
      const loading = before.has(block) ? undefined : load(block);
      if (before.has(block) || loading) wanted.add(block);
      loading
        ?.then((data) =>
          setBlocks((map) => new Map([...map, [block, data] as const].filter(([key]) => wanted.has(key)))),
        )
        // A file that has changed on disk cannot be read. The work on it reports that.
        .catch(() => undefined);
    }
  }

  return { get: (block: number) => blocks().get(block), show };
}
