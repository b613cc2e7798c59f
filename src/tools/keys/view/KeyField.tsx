import { Show } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { messageOf } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { OptionValue } from '~/engine/steps';
import { encodeBase64 } from '~/formats/base64/base64';
import { OptionField } from '~/ui/controls/OptionForm';
import { toast } from '~/ui/feedback/toast';
import { OpenFileButton } from '~/ui/files/pickers';
import type { OperationChoice } from '~/ui/page/create-operation-page';

const MOST_KEY_BYTES = 100_000;
const DER_SEQUENCE = 0x30;

/** The option is text, so DER and PKCS #12 go in as Base64. */
async function readKeyFile(file: File): Promise<string> {
  checkSize(file.size, MOST_KEY_BYTES, 'The key');
  const bytes = await readBlob(file);
  return bytes[0] === DER_SEQUENCE ? encodeBase64(bytes) : decodeText(bytes).text;
}

/** The chosen operation's `key`, to paste or to open from a file. */
export function KeyField(props: { page: OperationChoice; isInvalid: boolean }) {
  const setKey = (key: OptionValue | undefined) => props.page.setOption('key', String(key ?? ''));
  function open([file]: File[]) {
    if (file) readKeyFile(file).then(setKey, (error) => toast(messageOf(error), { failed: true }));
  }
  return (
    <div class="relative">
      <Show keyed when={props.page.operation().options.key}>
        {(option) => (
          <OptionField option={option} value={props.page.config().key} onChange={setKey} invalid={props.isInvalid} />
        )}
      </Show>
      <div class="absolute right-0 bottom-0">
        <OpenFileButton onFiles={open} />
      </div>
    </div>
  );
}
