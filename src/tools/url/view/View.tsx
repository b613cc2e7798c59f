import { Show } from 'solid-js';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { OperationPicker, StandardPanes, SwapButton } from '~/ui/page/StandardPage';
import { engine } from '~/workers/tasks';
import { operations, urlParse } from '../operations';
import { UrlEditor } from './UrlEditor';

const LABELS = { 'url-parse': 'Parse', 'url-encode': 'Encode', 'url-decode': 'Decode' };

export default function UrlView() {
  const choice = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isParsing = () => choice.operation() === urlParse;
  const job = createJob(() => (isParsing() ? undefined : choice.request()), engine.runSteps);
  const page = { ...choice, job };

  // The picker stays mounted while the workspace changes, so that it keeps the keyboard's focus.
  return (
    <>
      <Controls
        end={
          <Show when={!isParsing()}>
            <SwapButton page={page} />
            <OrientationButton />
          </Show>
        }
      >
        <OperationPicker page={choice} labels={LABELS} />
        <Show when={!isParsing()}>
          <OptionForm
            options={page.operation().options}
            config={page.config()}
            onChange={page.setOption}
            invalid={job.failure()?.option}
          />
        </Show>
      </Controls>
      <Show when={isParsing()} fallback={<StandardPanes page={page} />}>
        <UrlEditor page={choice} />
      </Show>
    </>
  );
}
