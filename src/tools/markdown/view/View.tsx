import { createEffect, createSignal, Show } from 'solid-js';
import { choice } from '~/engine/options';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { theme } from '~/ui/styles/theme';
import { HtmlPreview } from '~/ui/value/HtmlPreview';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { tasksOf } from '~/workers/tasks';
import { markdownToHtml, operations } from '../operations';
import { highlightCode, themedCss } from './appearance';

const tasks = tasksOf<typeof import('../tasks')>('markdown');

const views = choice({
  label: 'Show as',
  choices: [
    ['preview', 'Preview'],
    ['html', 'HTML'],
  ],
});

export default function MarkdownView() {
  const state = createPageState({ ...operationFields(operations), view: optionField(views) });
  const page = createOperationChoice(operations, state);
  const job = createJob(
    () => (page.input() === '' ? undefined : { input: page.input(), config: page.config() }),
    tasks.render,
  );

  const [css, setCss] = createSignal('');
  createEffect(() => {
    const scheme = theme();
    // The shell applies a theme in an effect of its own, which may run after this one.
    queueMicrotask(() => setCss(themedCss(scheme)));
  });

  let preview: Document | undefined;
  function followEditor({ target }: Event) {
    const root = preview?.documentElement;
    if (!root || !(target instanceof HTMLElement) || !target.closest('[data-pane=input]')) return;
    const share = target.scrollTop / Math.max(1, target.scrollHeight - target.clientHeight);
    root.scrollTop = share * (root.scrollHeight - root.clientHeight);
  }

  function decorate(shown: Document) {
    preview = shown;
    // Code that cannot be highlighted stays plain.
    highlightCode(shown).catch(() => undefined);
  }

  return (
    <div class="contents" ref={(element) => element.addEventListener('scroll', followEditor, true)}>
      <Controls end={<EditorButtons />}>
        <Segmented
          label={views.label}
          choices={views.choices}
          value={state.values.view}
          onChange={(view) => state.set({ view })}
        />
        <OptionForm options={markdownToHtml.options} config={page.config()} onChange={page.setOption} />
      </Controls>
      <Split
        first={
          <InputPane
            format="markdown"
            value={page.input()}
            onChange={page.setInput}
            failure={job.failure()}
            onSample={page.loadSample}
          />
        }
        second={
          <ResultPane
            job={job}
            fileStem={stemOf(page.input(), 'document')}
            outcome={({ outcome }) => outcome}
            detail={<span class="truncate">{job.result() && 'Copy and Download give the HTML'}</span>}
          >
            {(result) => (
              <Show
                when={state.values.view === 'preview'}
                fallback={<OutcomeView outcome={result().outcome} label="HTML" />}
              >
                <HtmlPreview label="Markdown preview" html={result().preview} css={css()} onShown={decorate} />
              </Show>
            )}
          </ResultPane>
        }
      />
    </div>
  );
}
