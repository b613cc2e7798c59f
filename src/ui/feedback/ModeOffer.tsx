import { createSignal, type JSX, onCleanup, onMount } from 'solid-js';
import { Button } from '../controls/Button';
import { Notice } from './notices';

const [isOffering, setOffering] = createSignal(false);

/** A page knows its own modes best, so the general suggestion keeps quiet while the page makes an offer. */
export const hasModeOffer = isOffering;

/** Says what the input looks like, with one click to the mode that takes it. */
export function ModeOffer(props: { action: string; onAccept: () => void; children: JSX.Element }) {
  onMount(() => setOffering(true));
  onCleanup(() => setOffering(false));
  return (
    <Notice tone="info">
      <div role="status" class="flex flex-wrap items-center gap-x-3 gap-y-1">
        <p>{props.children}</p>
        <Button size="small" onClick={() => props.onAccept()}>
          {props.action}
        </Button>
      </div>
    </Notice>
  );
}
