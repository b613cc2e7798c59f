import { Show } from 'solid-js';
import { Items } from '~/ui/certificates/Items';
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
import { KeyPairs } from './KeyPairs';

const tasks = tasksOf<typeof import('../tasks')>('certificate');

export default function CertificateView() {
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const isDecoding = () => page.operation() === certificateDecode;
  const job = createJob(
    () => (isDecoding() && page.input() ? { input: page.input(), config: page.config() } : undefined),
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
              placeholder="Paste PEM, SSH keys, a Secret or a kubeconfig, or drop a .crt, .der, .csr, .crl, .p7b or .pfx file"
            />
          }
          second={
            <ResultPane
              title="Details"
              job={{ ...job, recipe: page.request }}
              hint="Paste a certificate, a chain, a request or SSH keys, alone or inside a document. Add a certificate's key to see whether the two belong together."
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
