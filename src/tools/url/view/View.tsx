import { Show } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { OperationPicker, StandardPage } from '~/ui/page/StandardPage';
import { engine } from '~/workers/tasks';
import { operations, urlParse } from '../operations';
import { UrlEditor } from './UrlEditor';

const LABELS = { 'url-parse': 'Parse', 'url-encode': 'Encode', 'url-decode': 'Decode' };

export default function UrlView() {
  const choice = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isParsing = () => choice.operation() === urlParse;
  const job = createJob(() => (isParsing() ? undefined : choice.request()), engine.runSteps);

  // The picker stays mounted while the workspace changes, so that it keeps the keyboard's focus.
  return (
    <>
      <Controls>
        <OperationPicker page={choice} labels={LABELS} />
      </Controls>
      <Show when={isParsing()} fallback={<StandardPage page={{ ...choice, job }} picker={false} />}>
        <UrlEditor page={choice} />
      </Show>
    </>
  );
}
