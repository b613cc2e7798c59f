import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { KeyText } from '~/ui/certificates/KeyText';
import { Button } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { FormPane } from '~/ui/panes/FormPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { keyPair } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('certificate');

export function KeyPairs(props: { page: OperationChoice }) {
  const job = createJob(() => (props.page.operation() === keyPair ? props.page.config() : undefined), tasks.generate);
  return (
    <Split
      initial={38}
      fixed="row"
      first={
        <FormPane title="Settings" onSample={props.page.loadSample}>
          <OptionForm stacked options={keyPair.options} config={props.page.config()} onChange={props.page.setOption} />
          <p class="text-xs text-muted">
            The pair is made on this device and is never saved. Download it before you change a setting or leave.
          </p>
        </FormPane>
      }
      second={
        <ResultPane
          title="Key pair"
          job={job}
          fileStem="key-pair"
          outcome={({ both, format }) => textOutcome(both, format)}
          actions={
            <Button variant="primary" size="small" class="mr-1" icon={RefreshCw} onClick={() => job.rerun()}>
              Generate
            </Button>
          }
        >
          {(pair) => (
            <Scroller>
              <KeyText title="Public key" text={pair().publicKey} fileName={`public-key.${pair().format}`} />
              <KeyText title="Private key" text={pair().privateKey} fileName={`private-key.${pair().format}`} secret />
            </Scroller>
          )}
        </ResultPane>
      }
    />
  );
}
