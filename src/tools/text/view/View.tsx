import CornerUpLeft from 'lucide-solid/icons/corner-up-left';
import { createMemo, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { ChoiceRow } from '~/ui/controls/ChoiceRow';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { createOperationPage } from '~/ui/page/create-operation-page';
import type { Input } from '~/ui/page/input';
import { StandardPage } from '~/ui/page/StandardPage';
import { tasksOf } from '~/workers/tasks';
import { operations } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('text');

const LABELS: Record<string, string> = {
  'sort-lines': 'Sort',
  'unique-lines': 'Unique',
  'trim-whitespace': 'Trim',
  'filter-lines': 'Filter',
  'find-replace': 'Replace',
  'add-prefix': 'Prefix',
  'add-suffix': 'Suffix',
  'number-lines': 'Number',
  'wrap-lines': 'Wrap',
  'join-lines': 'Join',
  'split-text': 'Split',
  defang: 'Defang',
  refang: 'Refang',
  'shuffle-lines': 'Shuffle',
  'line-endings': 'Line endings',
  'text-stats': 'Count',
};
const CHOICES = operations.map(({ id, title }) => ({ value: id, label: LABELS[id] ?? title }));

function CountLine(props: { label: string; text: Input | undefined }) {
  const job = createJob(() => props.text, tasks.count);
  return (
    <p role="group" aria-label={`${props.label} counts`} class="flex min-h-4 flex-wrap gap-x-3 px-3">
      <Show when={job.result()}>
        {(counts) => (
          <>
            <span class="font-medium text-ink">{props.label}</span>
            <span>{plural(counts().lines, 'line')}</span>
            <span>{plural(counts().words, 'word')}</span>
            <span>{plural(counts().characters, 'character')}</span>
          </>
        )}
      </Show>
    </p>
  );
}

export default function TextView() {
  const page = createOperationPage(operations);

  // Counting waits for the result, so that the two never compete for a core.
  const counted = createMemo<Input | undefined>((last) => {
    const input = page.input() || undefined;
    if (page.job.state() !== 'running') return input;
    return page.job.isSlow() && last !== input ? undefined : last;
  });
  const output = () => {
    const outcome = page.job.result();
    return outcome?.isText && page.operation().id !== 'text-stats' ? outcome.content : undefined;
  };

  function keepResult() {
    const before = page.input();
    page.setInput(page.job.result()?.content ?? before);
    toastWithUndo('The output is now the input', () => page.setInput(before));
  }

  return (
    <>
      <StandardPage
        page={page}
        picker={<ChoiceRow label="Operation" choices={CHOICES} value={page.operation().id} onChange={page.select} />}
        controls={
          <Button variant="ghost" icon={CornerUpLeft} disabled={page.job.state() !== 'done'} onClick={keepResult}>
            Use as input
          </Button>
        }
      />
      <div class="-my-1 grid shrink-0 gap-x-3 gap-y-1 text-xs text-muted tabular-nums md:grid-cols-2">
        <CountLine label="Input" text={counted()} />
        <CountLine label="Output" text={output()} />
      </div>
    </>
  );
}
