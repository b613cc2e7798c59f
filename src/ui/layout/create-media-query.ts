import { type Accessor, createSignal, getOwner, onCleanup } from 'solid-js';

export function createMediaQuery(query: string): Accessor<boolean> {
  const list = matchMedia(query);
  const [matches, setMatches] = createSignal(list.matches);
  const update = () => setMatches(list.matches);
  list.addEventListener('change', update);
  if (getOwner()) onCleanup(() => list.removeEventListener('change', update));
  return matches;
}

/** A phone's width: below Tailwind's `md`. */
export const isNarrow = createMediaQuery('(width < 48rem)');
