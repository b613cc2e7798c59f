import { Show } from 'solid-js';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { OperationPicker } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { certificateDecode, operations } from '../operations';
import { Items } from './Items';
import { KeyPairs } from './KeyPairs';

const tasks = tasksOf<typeof import('../tasks')>('certificate');

export default function CertificateView() {
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isDecoding = () => page.operation() === certificateDecode;
  const job = createJob(
    () => (isDecoding() && page.input() ? { input: page.input(), now: String(page.config().now ?? '') } : undefined),
    tasks.decode,
  );

  return (
    <>
      <Controls
        end={
          <Show when={isDecoding()}>
            <OrientationButton />
          </Show>
        }
      >
        <OperationPicker page={page} labels={{ 'certificate-decode': 'Decode' }} />
        <Show when={isDecoding()}>
          <OptionForm
            options={certificateDecode.options}
            config={page.config()}
            onChange={page.setOption}
            invalid={job.failure()?.option}
          />
        </Show>
      </Controls>
      <Show when={isDecoding()} fallback={<KeyPairs page={page} />}>
        <Split
          initial={40}
          first={
            <InputPane
              value={page.input()}
              onChange={page.setInput}
              onSample={page.loadSample}
              failure={job.failure()}
              format="pem"
              placeholder="Paste PEM, or drop a .crt, .cer, .der, .csr or .p7b file"
            />
          }
          second={
            <ResultPane
              title="Details"
              job={{ ...job, recipe: page.request }}
              hint="Paste a certificate, a chain or a request. Add its key to see whether the two belong together."
              outcome={({ outcome }) => outcome}
            >
              {(result) => <Items items={result().items} />}
            </ResultPane>
          }
        />
      </Show>
    </>
  );
}
