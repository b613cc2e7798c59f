import { Worker } from 'node:worker_threads';
import type { Context } from '~/engine/context';
import { toFailure } from '~/engine/errors';
import { explainError } from '~/engine/pipeline';
import { loadOperations } from '../operation-loader';
import { writeToStandardOutput } from '../output';
import { planOnNode } from '../plan';
import { runHere } from '../run-here';
import type { TimedMessage, TimedRequest } from './messages';

const PROGRESS_MS = 100;

/** A runaway run hears of nothing, so another thread ends it if its parent was killed and it has a new one. */
const WATCH_PARENT = `
  const parent = require('node:worker_threads').workerData;
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 500);`;

const tell = (message: TimedMessage) => process.send?.(message);

/** A step that runs on each line may say the same a million times, and its parent wants to hear it once. */
function createContext(tellProgress: (message: TimedMessage) => void): Context {
  const heard = { warn: new Set<string>(), judge: new Set<string>() };
  const isNew = (seen: Set<string>, text: string) => seen.size < 100 && !seen.has(text) && seen.add(text);
  const notes = new Map<string, string>();
  return {
    warn: (message, fixes) => void (isNew(heard.warn, message) && tell({ kind: 'warn', message, fixes })),
    judge: (passes, fault) => void (isNew(heard.judge, passes ? '' : fault) && tell({ kind: 'judge', passes, fault })),
    note(label, value) {
      if (notes.get(label) !== value) tell({ kind: 'note', label, value });
      notes.set(label, value);
    },
    progress: (fraction) => tellProgress({ kind: 'progress', fraction }),
  };
}

async function perform({ steps, files, input, inputName }: TimedRequest): Promise<void> {
  let dueAt = 0;
  const tellProgress = (message: TimedMessage) => {
    if (Date.now() < dueAt) return;
    dueAt = Date.now() + PROGRESS_MS;
    tell(message);
  };
  const plan = planOnNode(steps, await loadOperations(steps.map(({ id }) => id)));
  const { result, format } = await runHere(
    { plan, files, input: input !== undefined && inputName ? new File([input], inputName) : input },
    createContext(tellProgress),
    (done, total) => tellProgress({ kind: 'read', done, total }),
  );
  tell({ kind: 'format', format });
  await writeToStandardOutput(result);
}

/** The process that `runTimed` starts. Its parent ends it, since a read may still be waiting on a pipe. */
export async function runAsChild(): Promise<void> {
  new Worker(WATCH_PARENT, { eval: true, workerData: process.ppid }).unref();
  const request = await new Promise<TimedRequest>((resolve) => process.once('message', resolve));
  const failure = await perform(request).then(
    () => undefined,
    (error: unknown) => toFailure(explainError(error)),
  );
  tell({ kind: 'end', failure });
}
