import type { JSX } from 'solid-js';
import { Button } from '../controls/Button';
import { Pane, Scroller } from '../layout/Pane';

/** The input pane of a page that takes fields rather than a document, such as a generator. */
export function FormPane(props: { title: string; onSample: () => void; children: JSX.Element }) {
  return (
    <Pane
      title={props.title}
      role="input"
      actions={
        <Button variant="ghost" size="small" onClick={() => props.onSample()}>
          Load sample
        </Button>
      }
    >
      <Scroller>
        {/* Numbers and checkboxes go two to a row. */}
        <div class="grid grid-cols-2 gap-3 p-3 *:not-[label,:has([type=number])]:col-span-2 [&>div+label]:col-start-1">
          {props.children}
        </div>
      </Scroller>
    </Pane>
  );
}
