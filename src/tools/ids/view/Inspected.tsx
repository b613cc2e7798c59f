import { For, Show } from 'solid-js';
import { Verdict } from '~/ui/feedback/Verdict';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { tasksOf } from '~/workers/tasks';
import type { Inspection } from '../inspect';

const tasks = tasksOf<typeof import('../tasks')>('ids');

const ROWS = [
  ['version', 'Version'],
  ['variant', 'Variant'],
  ['time', 'Time'],
  ['clockSequence', 'Clock sequence'],
  ['node', 'Node'],
  ['uuid', 'As a UUID'],
  ['ulid', 'As a ULID'],
  ['integer', 'As an integer'],
] as const;

function titleOf({ valid, type, version }: Inspection): string {
  if (!valid) return type ? 'Not a standard UUID' : 'Not a UUID or a ULID';
  return version ? `Valid UUID, version ${version}` : `Valid ${type}`;
}

export function Inspected(props: { id: string }) {
  const job = createJob(() => props.id || undefined, tasks.inspectId);
  return (
    <ResultPane
      title="Details"
      job={job}
      hint="Paste a UUID or a ULID to see whether it is valid, its version, and when it was made."
      outcome={(result) => textOutcome(JSON.stringify(result, null, 2), 'json')}
    >
      {(result) => (
        <Scroller>
          <Verdict class="m-3" tone={result().valid ? 'pass' : 'fail'} title={titleOf(result())}>
            {result().description}
          </Verdict>
          <ValueList>
            <For each={ROWS}>
              {([field, label]) => (
                <Show when={result()[field]?.toString()}>{(value) => <ValueRow label={label} value={value()} />}</Show>
              )}
            </For>
          </ValueList>
        </Scroller>
      )}
    </ResultPane>
  );
}
