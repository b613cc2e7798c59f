import { createMemo, createSignal, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { OptionForm } from '~/ui/controls/OptionForm';
import type { EditorHandle } from '~/ui/editor/Editor';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { sizeOf } from '~/ui/page/input';
import { OperationPicker } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane, ResultPane } from '~/ui/panes/OutputPane';
import { Stat, Stats } from '~/ui/value/Stats';
import { engine, tasksOf } from '~/workers/tasks';
import type { Finding } from '../findings';
import type { Inspection } from '../inspect';
import { operations, unicodeInspect } from '../operations';
import { Characters } from './Characters';
import { Findings } from './Findings';
import { toMark } from './kinds';

const tasks = tasksOf<typeof import('../tasks')>('unicode');

const LABELS = {
  'unicode-inspect': 'Inspect',
  'remove-invisible': 'Remove invisible',
  'unicode-normalize': 'Normalize',
};
/** In the other modes, marks are not worth a second pass over more than this. */
const MOST_MARKED_BYTES = 1_000_000;

function summarize({ scripts, normalForms }: Inspection): string {
  return [scripts.join(', '), normalForms[0] ?? 'Not normalized'].filter(Boolean).join(' · ');
}

export default function UnicodeView() {
  let editor: EditorHandle | undefined;
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isInspecting = () => page.operation() === unicodeInspect;

  const inspecting = createJob(() => {
    const input = page.input();
    if (input === '' || (!isInspecting() && sizeOf(input) > MOST_MARKED_BYTES)) return undefined;
    return { input, config: isInspecting() ? page.config() : { limit: 0 } };
  }, tasks.inspectText);
  const rewriting = createJob(() => (isInspecting() ? undefined : page.request()), engine.runSteps);
  const failure = () => (isInspecting() ? inspecting : rewriting).failure();

  const findings = () => inspecting.result()?.inspection.findings ?? [];
  const marks = createMemo(() => findings().map(toMark));
  const [chosen, setChosen] = createSignal<Finding>();
  const chosenOffset = () => findings().find((finding) => finding === chosen())?.from;

  function choose(finding: Finding) {
    setChosen(finding);
    editor?.select(finding.from, finding.to, false);
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OperationPicker page={page} labels={LABELS} />
        <OptionForm
          options={page.operation().options}
          config={page.config()}
          onChange={page.setOption}
          invalid={failure()?.option}
        />
      </Controls>
      <Split
        first={
          <InputPane
            value={page.input()}
            onChange={page.setInput}
            failure={failure()}
            marks={marks()}
            onSample={page.loadSample}
            handle={(handle) => (editor = handle)}
          />
        }
        second={
          <Show
            when={isInspecting()}
            fallback={
              <OutputPane
                job={{ ...rewriting, recipe: page.request }}
                onFix={page.applyFix}
                fileStem={stemOf(page.input(), page.operation().id)}
              />
            }
          >
            <ResultPane
              job={{ ...inspecting, recipe: page.request }}
              outcome={({ outcome }) => outcome}
              fileStem={stemOf(page.input(), 'characters')}
              hint="Paste text to see what it is made of. Invisible and look-alike characters are marked in it."
              detail={
                <Show when={inspecting.result()}>
                  {(result) => <span class="truncate">{summarize(result().inspection)}</span>}
                </Show>
              }
            >
              {(result) => (
                <div class="flex min-h-0 grow flex-col overflow-auto">
                  <Findings findings={result().inspection.findings} onChoose={choose} />
                  <Stats>
                    <Stat label="Characters" value={formatCount(result().inspection.counts.graphemes)} />
                    <Stat label="Code points" value={formatCount(result().inspection.counts.codePoints)} />
                    <Stat label="UTF-8 bytes" value={formatCount(result().inspection.counts.utf8Bytes)} />
                    <Stat label="UTF-16 units" value={formatCount(result().inspection.counts.utf16Units)} />
                  </Stats>
                  <Characters graphemes={result().inspection.graphemes} chosenOffset={chosenOffset()} />
                </div>
              )}
            </ResultPane>
          </Show>
        }
      />
    </>
  );
}
