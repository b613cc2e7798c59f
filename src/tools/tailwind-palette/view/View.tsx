import { createMemo, Index, Show } from 'solid-js';
import { contrastRatio, floorRatio, inkOn, LEAST_RATIOS } from '~/formats/color/contrast';
import { readColor } from '~/formats/color/parse';
import { ColorField } from '~/ui/color/ColorField';
import { HsvPicker } from '~/ui/color/HsvPicker';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, Select, TextField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { Code } from '~/ui/editor/Code';
import { copy } from '~/ui/files/clipboard';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Pane, Scroller } from '~/ui/layout/Pane';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, optionFields, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { exportScale } from '../export';
import { SYNTAX, tailwindPalette } from '../operations';
import { buildScale, type Shade } from '../scale';
import { ComponentPreview } from './ComponentPreview';

const { options } = tailwindPalette;

function Ratio(props: { hex: string; ink: 'white' | 'black' }) {
  const ratio = createMemo(() => contrastRatio(readColor(props.ink), readColor(props.hex)));
  const level = () => (ratio() >= LEAST_RATIOS.aaa ? 'AAA' : ratio() >= LEAST_RATIOS.aa ? 'AA' : '');
  return (
    <p
      class="flex items-center justify-center gap-1 tabular-nums"
      classList={{ 'text-success': level() !== '', 'text-faint': !level() }}
      title={`With ${props.ink} text: ${level() ? `passes ${level()}` : 'fails AA'}`}
    >
      <span class="size-2 shrink-0 rounded-full ring ring-line-strong" style={{ background: props.ink }} />
      <span class="sr-only">
        With {props.ink} text, {level() || 'below AA'}:{' '}
      </span>
      <span classList={{ 'font-semibold': level() !== '' }}>{floorRatio(ratio()).toFixed(2)}</span>
    </p>
  );
}

function Stop(props: Shade) {
  return (
    <li class="min-w-0 space-y-0.5 text-center text-xs">
      <button
        type="button"
        class="mb-1 flex h-24 w-full cursor-pointer flex-col justify-end rounded-md pb-2 ring ring-line outline-offset-2"
        style={{ background: props.hex, color: inkOn(props.hex) }}
        title={`Copy ${props.hex}`}
        onClick={() => void copy(props.hex, `Copied ${props.hex}`)}
      >
        <Show when={props.isBrand}>
          <span class="mt-2 mb-auto font-medium">Brand</span>
        </Show>
        <span class="text-sm font-semibold">{props.stop}</span>
        <span class="font-mono">{props.hex.slice(1)}</span>
      </button>
      <Ratio hex={props.hex} ink="white" />
      <Ratio hex={props.hex} ink="black" />
    </li>
  );
}

export default function TailwindPaletteView() {
  const { values, set } = createPageState({
    input: textField(),
    ...optionFields(options),
    format: optionField<typeof options.format>({ ...options.format, default: 'theme' }),
  });
  const setInput = (input: string) => set({ input });
  const syntax = createMemo(() => SYNTAX[values.format]);

  const job = createInstantJob(
    () => (values.input.trim() ? { ...values } : undefined),
    (request, warn) => {
      const scale = buildScale(request.input, request.stop, warn);
      return { scale, code: exportScale(scale, request) };
    },
  );

  return (
    <>
      <Controls>
        <Labelled label="Name" help={options.name.help}>
          <TextField
            class="w-28"
            label="Name"
            value={values.name}
            invalid={job.failure()?.option === 'name'}
            onChange={(name) => set({ name })}
          />
        </Labelled>
        <Labelled label="Brand at" help={options.stop.help}>
          <Select
            label="Brand at"
            choices={options.stop.choices}
            value={values.stop}
            onChange={(stop) => set({ stop })}
          />
        </Labelled>
        <Segmented
          label="Format"
          choices={options.format.choices}
          value={values.format}
          onChange={(format) => set({ format })}
        />
        <Select
          label="Notation"
          choices={options.notation.choices}
          value={values.notation}
          onChange={(notation) => set({ notation })}
        />
      </Controls>
      <FlowSplit
        initial={33}
        first={
          <div class="flex min-h-0 flex-col gap-3 max-md:contents">
            <InputFrame
              title="Brand colour"
              class="shrink-0"
              onSample={() => set({ input: '#3b82f6', stop: 'nearest' })}
            >
              <div class="flex flex-col gap-2 p-3">
                <ColorField label="Brand colour" value={values.input} onChange={setInput} />
                <HsvPicker value={values.input} onChange={setInput} />
              </div>
            </InputFrame>
            <Pane
              title="Code"
              class="grow max-md:order-1"
              actions={<CopyButton content={job.result()?.code} subject="code" />}
            >
              <Scroller label="Exported code" class="px-3 py-2">
                <Show when={job.result()} fallback={<p class="text-muted">The code for your theme appears here.</p>}>
                  {(result) => <Code text={result().code} format={syntax()} />}
                </Show>
              </Scroller>
            </Pane>
          </div>
        }
        second={
          <ResultPane
            title="Scale"
            job={job}
            hint="Type or pick your brand colour. It keeps its exact value, at the stop nearest to its lightness."
            outcome={({ code }) => textOutcome(code, syntax())}
          >
            {(result) => (
              <Scroller class="@container flex flex-col">
                <ul aria-label="Shades" class="grid grid-cols-6 gap-x-1 gap-y-3 px-3 pt-3 @xl:grid-cols-11">
                  <Index each={result().scale}>{(shade) => <Stop {...shade()} />}</Index>
                </ul>
                <p class="border-b px-3 py-2 text-xs text-faint">
                  Contrast with white and with black text. Bold passes AA.
                </p>
                <ComponentPreview scale={result().scale} />
              </Scroller>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
