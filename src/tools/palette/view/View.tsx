import Shuffle from 'lucide-solid/icons/shuffle';
import { createEffect, createMemo, createSignal, For, on, onCleanup, Show } from 'solid-js';
import { ColorField } from '~/ui/color/ColorField';
import { HsvPicker } from '~/ui/color/HsvPicker';
import { Button } from '~/ui/controls/Button';
import { Labelled, Slider } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { Code } from '~/ui/editor/Code';
import { ErrorNotice, ProgressBar } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { DropTarget, OpenFileButton } from '~/ui/files/pickers';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { dataField, optionField, optionFields, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { exportPalette } from '../export';
import { applyLocks, buildPalette, type Locks, readColors, shuffleBase } from '../harmonies';
import { colorPalette, SYNTAX } from '../operations';
import { MOST_COLORS } from '../options';
import { Strip, Swatches, VisionPreview } from './Swatches';

const { options } = colorPalette;
const tasks = tasksOf<typeof import('../tasks')>('palette');
const SAMPLE = '#2a9d8f';

const parseLocks = (packed: unknown): Locks =>
  (Array.isArray(packed) ? packed.slice(0, MOST_COLORS) : []).map((lock: unknown) =>
    typeof lock === 'string' && /^#[\da-f]{6}$/.test(lock) ? lock : null,
  );

export default function PaletteView() {
  const { values, set } = createPageState({
    input: textField(),
    ...optionFields(options),
    count: optionField({ ...options.count, default: 5 }),
    locks: dataField<Locks>([], parseLocks, { isInput: true }),
  });
  const recipe = () => ({ scheme: values.scheme, wheel: values.wheel, count: values.count });

  const [picture, setPicture] = createSignal<File>();
  const reading = createJob(() => {
    const file = picture();
    return file && { picture: file, count: values.count };
  }, tasks.readPicture);
  const thumbnail = createObjectUrl(() => reading.result()?.thumbnail);
  createEffect(on(reading.result, (read) => read && set({ input: read.colors.join(' ') })));

  const job = createInstantJob(
    () => (values.input.trim() ? { input: values.input, recipe: recipe(), locks: values.locks } : undefined),
    (request, warn) => {
      const given = readColors(request.input, warn);
      return { given, colors: applyLocks(buildPalette(given, request.recipe), request.locks) };
    },
  );
  const base = createMemo(() => job.result()?.given[0]);
  const isList = () => (job.result()?.given.length ?? 0) > 1;
  const exported = () => exportPalette(job.result()?.colors ?? [], values.format);
  const syntax = createMemo(() => SYNTAX[values.format]);

  function setInput(input: string) {
    setPicture(undefined);
    set({ input });
  }

  function shuffle() {
    const before = values.input;
    setInput(shuffleBase(values.locks.slice(0, values.count), recipe(), Math.random));
    if (before) toastWithUndo('Shuffled', () => setInput(before));
  }

  function shuffleOnSpace(event: KeyboardEvent) {
    const isOnControl = event.target instanceof Element && event.target.closest('input, button, select, a, dialog');
    if (event.key !== ' ' || isOnControl) return;
    event.preventDefault();
    shuffle();
  }
  addEventListener('keydown', shuffleOnSpace);
  onCleanup(() => removeEventListener('keydown', shuffleOnSpace));

  const lock = (place: number, hex: string | null) =>
    set({
      locks: Array.from({ length: MOST_COLORS }, (_, other) => (other === place ? hex : (values.locks[other] ?? null))),
    });

  return (
    <DropTarget onFiles={([file]) => setPicture(file)} class="flex grow flex-col gap-3">
      <Controls>
        <Button
          variant="primary"
          icon={Shuffle}
          title="Shuffle the colours that are not locked (Space)"
          onClick={shuffle}
        >
          Shuffle
        </Button>
        <Show when={!isList() || picture()}>
          <Labelled label="Colours">
            <Slider
              label="Colours"
              min={2}
              max={MOST_COLORS}
              value={values.count}
              onChange={(count) => set({ count })}
            />
          </Labelled>
        </Show>
        <Show when={!isList()}>
          <Labelled label="Wheel" help={options.wheel.help}>
            <Segmented
              label="Wheel"
              choices={options.wheel.choices}
              value={values.wheel}
              onChange={(wheel) => set({ wheel })}
            />
          </Labelled>
        </Show>
      </Controls>
      <FlowSplit
        initial={32}
        first={
          <InputFrame title="Base" onSample={() => setInput(SAMPLE)}>
            <Scroller class="flex flex-col gap-2 p-3">
              <ColorField
                label="Base colour"
                placeholder="A colour, or a list of them"
                value={values.input}
                shown={base()}
                onChange={setInput}
              />
              <Show
                when={thumbnail()}
                fallback={<HsvPicker value={isList() ? (base() ?? '') : values.input} onChange={setInput} />}
              >
                <img
                  src={thumbnail()}
                  alt="The source of the colours"
                  class="min-h-32 grow basis-0 rounded-md bg-raised object-contain"
                />
              </Show>
              <OpenFileButton text="Colours from a picture" accept="image/*" onFiles={([file]) => setPicture(file)} />
              <Show when={reading.isSlow()}>
                <ProgressBar label="Reading the picture" class="shrink-0" />
              </Show>
              <Show when={reading.failure()}>{(failure) => <ErrorNotice failure={failure()} />}</Show>
              <div role="group" aria-label="Scheme" class="grid grid-cols-2 gap-1">
                <For each={options.scheme.choices}>
                  {({ value: scheme, label }) => (
                    <Button
                      variant="ghost"
                      class="h-auto flex-col items-stretch gap-1 p-1.5 text-left text-xs"
                      aria-pressed={values.scheme === scheme && !isList()}
                      onClick={() => {
                        setInput(isList() || !base() ? (base() ?? SAMPLE) : values.input);
                        set({ scheme });
                      }}
                    >
                      {label}
                      <Strip class="h-5" colors={buildPalette([base() ?? SAMPLE], { ...recipe(), scheme })} />
                    </Button>
                  )}
                </For>
              </div>
            </Scroller>
          </InputFrame>
        }
        second={
          <ResultPane
            title="Palette"
            class="max-md:-order-1"
            job={job}
            hint="Choose a colour, drop a picture, or press Space for a palette by chance."
            outcome={() => {
              const outcome = textOutcome(exported(), syntax());
              return values.format === 'scss' ? { ...outcome, extension: 'scss' } : outcome;
            }}
          >
            {(result) => (
              <Scroller class="flex flex-col">
                <Swatches colors={result().colors} locks={values.locks} onLock={lock} />
                <VisionPreview colors={result().colors} />
                <div class="px-3 pt-3">
                  <Segmented
                    label="Export"
                    choices={options.format.choices}
                    value={values.format}
                    onChange={(format) => set({ format })}
                  />
                </div>
                <Scroller label="Exported palette" class="max-h-41 shrink-0 px-3 py-2 md:min-h-41">
                  <Code text={exported()} format={syntax()} />
                </Scroller>
              </Scroller>
            )}
          </ResultPane>
        }
      />
    </DropTarget>
  );
}
