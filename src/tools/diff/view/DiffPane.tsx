import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import CircleCheck from 'lucide-solid/icons/circle-check';
import { createComputed, createSignal, type JSX, Match, on, onCleanup, Show, Switch } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { formatCount, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { EmptyState } from '~/ui/feedback/notices';
import type { Job } from '~/ui/jobs/create-job';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import type { Diff } from '../tasks';
import { DiffRows } from './DiffRows';

interface DiffPaneProps {
  job: Job<Diff>;
  view: 'split' | 'unified' | 'patch';
  isFolded: boolean;
  format: Format | undefined;
  onFix: (fix: Fix) => void;
  actions: JSX.Element;
}

export function DiffPane(props: DiffPaneProps) {
  const [current, setCurrent] = createSignal<{ change: number }>();
  createComputed(on(props.job.result, () => setCurrent(undefined)));
  const count = () => props.job.result()?.changeCount ?? 0;
  const canStep = () => count() > 0 && props.view !== 'patch';

  function step(by: 1 | -1) {
    const from = current()?.change ?? (by === 1 ? -1 : 0);
    setCurrent({ change: (from + by + count()) % count() });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'F7' || !canStep()) return;
    event.preventDefault();
    step(event.shiftKey ? -1 : 1);
  }
  addEventListener('keydown', onKeyDown);
  onCleanup(() => removeEventListener('keydown', onKeyDown));

  const place = () => {
    const change = current()?.change;
    return `${change === undefined ? '' : `${formatCount(change + 1)} of `}${plural(count(), 'change')}`;
  };

  return (
    <ResultPane
      title="Differences"
      class="grow"
      job={props.job}
      hint="Paste or drop the original and the changed text, or load the sample."
      fileStem="changes"
      outcome={({ patch }) => patch}
      onFix={props.onFix}
      detail={
        <Show when={count() > 0 && props.job.result()}>
          {(diff) => (
            <>
              <span class="font-medium text-danger" title="Lines removed">
                −{formatCount(diff().removed)}
              </span>
              <span class="font-medium text-success" title="Lines added">
                +{formatCount(diff().added)}
              </span>
              <span aria-live="polite" class="@max-[10rem]:sr-only">
                {place()}
              </span>
            </>
          )}
        </Show>
      }
      actions={
        <>
          <IconButton
            icon={ChevronUp}
            label="Previous change"
            title="Previous change (Shift+F7)"
            disabled={!canStep()}
            onClick={() => step(-1)}
          />
          <IconButton
            icon={ChevronDown}
            label="Next change"
            title="Next change (F7)"
            disabled={!canStep()}
            onClick={() => step(1)}
          />
          {props.actions}
        </>
      }
    >
      {(diff) => (
        <Switch
          fallback={
            <DiffRows
              diff={diff()}
              format={props.format}
              isSplit={props.view === 'split'}
              isFolded={props.isFolded}
              current={current()}
            />
          }
        >
          <Match when={count() === 0}>
            <EmptyState icon={CircleCheck} title="No differences">
              {diff().isIdentical
                ? 'The two texts are identical.'
                : 'The texts differ only in what you chose to ignore.'}
            </EmptyState>
          </Match>
          <Match when={props.view === 'patch'}>
            <OutcomeView outcome={diff().patch} label="Patch" />
          </Match>
        </Switch>
      )}
    </ResultPane>
  );
}
