import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import { createSignal } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { messageOf } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { hasBinaryControls } from '~/engine/utf8';
import { encodeBase64 } from '~/formats/base64/base64';
import { IconButton } from '~/ui/controls/Button';
import { Segmented } from '~/ui/controls/Segmented';
import { verbatim } from '~/ui/controls/verbatim';
import { toast } from '~/ui/feedback/toast';
import { DropTarget, OpenFileButton } from '~/ui/files/pickers';
import { Pane } from '~/ui/layout/Pane';
import type { KeyEncoding } from '../keys';
import { verifyOptions } from '../options';

const MOST_FILE_BYTES = 200_000;

interface KeyPaneProps {
  value: string;
  encoding: KeyEncoding;
  placeholder: string;
  onChange: (changes: { key?: string; keyEncoding?: KeyEncoding }) => void;
}

/** A masked key of any number of lines, typed or from a file. */
export function KeyPane(props: KeyPaneProps) {
  const [isRevealed, setRevealed] = createSignal(false);

  async function load(file: File) {
    checkSize(file.size, MOST_FILE_BYTES, 'The key file');
    const bytes = await readBlob(file);
    const isBinary = hasBinaryControls(bytes);
    props.onChange(isBinary ? { key: encodeBase64(bytes), keyEncoding: 'base64' } : { key: decodeText(bytes).text });
  }
  const open = ([file]: File[]) =>
    void (file && load(file).catch((error) => toast(messageOf(error), { failed: true })));

  return (
    <Pane
      title="Key"
      class="h-28 shrink-0 md:h-44"
      actions={
        <>
          <Segmented
            label={verifyOptions.keyEncoding.label}
            choices={verifyOptions.keyEncoding.choices}
            value={props.encoding}
            onChange={(keyEncoding) => props.onChange({ keyEncoding })}
          />
          <OpenFileButton onFiles={open} />
          <IconButton
            icon={isRevealed() ? EyeOff : Eye}
            label={isRevealed() ? 'Hide' : 'Reveal'}
            onClick={() => setRevealed(!isRevealed())}
          />
        </>
      }
    >
      <DropTarget onFiles={open} class="flex min-h-0 grow">
        <textarea
          {...verbatim}
          aria-label="Key"
          class="code grow resize-none px-3 py-2 outline-none"
          style={{ '-webkit-text-security': props.value && !isRevealed() ? 'disc' : undefined }}
          placeholder={props.placeholder}
          value={props.value}
          onInput={(event) => props.onChange({ key: event.currentTarget.value })}
        />
      </DropTarget>
    </Pane>
  );
}
