import { createMemo, Index, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatCount } from '~/engine/wording';
import { Select } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState } from '~/ui/feedback/notices';
import { VirtualTable } from '~/ui/lists/VirtualTable';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { listOptions, type ListOptions } from '../options';
import type { ListsResult } from '../tasks';
import type { ResultProps } from './result-props';

const { choices } = listOptions.show;
const LEAST_WIDTH = 30;

export function Lists(props: ResultProps<ListsResult> & { show: ListOptions['show']; isNarrow: boolean }) {
  function Part(own: ListsResult['parts'][number] & { id: string }) {
    const label = () => choices.find(({ value }) => value === own.part)?.label ?? '';
    const rows = createMemo(() => {
      const { id, part } = own;
      return (first: number, end: number) => props.tasks.linesBetween({ id, part, first, end });
    });
    return (
      <div class="flex min-h-0 min-w-0 flex-col">
        <VirtualTable
          label={label()}
          columns={[{ title: `${label()}: ${formatCount(own.count)}`, width: Math.max(LEAST_WIDTH, own.width) }]}
          count={own.count}
          rows={rows()}
          cell={(line) => <span class="whitespace-pre">{line}</span>}
        />
      </div>
    );
  }

  return (
    <ResultPane
      title="Result"
      class="grow"
      job={props.job}
      onFix={props.onFix}
      fileStem={props.show}
      hint="Paste or drop two lists, with an item on each line. Their order does not matter."
      outcome={({ outcome }) => outcome}
      actions={
        <Dynamic
          component={props.isNarrow ? Select : Segmented}
          label="Show"
          choices={choices}
          value={props.show}
          onChange={(show) => props.onFix({ label: '', config: { show } })}
        />
      }
    >
      {(result) => (
        <Show
          when={props.show === 'summary'}
          fallback={
            <Show when={result().outcome.size > 0} fallback={<EmptyState title="No lines" />}>
              <OutcomeView outcome={result().outcome} label="Output" />
            </Show>
          }
        >
          <div class="grid min-h-0 grow basis-0 auto-rows-fr grid-cols-1 md:grid-cols-3 md:divide-x">
            <Index each={result().parts}>{(part) => <Part {...part()} id={result().id} />}</Index>
          </div>
        </Show>
      )}
    </ResultPane>
  );
}
