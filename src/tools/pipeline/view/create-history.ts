import { createSignal } from 'solid-js';
import type { PageState } from '~/ui/page/create-page-state';

const MOST_REMEMBERED = 200;

/** Undo and redo for a page's state. Undoing restores only the fields that the change set. */
export function createHistory<Values extends object>({ values, set }: PageState<Values>) {
  const [past, setPast] = createSignal<Partial<Values>[]>([]);
  const [future, setFuture] = createSignal<Partial<Values>[]>([]);
  let lastSubject: string | undefined;

  function currentOf(changes: Partial<Values>): Partial<Values> {
    const current = { ...changes };
    for (const name in current) current[name] = values[name];
    return current;
  }

  function travel(from: typeof setPast, to: typeof setPast, changes: Partial<Values> | undefined) {
    if (!changes) return;
    lastSubject = undefined;
    from((list) => list.slice(0, -1));
    to((list) => [...list, currentOf(changes)]);
    set(changes);
  }

  return {
    /** Changes in a row to one `subject`, such as the letters typed into a field, are undone together. */
    change(changes: Partial<Values>, subject?: string) {
      if (subject === undefined || subject !== lastSubject) {
        setPast((list) => [...list, currentOf(changes)].slice(-MOST_REMEMBERED));
      }
      lastSubject = subject;
      setFuture([]);
      set(changes);
    },
    undo: () => travel(setPast, setFuture, past().at(-1)),
    redo: () => travel(setFuture, setPast, future().at(-1)),
    canUndo: () => past().length > 0,
    canRedo: () => future().length > 0,
  };
}
