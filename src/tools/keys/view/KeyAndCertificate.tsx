import type { Failure } from '~/engine/errors';
import { toast } from '~/ui/feedback/toast';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { SAMPLE_CERTIFICATE, SAMPLE_KEY } from '../sample';

export interface TwoInputs {
  page: OperationChoice;
  certificate: Input;
  onCertificate: (certificate: Input) => void;
}

export function KeyAndCertificate(props: TwoInputs & { failure?: Failure; placeholders: [string, string] }) {
  function loadSample() {
    props.page.loadSample();
    props.page.setInput(SAMPLE_KEY);
    props.onCertificate(SAMPLE_CERTIFICATE);
  }

  /** A key and a certificate that are dropped together each go to their pane. */
  function open(files: File[]) {
    const key = files.find(({ name }) => /key|^id_(?!.*\.pub$)/i.test(name)) ?? files[0];
    const [certificate, third] = files.filter((file) => file !== key);
    if (third) return toast('Drop two files at most: a key, and its certificates in one file.', { failed: true });
    if (key) props.page.setInput(key);
    if (certificate) props.onCertificate(certificate);
  }

  return (
    <div class="grid min-h-0 min-w-0 grid-rows-2 gap-3">
      <InputPane
        title="Key"
        value={props.page.input()}
        onChange={props.page.setInput}
        onFiles={open}
        onSample={loadSample}
        failure={props.failure}
        format="pem"
        placeholder={props.placeholders[0]}
      />
      <InputPane
        secondary
        title="Certificate"
        value={props.certificate}
        onChange={props.onCertificate}
        format="pem"
        placeholder={props.placeholders[1]}
      />
    </div>
  );
}
