import type { Outcome } from '~/engine/outcome';
import type { Job } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { rsaEncrypt } from '../operations';
import { KeyField } from './KeyField';

export function Rsa(props: { page: OperationChoice; job: Job<Outcome> }) {
  const isEncrypting = () => props.page.operation() === rsaEncrypt;
  return (
    <>
      <KeyField page={props.page} isInvalid={props.job.failure()?.option === 'key'} />
      <Split
        first={
          <InputPane
            title={isEncrypting() ? 'Message' : 'Ciphertext'}
            value={props.page.input()}
            onChange={props.page.setInput}
            onSample={props.page.loadSample}
            failure={props.job.failure()}
          />
        }
        second={
          <OutputPane
            title={isEncrypting() ? 'Ciphertext' : 'Message'}
            job={props.job}
            onFix={props.page.applyFix}
            fileStem={isEncrypting() ? 'encrypted' : 'decrypted'}
            hint={
              isEncrypting()
                ? 'Give an RSA public key or a certificate above, and a short message.'
                : 'Give the RSA private key above, and the ciphertext as Base64, hex or a file.'
            }
          />
        }
      />
    </>
  );
}
