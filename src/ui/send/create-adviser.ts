import { onCleanup } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { SAMPLE_BYTES } from '~/engine/recognition/sample';
import { findTool } from '~/tools/tool-registry';
import type { Advice, PageFacts } from '~/workers/suggestions';
import { engine, openSession } from '~/workers/tasks';
import { skippingHangs } from '~/workers/watchdog';
import { toast } from '../feedback/toast';
import type { Input } from '../page/input';
import { openTool } from '../page/navigation';
import { usePage } from '../page/page-context';
import { handoffFor } from './handoff';

/** Longer than the gap between two keystrokes. */
export const SETTLED_MS = 500;

/** Asks what else could be done with a value, and does it. */
export function createAdviser() {
  const { tool, state } = usePage();
  // In the pool it would hold, or end, the warm worker that the next keystroke needs. This one starts when first asked.
  const session = openSession<typeof import('~/workers/engine-tasks')>('engine');
  let isOpen = true;
  onCleanup(() => {
    isOpen = false;
    session.close();
  });

  function ask(value: Input, signal: AbortSignal, page?: PageFacts): Promise<Advice | undefined> {
    // One more character than is looked at tells the worker that there is more.
    const input = typeof value === 'string' ? value.slice(0, SAMPLE_BYTES + 1) : value;
    return skippingHangs((skip, control) => session.tasks.advise({ input, page, skip }, control), signal);
  }

  async function go({ first, reader, toolId, claimants }: Advice, value: Input) {
    const page = state();
    const before = page?.input();
    const input = first.length > 0 ? (await engine.runSteps({ steps: first, input: value })).content : value;
    if (!isOpen || !page || page.input() !== before) return;

    const isUnsaved = page.isSensitive() || page.scratch() !== undefined;
    const holdsSecret = claimants.some((id) => findTool(id)?.sensitive);
    const handoff = handoffFor(reader, input);
    // A secret that has just been unwrapped must not reach this page's draft either, so the page opens afresh without one.
    const wouldStoreSecret = holdsSecret && !isUnsaved && input !== before;
    if (toolId === tool.id && !wouldStoreSecret) await page.receive(handoff);
    else openTool(toolId, { ...handoff, sensitive: isUnsaved || holdsSecret });
  }

  return {
    ask,
    follow: (advice: Advice, value: Input) =>
      void go(advice, value).catch((error) => toast(messageOf(error), { failed: true })),
  };
}
