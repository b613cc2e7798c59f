import CornerUpLeft from 'lucide-solid/icons/corner-up-left';
import { createMemo, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { GroupedChoices } from '~/ui/controls/GroupedChoices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { createOperationPage } from '~/ui/page/create-operation-page';
import type { Input } from '~/ui/page/input';
import { StandardPage } from '~/ui/page/StandardPage';
import { tasksOf } from '~/workers/tasks';
import { operations } from '../operations';
import { COMMON_MODES, MODES } from './modes';

const tasks = tasksOf<typeof import('../tasks')>('text');

/** Without these a mode has nothing to do. */
const ESSENTIALS = ['pattern', 'find', 'replace', 'text'];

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
    const input = (page.operation().input !== 'none' && page.input()) || undefined;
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
        essentials={ESSENTIALS}
        picker={
          <GroupedChoices
            label="Operation"
            groups={MODES}
            common={COMMON_MODES}
            value={page.operation().id}
            onChange={page.select}
          />
        }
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
