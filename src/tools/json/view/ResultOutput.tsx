import { createMemo, lazy, Show } from 'solid-js';
import type { ChoiceOption } from '~/engine/options';
import { Segmented } from '~/ui/controls/Segmented';
import { stemOf } from '~/ui/files/download';
import type { OperationPage } from '~/ui/page/create-operation-page';
import { sizeOf } from '~/ui/page/input';
import { OutputPane } from '~/ui/panes/OutputPane';
import { createSession } from './create-session';

const Explorer = lazy(() => import('./Explorer'));

export type ResultView = 'text' | 'tree' | 'table';

interface ResultOutputProps {
  page: OperationPage;
  views: ChoiceOption<ResultView>;
  view: ResultView;
  onView: (view: ResultView) => void;
}

const EXPLORABLE = ['json-format', 'json-query', 'jq', 'json-repair'];
const KEEPS_CONTENT = ['json-format', 'json-minify'];

/** An operation's result: as text and, where it is a document, as a tree or a table. */
export function ResultOutput(props: ResultOutputProps) {
  const tasks = createSession();
  const id = () => props.page.operation().id;
  const isExplorable = createMemo(() => EXPLORABLE.includes(id()) && !props.page.config().raw);
  const isExploring = createMemo(() => isExplorable() && props.view !== 'text');

  return (
    <OutputPane
      job={props.page.job}
      onFix={props.page.applyFix}
      fileStem={stemOf(props.page.input(), id())}
      sizeBefore={KEEPS_CONTENT.includes(id()) && !isExploring() ? sizeOf(props.page.input()) : undefined}
      actions={
        <Show when={isExplorable()}>
          <Segmented
            label={props.views.label}
            choices={props.views.choices}
            value={props.view}
            onChange={props.onView}
          />
        </Show>
      }
      body={
        isExploring() ? (
          <Explorer
            tasks={tasks}
            source={props.page.job.result()?.content ?? ''}
            view={props.view === 'table' ? 'table' : 'tree'}
          />
        ) : undefined
      }
    />
  );
}
