import { createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import { defineCollection } from '~/storage/collection';
import { createRecords } from '~/storage/create-records';
import { findSecrets } from '~/ui/page/find-secrets';
import { usePage } from '~/ui/page/page-context';
import type { Session } from './create-session';

const MOST_QUERIES = 50;
const MOST_LENGTH = 20_000;
/** A typed query counts once its result has been looked at for this long. */
const SETTLED_MS = 3000;
const ID = 'sql';

const stored = defineCollection<string[]>({
  kind: 'history',
  version: 1,
  parse(value) {
    if (Array.isArray(value) && value.every((query) => typeof query === 'string')) return value;
    throw new TypeError('A history is a list of queries.');
  },
});

/** All of this visit's, with those that may not be stored. */
const [recent, setRecent] = createSignal<string[]>([]);

const newestFirst = (...lists: string[][]) => [...new Set(lists.flat())].slice(0, MOST_QUERIES);

/** The queries that gave a result. One is stored on the terms of the draft, and never if it holds a secret. */
export function createHistory(session: () => Session) {
  const page = usePage();
  const records = createRecords(stored);

  async function remember(query: string) {
    setRecent((before) => newestFirst([query], before));
    const state = page.state();
    if (!state || state.isSensitive() || state.scratch() || query.length > MOST_LENGTH) return;
    const secrets = await findSecrets(query).catch(() => [query]);
    if (secrets.length === 0) await stored.update(ID, (before = []) => newestFirst([query], before));
  }

  createEffect(() => {
    const answer = session().answer();
    if (!answer || answer.query === untrack(() => session().firstQuery())) return;
    const timer = setTimeout(() => void remember(answer.query), answer.isAsked ? 0 : SETTLED_MS);
    onCleanup(() => clearTimeout(timer));
  });

  return {
    queries: () => newestFirst(recent(), records().find(({ id }) => id === ID)?.value ?? []),
    clear() {
      setRecent([]);
      void stored.remove(ID);
    },
  };
}
