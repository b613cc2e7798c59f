import type { Extension } from '@codemirror/state';
import History from 'lucide-solid/icons/rotate-ccw-clock';
import Play from 'lucide-solid/icons/play';
import { batch, createMemo, createSignal, For, onMount, Show } from 'solid-js';
import { describePosition } from '~/engine/errors';
import { offsetAt } from '~/engine/position';
import { Button } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Editor, type EditorHandle } from '~/ui/editor/Editor';
import { EmptyState } from '~/ui/feedback/notices';
import { Pane, Scroller } from '~/ui/layout/Pane';
import type { Session } from './create-session';
import { createHistory } from './history';

interface QueryPaneProps {
  session: Session;
  onChange: (query: string) => void;
  /** Sets a query that was not typed. */
  onPick: (query: string) => void;
  class?: string;
}

export function QueryPane(props: QueryPaneProps) {
  let editor: EditorHandle | undefined;
  const history = createHistory(() => props.session);
  const [isListing, setListing] = createSignal(false);
  const [editing, setEditing] = createSignal<Extension>();
  const run = () => props.session.job.rerun();
  const tables = () => props.session.tables();
  onMount(() => {
    import('./completion')
      .then(({ queryEditing }) => setEditing(() => queryEditing(tables, run)))
      .catch(() => undefined);
  });

  // The first query stands in for an empty one, but must not jump into an editor that has just been emptied.
  const [emptied, setEmptied] = createSignal<{ text: string; beside: string }>();
  const text = () =>
    (emptied()?.beside === props.session.query() ? emptied()?.text : undefined) ?? props.session.query();
  function change(typed: string) {
    // Between the two, the editor would be given the first query and lose its cursor.
    batch(() => {
      setEmptied(typed.trim() === '' ? { text: typed, beside: props.session.firstQuery() } : undefined);
      props.onChange(typed);
    });
  }

  const fault = createMemo(() => {
    const { option, line, column = 1 } = props.session.job.failure() ?? {};
    return option === 'query' && line ? { line, column, offset: offsetAt(text(), { line, column }) } : undefined;
  });

  function pick(query: string) {
    setListing(false);
    props.onPick(query);
    editor?.select(query.length);
  }

  return (
    <Pane
      title="Query"
      class={props.class}
      detail={<span class="max-md:hidden">SQLite</span>}
      actions={
        <>
          <Show when={fault()}>
            {(at) => (
              <Button size="small" variant="danger" class="max-md:hidden" onClick={() => editor?.select(at().offset)}>
                Go to {describePosition(at())?.toLowerCase()}
              </Button>
            )}
          </Show>
          <Button
            size="small"
            variant="ghost"
            icon={History}
            aria-expanded={isListing()}
            onClick={() => setListing(!isListing())}
          >
            History
          </Button>
          <CopyButton content={text()} subject="the query" />
          <Button
            size="small"
            icon={Play}
            title="Ctrl+Enter"
            aria-keyshortcuts="Control+Enter Meta+Enter"
            onClick={run}
          >
            Run
          </Button>
        </>
      }
    >
      <div class="flex min-h-0 grow">
        <div class="flex min-w-0 grow basis-0 flex-col" classList={{ 'max-md:hidden': isListing() }}>
          <Editor
            label="Query"
            value={text()}
            onChange={change}
            format="sql"
            placeholder={props.session.firstQuery() || 'SELECT * FROM data'}
            errorOffset={fault()?.offset}
            extension={editing()}
            handle={(handle) => (editor = handle)}
          />
        </div>
        <Show when={isListing()}>
          <Scroller class="flex basis-0 flex-col md:border-l">
            <Show when={history.queries().length > 0} fallback={<EmptyState title="No queries yet" />}>
              <ul aria-label="History" class="p-1">
                <For each={history.queries()}>
                  {(query) => (
                    <li>
                      <button
                        type="button"
                        class="block w-full truncate rounded px-2 py-1 text-left font-mono text-xs hover:bg-hover"
                        title={query}
                        onClick={() => pick(query)}
                      >
                        {query}
                      </button>
                    </li>
                  )}
                </For>
              </ul>
              <Button size="small" variant="ghost" class="m-1 shrink-0 self-start" onClick={history.clear}>
                Clear the history
              </Button>
            </Show>
          </Scroller>
        </Show>
      </div>
    </Pane>
  );
}
