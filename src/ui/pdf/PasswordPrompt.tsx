import Lock from 'lucide-solid/icons/lock';
import { createSignal } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { TextField } from '~/ui/controls/fields';
import { EmptyState } from '~/ui/feedback/notices';

export function PasswordPrompt(props: { isWrong: boolean; onSubmit: (password: string) => void }) {
  const [password, setPassword] = createSignal('');
  return (
    <EmptyState icon={Lock} title="This PDF needs a password">
      It is used on this device only, and is not saved.
      <form
        class="mt-2 flex gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          props.onSubmit(password());
        }}
      >
        <TextField
          ref={(element) => queueMicrotask(() => element.focus())}
          label="Password"
          secret
          value={password()}
          invalid={props.isWrong}
          onChange={setPassword}
        />
        <Button type="submit" variant="primary">
          Open
        </Button>
      </form>
    </EmptyState>
  );
}
