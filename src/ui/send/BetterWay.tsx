import Lightbulb from 'lucide-solid/icons/lightbulb';
import X from 'lucide-solid/icons/x';
import { createEffect, createMemo, createSignal, onCleanup, Show } from 'solid-js';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { findTool } from '~/tools/tool-registry';
import type { Advice } from '~/workers/suggestions';
import { Button, IconButton } from '../controls/Button';
import { hasModeOffer } from '../feedback/ModeOffer';
import type { Job } from '../jobs/create-job';
import type { Input } from '../page/input';
import { usePage } from '../page/page-context';
import { createAdviser, SETTLED_MS } from './create-adviser';

/** Watches a page's input and its job, for a mode or a tool that suits the input better. */
export function createBetterWay(job: () => Job<unknown>) {
  const { tool, state } = usePage();
  const adviser = createAdviser();
  const input = createMemo(() => state()?.input());
  const params = createMemo(() => state()?.params() ?? {}, undefined, {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  /** A job that runs again by the clock changes nothing here. */
  const verdict = createMemo<'taken' | 'refused' | undefined>((last) => {
    const [now, failure] = [job().state(), job().failure()];
    if (now === 'running') return job().isSlow() ? undefined : last;
    if (now === 'idle' || failure?.option || failure?.isUnexpected) return undefined;
    return failure ? 'refused' : 'taken';
  });

  const [found, setFound] = createSignal<{ advice: Advice; value: Input }>();
  const [dismissed, setDismissed] = createSignal<string>();

  createEffect(() => {
    const value = input();
    const page = { toolId: tool.id, params: params(), hasFailed: verdict() === 'refused' };
    setFound(undefined);
    // A large file that was taken is seldom a slip, and its result needs the memory.
    if (!value || !verdict() || (!page.hasFailed && value instanceof Blob && value.size > EDITABLE_BYTES)) return;

    const controller = new AbortController();
    const timer = setTimeout(() => {
      // Nobody asked for this, so a failure to find it is not worth a word.
      adviser.ask(value, controller.signal, page).then(
        (advice) => controller.signal.aborted || setFound(advice && { advice, value }),
        () => undefined,
      );
    }, SETTLED_MS);
    onCleanup(() => {
      clearTimeout(timer);
      controller.abort();
    });
  });

  function actionOf({ first, titles, toolId }: Advice): string {
    if (toolId !== tool.id) return `Open in ${findTool(toolId)?.title}`;
    return first.length > 0 ? `${titles.first.join(', ')} first` : titles.reader;
  }

  return () => {
    const { advice, value } = found() ?? {};
    if (!advice || !value || hasModeOffer() || dismissed() === advice.names[0]) return undefined;
    // The error's own remedies are the better ones for what this tool can read as it is.
    if (job().failure()?.fixes?.length && advice.toolId === tool.id && advice.names.length === 1) return undefined;
    const isSameMode = advice.first.length === 0 && advice.reader.step.id === params().op;
    return {
      names: advice.names,
      action: isSameMode ? `Read the ${advice.names[1]} too` : actionOf(advice),
      follow: () => adviser.follow(advice, value),
      dismiss: () => setDismissed(advice.names[0]),
    };
  };
}

type Way = NonNullable<ReturnType<ReturnType<typeof createBetterWay>>>;

/** The offer, in one line. With `floats` it lies over the foot of what stands before it, so that nothing moves. */
export function BetterWay(props: { way: Way | undefined; floats?: boolean }) {
  /** The button goes away, and would take the focus with it. */
  function leave(action: () => void) {
    document.querySelector('main')?.focus({ preventScroll: true });
    action();
  }

  return (
    <div aria-live="polite" class="relative">
      <Show when={props.way}>
        {(way) => (
          <div
            role="group"
            aria-label="Suggestion"
            class={`flex w-fit items-center gap-2 rounded-lg border bg-surface py-1 pr-1 pl-2.5 text-xs ${props.floats ? 'absolute right-3 bottom-3 z-10 max-w-[calc(100%-1.5rem)] shadow-overlay' : 'mx-3 mb-3'}`}
          >
            <Lightbulb class="size-3.5 shrink-0 text-accent" />
            <div class="flex min-w-0 flex-wrap items-center gap-x-2 gap-y-1">
              <p class="text-muted">Looks like {way().names.join(' → ')}</p>
              <Button size="small" onClick={() => leave(way().follow)}>
                {way().action}
              </Button>
            </div>
            <IconButton icon={X} label="Dismiss" onClick={() => leave(way().dismiss)} />
          </div>
        )}
      </Show>
    </div>
  );
}
