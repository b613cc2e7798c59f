import CopyPlus from 'lucide-solid/icons/copy-plus';
import Funnel from 'lucide-solid/icons/funnel';
import GripVertical from 'lucide-solid/icons/grip-vertical';
import Power from 'lucide-solid/icons/power';
import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import Tag from 'lucide-solid/icons/tag';
import X from 'lucide-solid/icons/x';
import { createMemo, createSignal, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Operation } from '~/engine/operation';
import { isSecret } from '~/engine/options';
import { type Config, hasModifiers, hasNames, type Step } from '~/engine/steps';
import { categoryOf } from '~/ui/catalog/categories';
import { IconButton } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { toolFor } from '~/ui/send/operation-tools';
import type { Builder } from './create-builder';
import type { Run } from './create-run';
import { Misreading } from './Misreading';
import { namesBefore } from './names';
import { StepModifiers } from './StepModifiers';
import { NamedOptions, StepNames } from './StepNames';
import { StepResult } from './StepResult';

const KEY_MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

interface StepCardProps {
  cardKey: number;
  index: number;
  step: Step;
  operation: Operation;
  builder: Builder;
  run: Run;
  /** Only the title shows, unless the step has failed. */
  isCompact: boolean;
  /** In a long pipeline, the preview is one line, and the options show only on request. */
  isDense: boolean;
  isUnfolded: boolean;
  onFold: (isUnfolded: boolean) => void;
  onGrab: (event: PointerEvent) => void;
  onMove: (to: number) => void;
  onDuplicate: () => void;
  onRemove: () => void;
}

/** What a folded card has set, in a few words. */
function summarise(
  { config = {}, eachLine, when, within, chained, from, use = {} }: Step,
  { options }: Operation,
): string {
  const set = Object.entries(options).flatMap(([name, option]) => {
    if (use[name] !== undefined) return `${option.label} ← ${use[name]}`;
    const value = config[name] ?? option.default;
    if (value === option.default) return [];
    if (option.type === 'choice') return option.choices.find((choice) => choice.value === value)?.label ?? [];
    if (value === true || isSecret(option)) return option.label;
    return `${option.label}: ${value === false ? 'off' : String(value).slice(0, 40)}`;
  });
  return [
    from && `From ${from}`,
    ...set,
    chained && 'Chained',
    eachLine && 'Each line',
    when && 'Conditional',
    within && 'Within matches',
  ]
    .filter(Boolean)
    .join(' · ');
}

export function StepCard(props: StepCardProps) {
  const [isOpened, setOpened] = createSignal(false);
  const [isNaming, setNaming] = createSignal(false);
  const isModified = () => hasModifiers(props.step) || props.step.chained === true;
  const isRouted = () => hasNames({ ...props.step, use: {}, fill: [] });
  const names = createMemo(() => namesBefore(props.builder.steps(), props.index));
  const followsUnnamed = () =>
    names().length === 0 && props.builder.steps().some((step, place) => place < props.index && !step.disabled);
  const usePrevious = (option: string) =>
    props.builder.usePrevious(props.cardKey, option, props.operation.input !== 'none');
  const canChain = () => {
    const previous = props.builder.steps()[props.index - 1];
    return previous !== undefined && (hasModifiers(previous) || previous.chained === true);
  };
  const failure = () => props.run.traceOf(props.cardKey)?.failure;
  // A card that has failed stays open, so that the field does not vanish with the keystroke that mends it.
  const hasFailed = createMemo(
    (before: boolean) => (props.isCompact || props.isDense) && (before || failure() !== undefined),
    false,
  );
  const isExpanded = () => !props.step.disabled && (!props.isCompact || hasFailed());
  const hasOptions = () => Object.keys(props.operation.options).length > 0;
  const showsOptions = () => !props.isDense || props.isUnfolded || hasFailed();
  const edit = (changes: Partial<Step>, field?: string) => props.builder.edit(props.cardKey, changes, field);
  const setOptions = (config: Config, field?: string) => edit({ config: { ...props.step.config, ...config } }, field);

  function color() {
    const tool = toolFor(props.operation.id);
    return props.step.disabled || !tool ? 'text-muted' : categoryOf(tool)?.color;
  }

  /** A fix that would rewrite a page's input becomes steps before this one. */
  function applyFix({ config, steps, when, within }: Fix) {
    if (when) edit({ when });
    if (within) edit({ within });
    if (config) setOptions(config);
    if (steps) props.builder.insert(steps, props.index);
  }

  return (
    <section
      aria-label={`Step ${props.index + 1}: ${props.operation.title}`}
      class="card"
      classList={{
        'border-danger/60': failure() !== undefined,
        'border-accent/60': props.run.shown() === props.index,
        'ml-6': props.step.aside,
        'border-dashed border-line-strong bg-page': props.step.disabled,
      }}
    >
      <header
        class="flex items-center gap-0.5 px-1.5"
        classList={{ 'py-1.5': !props.isDense, 'py-0.5': props.isDense }}
      >
        <IconButton
          icon={GripVertical}
          label="Move: drag, or press Up or Down"
          data-grip={props.cardKey}
          class="cursor-grab touch-none"
          onPointerDown={(event) => props.onGrab(event)}
          onKeyDown={(event) => {
            const step = KEY_MOVES[event.key];
            if (!step) return;
            event.preventDefault();
            props.onMove(props.index + step);
          }}
        />
        <span class={`badge tabular-nums ${color()}`}>{props.index + 1}</span>
        <h3
          class="ml-1.5 min-w-0 grow truncate font-medium"
          classList={{ 'text-muted line-through': props.step.disabled }}
          title={props.operation.summary}
        >
          {props.operation.title}
          <Show when={!showsOptions()}>
            <span class="ml-2 text-xs font-normal text-muted">{summarise(props.step, props.operation)}</span>
          </Show>
        </h3>
        <Show when={props.step.as}>
          {(name) => (
            <span class="badge max-w-24 shrink-0 text-accent" title={`Later steps know this result as “${name()}”`}>
              <span class="truncate">{name()}</span>
            </span>
          )}
        </Show>
        <Show when={isExpanded() && !isRouted()}>
          <IconButton
            icon={Tag}
            label="Name the result, or start from another"
            aria-expanded={isNaming()}
            onClick={() => {
              if (setNaming(!isNaming() || !showsOptions())) props.onFold(true);
            }}
          />
        </Show>
        <Show when={isExpanded() && props.isDense && !hasFailed() && (hasOptions() || isModified() || isRouted())}>
          <IconButton
            icon={SlidersHorizontal}
            label="Options"
            aria-expanded={props.isUnfolded}
            onClick={() => props.onFold(!props.isUnfolded)}
          />
        </Show>
        <Show when={isExpanded() && !isModified()}>
          <IconButton
            icon={Funnel}
            label="Each line, within matches, or only if"
            aria-expanded={isOpened()}
            onClick={() => {
              if (setOpened(!isOpened() || !showsOptions())) props.onFold(true);
            }}
          />
        </Show>
        <IconButton
          icon={Power}
          label={props.step.disabled ? 'Enable' : 'Disable'}
          onClick={() => edit({ disabled: !props.step.disabled })}
        />
        <IconButton icon={CopyPlus} label="Duplicate" onClick={() => props.onDuplicate()} />
        <IconButton icon={X} label="Remove" onClick={() => props.onRemove()} />
      </header>
      <Show when={isExpanded() && showsOptions()}>
        <div class="flex flex-wrap items-center gap-x-4 gap-y-1.5 px-3 pb-2 empty:hidden">
          <NamedOptions
            step={props.step}
            options={props.operation.options}
            names={names()}
            offersAll={isNaming() || (isRouted() && names().length > 0)}
            onChange={edit}
            onUsePrevious={followsUnnamed() ? usePrevious : undefined}
          >
            <OptionForm
              omit={Object.keys(props.step.use ?? {})}
              options={props.operation.options}
              config={props.step.config ?? {}}
              onChange={(name, value) => setOptions({ [name]: value }, name)}
              invalid={failure()?.option}
            />
          </NamedOptions>
        </div>
        <Misreading steps={props.builder.steps()} index={props.index} onFix={setOptions} />
        <Show when={isNaming() || isRouted()}>
          <StepNames
            step={props.step}
            names={names()}
            taken={props.builder.steps().flatMap((step) => step.as ?? [])}
            takesInput={props.operation.input !== 'none'}
            onChange={(changes) => {
              setNaming(true);
              edit(changes);
            }}
            onRename={(name) => {
              setNaming(true);
              props.builder.rename(props.cardKey, name);
            }}
          />
        </Show>
        <Show when={isOpened() || isModified()}>
          <StepModifiers
            step={props.step}
            canChain={canChain()}
            onChange={(changes, field) => {
              setOpened(true);
              edit(changes, field);
            }}
          />
        </Show>
      </Show>
      <Show when={isExpanded()}>
        <StepResult
          isDense={props.isDense}
          cardKey={props.cardKey}
          index={props.index}
          step={props.step}
          run={props.run}
          onFix={applyFix}
        />
      </Show>
    </section>
  );
}
