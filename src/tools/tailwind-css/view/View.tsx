import { Show } from 'solid-js';
import { OptionForm } from '~/ui/controls/OptionForm';
import { HighlightingButton } from '~/ui/editor/highlighting';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Pane } from '~/ui/layout/Pane';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { HtmlPreview } from '~/ui/value/HtmlPreview';
import { tasksOf } from '~/workers/tasks';
import { operations } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('tailwind-css');

export default function TailwindCssView() {
  const page = createOperationPage(operations);
  const preview = createJob(
    () => page.request() && { input: page.input(), theme: String(page.config().theme ?? '') },
    tasks.preview,
  );

  return (
    <>
      <Controls end={<HighlightingButton />}>
        <OptionForm
          options={page.operation().options}
          config={page.config()}
          onChange={page.setOption}
          invalid={page.job.failure()?.option}
        />
      </Controls>
      <FlowSplit
        first={
          <div class="flex min-h-0 flex-col gap-3 max-md:contents">
            <InputPane
              title="Classes or HTML"
              class="grow max-md:h-56"
              format="html"
              value={page.input()}
              onChange={page.setInput}
              onSample={page.loadSample}
              placeholder="Tailwind class names, or HTML that uses them"
            />
            <Pane title="Preview" detail="With Tailwind’s Preflight" class="h-72 shrink-0 max-md:order-1 md:h-1/2">
              <Show
                when={preview.result()}
                fallback={<p class="m-auto p-3 text-muted">The styled element appears here.</p>}
              >
                {(result) => <HtmlPreview label="Preview" html={result().html} css={result().css} />}
              </Show>
            </Pane>
          </div>
        }
        second={
          <OutputPane
            title="CSS"
            class="max-md:h-96"
            job={page.job}
            fileStem="styles"
            hint="Paste class names or HTML. Variants, breakpoints and arbitrary values all work, since Tailwind 4 itself compiles them."
          />
        }
      />
    </>
  );
}
