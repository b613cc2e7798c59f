import { Index } from 'solid-js';
import { KeyText } from '~/ui/certificates/KeyText';
import type { Job } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { ResultPane } from '~/ui/panes/OutputPane';
import type { Parts } from '../tasks';

/** A key and certificates, each to download as a file of its own. */
export function PartsResult(props: { job: Job<Parts>; hint: string; fileStem: string }) {
  return (
    <ResultPane {...props} outcome={({ outcome }) => outcome}>
      {(result) => (
        <Scroller>
          <Index each={result().parts}>{(part) => <KeyText {...part()} secret={part().isSecret} />}</Index>
        </Scroller>
      )}
    </ResultPane>
  );
}
