import Plus from 'lucide-solid/icons/plus';
import { createMemo, createSignal, For, Show } from 'solid-js';
import type { Step } from '~/engine/steps';
import { findOperation } from '~/tools/operation-registry';
import { Button } from '~/ui/controls/Button';
import type { Builder } from './create-builder';
import { createReorder } from './create-reorder';
import type { Run } from './create-run';
import { StepCard } from './StepCard';
import { StepPicker } from './StepPicker';
import { Suggestion } from './Suggestion';

/** More steps than this are drawn densely, so that five fit in a window 800 px high. */
const MOST_ROOMY_STEPS = 3;

/** The line between two cards, and the way to put a step there. */
function Joint(props: { index: number; isChained?: boolean; onInsert: () => void }) {
  const label = () => `Insert before step ${props.index + 1}`;
  return (
    <button
      type="button"
      aria-label={label()}
      title={label()}
      class="group relative mx-auto grid h-6 w-full cursor-pointer place-items-center rounded"
      onClick={() => props.onInsert()}
    >
      <span
        class="absolute h-full"
        classList={{ 'w-1 bg-accent': props.isChained, 'w-px bg-line-strong': !props.isChained }}
      />
      <Plus class="relative rounded-full bg-surface text-muted opacity-0 ring ring-line-strong group-hover:opacity-100 group-focus-visible:opacity-100 pointer-coarse:opacity-100" />
    </button>
  );
}

export function StepList(props: { builder: Builder; run: Run; isCompact: boolean }) {
  let list: HTMLOListElement | undefined;
  let addButton: HTMLButtonElement | undefined;
  const [pickingAt, setPickingAt] = createSignal<number>();
  const [unfolded, setUnfolded] = createSignal<number>();
  const [announcement, announce] = createSignal('');
  const cards = () => props.builder.values.steps;
  const lastEnabled = () => props.builder.steps().findLast((step) => !step.disabled && !step.aside);
  const reorder = createReorder((from, to) => move(cards()[from]?.key, to));

  /** Moving or removing a card takes the focus with it. */
  function focusCard(key: number | undefined) {
    const grip = list?.querySelector<HTMLElement>(`[data-grip="${key}"]`);
    (grip ?? addButton)?.focus();
    grip?.closest('li')?.scrollIntoView({ block: 'nearest' });
  }

  function move(key: number | undefined, to: number) {
    if (key === undefined) return;
    props.builder.move(key, to);
    announce(`Now step ${props.builder.indexOf(key) + 1} of ${cards().length}`);
    focusCard(key);
  }

  function add(steps: Step[], at = cards().length) {
    const isAtEnd = at === cards().length;
    setPickingAt(undefined);
    // A step that is put inside a chain joins it, or the chain would break there.
    const isInChain = cards()[at]?.step.chained;
    const key = props.builder.insert(isInChain ? steps.map((step) => ({ ...step, chained: true })) : steps, at);
    setUnfolded(key);
    focusCard(isAtEnd ? undefined : key);
  }

  function remove(key: number, index: number) {
    props.builder.remove(key);
    announce(`Removed step ${index + 1}`);
    focusCard(cards()[index]?.key);
  }

  function endValue() {
    const { files, input } = props.builder.values;
    if (!lastEnabled()) return files[0] ?? input;
    return props.run.shown() === undefined ? props.run.output.result()?.content : undefined;
  }

  function Item(item: { cardKey: number; index: number }) {
    const step = createMemo(() => cards().find(({ key }) => key === item.cardKey)?.step);
    const operation = createMemo(() => findOperation(step()?.id ?? ''));
    const isDragged = () => reorder.dragged() === item.index;
    return (
      <li
        class="relative"
        classList={{
          'z-10 opacity-90': isDragged(),
          'transition-transform': reorder.dragged() !== undefined && !isDragged(),
        }}
        style={{ translate: reorder.shiftOf(item.index) ? `0 ${reorder.shiftOf(item.index)}px` : undefined }}
      >
        <Show when={step()?.aside}>
          <span class="absolute top-3 -bottom-3 left-1 w-3 rounded-l-lg border border-r-0 border-line-strong" />
        </Show>
        <Joint isChained={step()?.chained} index={item.index} onInsert={() => setPickingAt(item.index)} />
        <Show when={step()}>
          {(current) => (
            <Show when={operation()} keyed>
              {(known) => (
                <StepCard
                  cardKey={item.cardKey}
                  index={item.index}
                  step={current()}
                  operation={known}
                  builder={props.builder}
                  run={props.run}
                  isCompact={props.isCompact}
                  isDense={cards().length > MOST_ROOMY_STEPS}
                  isUnfolded={unfolded() === item.cardKey}
                  onFold={(isUnfolded) => setUnfolded(isUnfolded ? item.cardKey : undefined)}
                  onGrab={(event) => list && reorder.start(event, list, item.index)}
                  onMove={(to) => move(item.cardKey, to)}
                  onDuplicate={() => props.builder.insert([current()], item.index + 1)}
                  onRemove={() => remove(item.cardKey, item.index)}
                />
              )}
            </Show>
          )}
        </Show>
      </li>
    );
  }

  return (
    <>
      <ol ref={(element) => (list = element)} classList={{ 'select-none': reorder.dragged() !== undefined }}>
        <For each={cards().map(({ key }) => key)}>{(key, index) => <Item cardKey={key} index={index()} />}</For>
      </ol>
      <span class="mx-auto block h-4 w-px" classList={{ 'bg-line-strong': cards().length > 0 }} />
      <Button
        ref={(element) => (addButton = element)}
        variant={cards().length === 0 ? 'primary' : undefined}
        icon={Plus}
        class="w-full scroll-mb-14"
        onClick={() => setPickingAt(cards().length)}
      >
        Add step
      </Button>
      <Suggestion value={endValue()} last={lastEnabled()} onAdd={add} />
      <p aria-live="polite" class="sr-only">
        {announcement()}
      </p>
      <Show when={pickingAt() !== undefined}>
        <StepPicker onChoose={(step) => add([step], pickingAt())} onClose={() => setPickingAt(undefined)} />
      </Show>
    </>
  );
}
