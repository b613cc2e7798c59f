import type { Outcome } from '~/engine/outcome';
import { formatSize } from '~/engine/wording';
import type { Description } from '~/formats/crypto/describe';
import { Items } from '~/ui/certificates/Items';
import { Button } from '~/ui/controls/Button';
import { download } from '~/ui/files/download';
import type { Job } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import { ResultPane } from '~/ui/panes/OutputPane';
import { KeyAndCertificate, type TwoInputs } from './KeyAndCertificate';

export function Build(props: TwoInputs & { job: Job<{ outcome: Outcome; items: Description[] }> }) {
  return (
    <Split
      initial={52}
      first={
        <KeyAndCertificate
          {...props}
          placeholders={[
            'Paste or drop the private key',
            "Paste or drop the key's certificate and its chain, in any order",
          ]}
        />
      }
      second={
        <ResultPane
          title="PFX"
          job={props.job}
          fileStem="certificate"
          hint="Give a private key, its certificate and a password for the new file."
          outcome={({ outcome }) => outcome}
        >
          {(result) => (
            <>
              <div class="flex shrink-0 items-center gap-3 border-b p-3">
                <Button
                  variant="primary"
                  disabled={props.job.state() !== 'done'}
                  onClick={() => download(result().outcome.content, 'certificate.pfx')}
                >
                  Save certificate.pfx
                </Button>
                <span class="text-xs text-muted">{formatSize(result().outcome.size)}, holding:</span>
              </div>
              <Items items={result().items} />
            </>
          )}
        </ResultPane>
      }
    />
  );
}
