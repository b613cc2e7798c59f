import SlidersHorizontal from 'lucide-solid/icons/sliders-horizontal';
import { createMemo, createSignal, For, type JSX, Show } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import { formatSize } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Checkbox, Labelled, Slider } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { Picture } from '~/ui/value/Picture';
import { SizeChange } from '~/ui/value/SizeChange';
import { tasksOf } from '~/workers/tasks';
import { operations, svgOptimize } from '../operations';
import { activePasses, listPasses, type Pass, passes } from '../passes';
import { SAMPLE_SVG } from './sample';

const tasks = tasksOf<typeof import('../tasks')>('svg');

function Preview(props: { label: string; svg: string | undefined; raw: JSX.Element; gzipped: JSX.Element }) {
  return (
    <div class="flex h-1/2 shrink-0 flex-col border-t">
      <Show when={props.svg} fallback={<p class="m-auto text-muted">Too large to preview.</p>}>
        {(svg) => <Picture source={svg()} label={props.label} />}
      </Show>
      <p class="flex shrink-0 flex-wrap justify-between gap-x-4 border-t px-3 py-1.5 text-xs text-muted">
        <span>Raw {props.raw}</span>
        <span>gzip {props.gzipped}</span>
      </p>
    </div>
  );
}

export default function SvgView() {
  const state = createPageState(operationFields(operations));
  const page = createOperationChoice(operations, state);
  const options = createMemo(() => resolveOptions(svgOptimize.options, page.config()));
  const job = createJob(
    () => (page.input() === '' ? undefined : { input: page.input(), config: page.config() }),
    tasks.optimize,
  );

  const [showsPasses, setShowsPasses] = createSignal(false);
  const active = createMemo(() => activePasses(options()));
  const setActive = (next: Pass[]) => page.applyFix({ label: 'Passes', config: { ...listPasses(next) } });

  return (
    <>
      <Controls end={<EditorButtons />}>
        <Labelled label="Precision" help={svgOptimize.options.precision.help} class="w-52">
          <Slider
            label="Precision"
            min={0}
            max={8}
            value={options().precision}
            onChange={(value) => page.setOption('precision', value)}
          />
        </Labelled>
        <OptionForm
          options={svgOptimize.options}
          omit={['precision', 'enable', 'disable']}
          config={page.config()}
          onChange={page.setOption}
        />
        <Button icon={SlidersHorizontal} aria-expanded={showsPasses()} onClick={() => setShowsPasses(!showsPasses())}>
          Passes: {active().length} of {passes.length}
        </Button>
        <Show when={options().enable || options().disable}>
          <Button variant="ghost" onClick={() => setActive(passes.filter(({ isDefault }) => isDefault))}>
            Reset passes
          </Button>
        </Show>
      </Controls>
      <Show when={showsPasses()}>
        <div
          role="group"
          aria-label="Passes"
          class="card grid max-h-52 shrink-0 gap-x-4 overflow-auto px-3 py-1 sm:grid-cols-2 lg:grid-cols-3 xl:grid-cols-4"
        >
          <For each={passes}>
            {(pass) => (
              <Checkbox
                label={pass.label}
                help={pass.name}
                checked={active().includes(pass)}
                onChange={(isOn) => setActive(isOn ? [...active(), pass] : active().filter((other) => other !== pass))}
              />
            )}
          </For>
        </div>
      </Show>
      <Split
        first={
          <InputPane
            title="Original"
            value={page.input()}
            onChange={page.setInput}
            format="svg"
            accept="image/svg+xml,.svg"
            placeholder="Paste SVG markup, or drop a file"
            failure={job.failure()}
            onSample={() => page.setInput(SAMPLE_SVG)}
            footer={
              <Show when={job.result()?.before}>
                {(before) => (
                  <Preview
                    label="Before"
                    svg={before().preview}
                    raw={formatSize(before().size)}
                    gzipped={formatSize(before().gzipped)}
                  />
                )}
              </Show>
            }
          />
        }
        second={
          <ResultPane
            title="Optimized"
            job={job}
            fileStem={`${stemOf(page.input(), 'image')}.min`}
            hint="Paste or drop an SVG to see it before and after. Previews cannot run scripts or load anything."
            outcome={({ outcome }) => outcome}
            onFix={page.applyFix}
          >
            {(result) => (
              <>
                <OutcomeView outcome={result().outcome} label="Optimized" mode="text" />
                <Preview
                  label="After"
                  svg={result().after.preview}
                  raw={<SizeChange before={result().before.size} after={result().after.size} />}
                  gzipped={<SizeChange before={result().before.gzipped} after={result().after.gzipped} />}
                />
              </>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
