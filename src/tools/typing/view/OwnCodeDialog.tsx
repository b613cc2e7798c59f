import { createSignal, untrack } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { verbatim } from '~/ui/controls/verbatim';
import { Dialog } from '~/ui/layout/Dialog';
import { MOST_LESSON_CHARACTERS } from './lesson';

export function OwnCodeDialog(props: { code: string; onUse: (code: string) => void; onClose: () => void }) {
  const [code, setCode] = createSignal(untrack(() => props.code));
  return (
    <Dialog wide title="Type your own code" onClose={props.onClose}>
      <textarea
        {...verbatim}
        autofocus
        rows={14}
        class="input code py-2"
        aria-label="Your code"
        placeholder={`Paste up to ${formatCount(MOST_LESSON_CHARACTERS)} characters`}
        value={code()}
        onInput={(event) => setCode(event.currentTarget.value)}
      />
      <Button variant="primary" class="self-end" disabled={code().trim() === ''} onClick={() => props.onUse(code())}>
        Start typing
      </Button>
    </Dialog>
  );
}
