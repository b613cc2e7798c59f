import { createMemo, createSignal, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { choice, parseOption, text } from '~/engine/options';
import { plural } from '~/engine/wording';
import { Labelled, TextField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import type { EditorHandle } from '~/ui/editor/Editor';
import { Notice } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionField } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { regexExtract } from '../operations';
import { CheatSheetPane } from './CheatSheetPane';
import { ExplanationPane } from './ExplanationPane';
import { MatchTable } from './MatchTable';
import { PatternBar } from './PatternBar';
import { marksOf } from './tints';
import { tasks, watchedSearch } from './watched-search';

const OUTPUT = choice({
  label: 'Show',
  choices: [
    ['table', 'Table'],
    ['replace', 'Replace'],
    ['lines', 'List'],
    ['json', 'JSON'],
  ],
});

const SAMPLE = {
  pattern: String.raw`(?<method>GET|POST) (?<path>/\S*) (?<status>\d{3})(?: (\d+)ms)?`,
  flags: 'g',
  replacement: '$<status> $<path>',
  input: [
    '09:26:53 GET /products/kb-75 200 12ms',
    '09:26:54 POST /cart 201 48ms',
    '09:26:54 cache warmed in eu-west-1',
    '09:26:58 GET /favicon.ico 404',
    '09:27:02 POST /checkout 502 3012ms',
  ].join('\n'),
};
const IN_RE2 = { pattern: SAMPLE.pattern.replaceAll('(?<', '(?P<'), replacement: '${status} ${path}' };

export default function RegexView() {
  let editor: EditorHandle | undefined;
  let patternField: HTMLInputElement | undefined;
  const { values, set } = createPageState({
    input: inputField(),
    pattern: optionField(regexExtract.options.pattern),
    flags: optionField(regexExtract.options.flags),
    flavor: optionField(regexExtract.options.flavor),
    output: optionField(OUTPUT),
    replacement: optionField(text({ label: 'Replacement' })),
  });

  const [advice, setAdvice] = createSignal('');
  const job = createJob(
    () => (values.pattern === '' ? undefined : { ...values }),
    (request, control) => watchedSearch(request, control, setAdvice),
  );
  const explanation = createJob(
    () => (values.pattern === '' ? undefined : { pattern: values.pattern, flags: values.flags, flavor: values.flavor }),
    tasks.explain,
  );
  const steps = () => explanation.result() ?? [];
  const marks = createMemo(() => {
    const findings = job.result();
    return findings && marksOf(findings);
  });

  function loadSample() {
    const before = { ...values };
    set(values.flavor === 're2' ? { ...SAMPLE, ...IN_RE2 } : SAMPLE);
    // After the pane's own offer, which would bring back only the text.
    if (before.pattern !== '') queueMicrotask(() => toastWithUndo('Sample loaded', () => set(before)));
  }

  function selectInPattern(from: number, to: number) {
    patternField?.focus();
    patternField?.setSelectionRange(from, to);
  }

  /** A group goes around the selection. Anything else takes its place. */
  function insert(syntax: string, isReplacement: boolean) {
    if (isReplacement) return set({ output: 'replace', replacement: values.replacement + syntax });
    const { pattern } = values;
    const from = patternField?.selectionStart ?? pattern.length;
    const to = patternField?.selectionEnd ?? from;
    const [opening = '', closing] = syntax.split('…');
    const head = pattern.slice(0, from) + opening + (closing ? pattern.slice(from, to) : '');
    set({ pattern: head + (closing ?? '') + pattern.slice(to) });
    selectInPattern(head.length, head.length);
  }

  function applyFix({ config }: Fix) {
    const { pattern, flags, flavor, replacement } = { ...values, ...config };
    set({
      pattern: String(pattern),
      flags: String(flags),
      flavor: parseOption('flavor', regexExtract.options.flavor, flavor),
      replacement: String(replacement),
    });
  }

  return (
    <>
      <PatternBar
        pattern={values.pattern}
        flags={values.flags}
        flavor={values.flavor}
        steps={steps()}
        invalid={job.failure()?.option === 'pattern'}
        onChange={set}
        field={(element) => (patternField = element)}
      />
      <Show when={job.isCancelled() && advice()}>
        <Notice tone="info">The search was slow. {advice()}</Notice>
      </Show>
      <div class="flex grow gap-3 max-lg:flex-col">
        <div class="flex min-w-0 grow flex-col">
          <Split
            fixed="column"
            initial={45}
            first={
              <InputPane
                title="Test text"
                value={values.input}
                onChange={(input) => set({ input })}
                marks={marks()}
                handle={(handle) => (editor = handle)}
                onSample={loadSample}
              />
            }
            second={
              <ResultPane
                title="Result"
                job={job}
                hint="Write a pattern above, or load the sample. Matches appear as you type."
                fileStem={stemOf(values.input, 'matches')}
                outcome={({ outcome }) => outcome}
                onFix={applyFix}
                detail={<Show when={job.result()}>{(found) => <>{plural(found().count, 'match', 'matches')}</>}</Show>}
                actions={
                  <Segmented
                    label={OUTPUT.label}
                    choices={OUTPUT.choices}
                    value={values.output}
                    onChange={(output) => set({ output })}
                  />
                }
              >
                {(findings) => (
                  <Show
                    when={values.output === 'table'}
                    fallback={<OutcomeView outcome={findings().outcome} label="Result" />}
                  >
                    <MatchTable findings={findings()} onSelect={({ from, to }) => editor?.select(from, to)} />
                  </Show>
                )}
              </ResultPane>
            }
          />
          <Show when={values.output === 'replace'}>
            <Labelled label="Replace with" class="mt-3 shrink-0">
              <TextField
                class="grow"
                label="Replace with"
                placeholder={values.flavor === 're2' ? '${1}, ${name}, $0 or \\n' : '$1, $<name>, $& or \\n'}
                value={values.replacement}
                onChange={(replacement) => set({ replacement })}
              />
            </Labelled>
          </Show>
        </div>
        <div class="relative h-130 shrink-0 lg:h-auto lg:w-80">
          <div class="absolute inset-0 grid grid-cols-1 grid-rows-2 gap-3">
            <ExplanationPane
              pattern={values.pattern}
              steps={steps()}
              onSelect={({ from, to }) => selectInPattern(from, to)}
            />
            <CheatSheetPane flavor={values.flavor} onInsert={insert} />
          </div>
        </div>
      </div>
    </>
  );
}
