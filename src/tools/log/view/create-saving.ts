import { type Accessor, createComputed, createSignal, on } from 'solid-js';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { createJob } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import type { Selection } from '../segments/selection';
import type { Part, Writing } from '../segments/shown';
import { tasks } from './log-tasks';

const PARTS_IN_A_SLICE = 16;

type Use = (outcome: Outcome) => void;

/** Writes out the entries that are shown when a button asks for them, since they may be a gigabyte. */
export function createSaving(selection: Accessor<Selection | undefined>, writing: Accessor<Writing>) {
  const [request, setRequest] = createSignal<{ shown: Selection; how: Writing; use: Use }>();
  createComputed(on([selection, writing], () => setRequest(undefined)));

  const job = createJob(request, async ({ shown, how, use }, control) => {
    const parts: Part[] = [];
    for (const part of shown.parts()) if (parts.push(part) % PARTS_IN_A_SLICE === 0) await pause(0);
    const data = await tasks.writeShown({ ...how, log: shown.index.log, parts }, control);
    const outcome = await toOutcome({ data, format: how.asJson ? 'jsonl' : 'text' });
    if (!control.signal.aborted) use(outcome);
  });

  function save(use: Use) {
    const shown = selection();
    if (shown) setRequest({ shown, how: writing(), use });
  }
  return { job, save };
}
