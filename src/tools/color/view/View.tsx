import { createMemo, Index, Show } from 'solid-js';
import { choice } from '~/engine/options';
import { ColorField } from '~/ui/color/ColorField';
import { HsvPicker } from '~/ui/color/HsvPicker';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Segmented } from '~/ui/controls/Segmented';
import { Code } from '~/ui/editor/Code';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, optionFields, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { colorContrast, colorConvert } from '../operations';
import { ContrastPane } from './ContrastPane';
import { describeColor } from './describe';
import { OklchPicker } from './OklchPicker';
import type { Snippet } from './snippets';

const picker = choice({
  label: 'Picker',
  choices: [
    ['hsv', 'HSV'],
    ['oklch', 'OKLCH'],
  ],
});

function SnippetRow(props: Snippet) {
  // Without the memo, each new colour would load the grammar again.
  const format = createMemo(() => props.format);
  return (
    <div class="grid items-center gap-x-3 py-0.5 pr-1.5 pl-3 hover:bg-raised/60 @sm:grid-cols-[5.5rem_1fr]">
      <dt class="eyebrow">{props.label}</dt>
      <dd class="flex min-w-0 items-center gap-2">
        <Code class="min-w-0 grow" text={props.code} format={format()} />
        <CopyButton content={props.code} subject={props.label} />
      </dd>
    </div>
  );
}

export default function ColorView() {
  const { values, set } = createPageState({
    input: textField(),
    picker: optionField(picker),
    ...optionFields(colorContrast.options),
    ...optionFields(colorConvert.options),
  });
  const setInput = (input: string) => set({ input });
  const job = createInstantJob(() => values.input.trim() || undefined, describeColor);
  const chosen = () => colorConvert.options.to.choices.findIndex(({ value }) => value === values.to);

  return (
    <FlowSplit
      initial={38}
      first={
        <div class="flex min-h-0 flex-col gap-3 overflow-y-auto max-md:contents">
          <InputFrame
            title="Colour"
            class="shrink-0 grow"
            onSample={() => set({ input: '#ff6f61', background: '#ffffff' })}
            actions={
              <Segmented
                label="Picker"
                choices={picker.choices}
                value={values.picker}
                onChange={(value) => set({ picker: value })}
              />
            }
          >
            <div class="flex grow flex-col gap-1 p-3">
              <ColorField class="mb-2" label="Colour" value={values.input} onChange={setInput} />
              <Show
                when={values.picker === 'oklch'}
                fallback={<HsvPicker withAlpha value={values.input} onChange={setInput} />}
              >
                <OklchPicker value={values.input} onChange={setInput} />
              </Show>
            </div>
          </InputFrame>
          <ContrastPane input={values.input} background={values.background} onChange={set} />
        </div>
      }
      second={
        <ResultPane
          title="Values"
          job={job}
          detail={job.result()?.gamut}
          hint="Type a colour in any notation, drag in the picker, or take one from the screen."
          outcome={({ notations }) => textOutcome(notations[chosen()]?.value ?? '')}
        >
          {(result) => (
            <Scroller class="@container">
              <dl class="grid gap-px border-b bg-line @lg:grid-cols-2">
                <Index each={result().notations}>
                  {(notation) => (
                    <div class="relative bg-surface px-3 py-1.5 hover:bg-raised">
                      <dt class="eyebrow">{notation().label}</dt>
                      <dd class="code wrap-anywhere">{notation().value}</dd>
                      <dd class="absolute top-0 right-1.5">
                        <CopyButton content={notation().value} subject={notation().label} />
                      </dd>
                    </div>
                  )}
                </Index>
              </dl>
              <h3 class="px-3 pt-3 pb-1 font-medium">In code</h3>
              <dl class="pb-2">
                <Index each={result().snippets}>{(snippet) => <SnippetRow {...snippet()} />}</Index>
              </dl>
            </Scroller>
          )}
        </ResultPane>
      }
    />
  );
}
