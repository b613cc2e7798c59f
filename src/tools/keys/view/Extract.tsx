import { stemOf } from '~/ui/files/download';
import type { Job } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { InputPane } from '~/ui/panes/InputPane';
import type { Parts } from '../tasks';
import { PartsResult } from './PartsResult';

export function Extract(props: { page: OperationChoice; job: Job<Parts> }) {
  return (
    <Split
      initial={52}
      first={
        <InputPane
          title="PFX"
          value={props.page.input()}
          onChange={props.page.setInput}
          onSample={props.page.loadSample}
          failure={props.job.failure()}
          placeholder="Drop a .pfx or .p12 file, or paste its Base64"
        />
      }
      second={
        <PartsResult
          job={props.job}
          fileStem={stemOf(props.page.input(), 'bundle')}
          hint="Give a PFX and its password, to get its key, its certificate and its chain as PEM."
        />
      }
    />
  );
}
