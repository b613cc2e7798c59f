import type { JSX } from 'solid-js';
import { Scroller } from '../layout/Pane';
import { InputFrame } from './InputFrame';

/** The input pane of a page that takes fields rather than a document, such as a generator. */
export function FormPane(props: { title: string; onSample: () => void; children: JSX.Element }) {
  return (
    <InputFrame title={props.title} onSample={props.onSample}>
      <Scroller>
        {/* Numbers and checkboxes go two to a row. */}
        <div class="grid grid-cols-2 gap-3 p-3 *:not-[label,:has([type=number])]:col-span-2 [&>div+label]:col-start-1">
          {props.children}
        </div>
      </Scroller>
    </InputFrame>
  );
}
