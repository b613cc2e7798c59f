import type { JSX } from 'solid-js';
import { Button } from '../controls/Button';
import { Notice } from './notices';

/** Says what the input looks like, with one click to the mode that takes it. */
export function ModeOffer(props: { action: string; onAccept: () => void; children: JSX.Element }) {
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
