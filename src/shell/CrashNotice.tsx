import { messageOf } from '~/engine/errors';
import { Button } from '~/ui/controls/Button';
import { Notice } from '~/ui/feedback/notices';

export function CrashNotice(props: { error: unknown }) {
  return (
    <Notice tone="error" class="m-4">
      <p class="font-semibold">This page ran into a problem</p>
      <p class="text-muted">{messageOf(props.error)}</p>
      <p class="mt-1">Your saved work is untouched, and the other tools still work.</p>
      <Button class="mt-2" onClick={() => location.reload()}>
        Reload
      </Button>
    </Notice>
  );
}
