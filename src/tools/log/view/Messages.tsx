import { createSignal, Index, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { EmptyState, ErrorNotice, Warnings } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { pool } from '~/workers/tasks';
import { INEXACT_WARNING, type Kind, Kinds } from '../messages';
import { LEVELS } from '../read/levels';
import { inOrder } from '../segments/in-order';
import type { Log } from './create-log';
import { tasks } from './log-tasks';
import { colorOf } from './looks';
import { Progress } from './Progress';

const MOST_LISTED = 100;
const REDRAW_MS = 400;

/** The commonest messages among the entries that are shown. */
export function Messages(props: { log: Log; onPick: (shape: string) => void }) {
  const [counted, setCounted] = createSignal<{ kinds: Kind[]; isExact: boolean }>();
  const counting = createJob(
    () => (props.log.state() === 'running' ? undefined : props.log.selection()),
    async (selection, { signal, onProgress }) => {
      const [kinds, { log }] = [new Kinds(), selection.index];
      let [isExact, shownAt] = [true, -Infinity];
      function show() {
        setCounted({
          kinds: kinds.commonest(MOST_LISTED).map((kind) => ({ ...kind })),
          isExact: isExact && kinds.isExact,
        });
        shownAt = performance.now();
      }
      await inOrder(
        selection.parts(),
        pool.size * 2,
        (part) => tasks.countMessages({ log, part }, { signal }),
        (found, { end }) => {
          signal.throwIfAborted();
          for (const kind of found.kinds) kinds.add(kind);
          isExact &&= found.isExact;
          onProgress(end / log.blob.size);
          if (performance.now() - shownAt > REDRAW_MS) show();
        },
      );
      show();
    },
  );
  const kinds = () => (props.log.running()?.job.isSlow() ? [] : (counted()?.kinds ?? []));

  return (
    <>
      <Show when={counting.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
      <Warnings warnings={counted()?.isExact === false ? [INEXACT_WARNING] : []} class="m-2" />
      <Show when={props.log.running()?.job.isSlow()}>
        <EmptyState title="Messages are counted once the log is read" />
      </Show>
      <Scroller class="basis-0">
        <ul aria-label="Commonest messages" class="font-mono text-xs">
          <Index each={kinds()}>
            {(kind) => (
              <li>
                <button
                  type="button"
                  title={kind().shape}
                  class="flex h-7 w-full cursor-pointer items-center gap-3 px-3 text-left hover:bg-raised/60"
                  onClick={() => props.onPick(kind().shape)}
                >
                  <span class="shrink-0 text-right whitespace-pre">
                    {formatCount(kind().count).padStart(formatCount(kinds()[0]?.count ?? 0).length)}
                  </span>
                  <span class="h-1.5 w-20 shrink-0 max-md:hidden">
                    <span
                      class="block h-full rounded-full"
                      style={{
                        background: colorOf(kind().rank),
                        width: `${Math.max(4, (100 * kind().count) / (kinds()[0]?.count ?? 1))}%`,
                      }}
                    />
                  </span>
                  <span class="w-12 shrink-0" style={{ color: colorOf(kind().rank) }}>
                    {kind().rank > 0 ? LEVELS[kind().rank] : ''}
                  </span>
                  <span class="truncate">{kind().shape || 'No message'}</span>
                </button>
              </li>
            )}
          </Index>
        </ul>
      </Scroller>
      <Show when={counting.isSlow() || counting.isCancelled()}>
        <Progress doing="Counting" job={counting} />
      </Show>
    </>
  );
}
