import Columns2 from 'lucide-solid/icons/columns-2';
import Rows2 from 'lucide-solid/icons/rows-2';
import { createSignal, type JSX } from 'solid-js';
import { isOneOf, setting } from '~/storage/settings';
import { IconButton } from '../controls/Button';
import { isNarrow } from './create-media-query';

const [orientation, setOrientation] = setting('orientation', 'row', isOneOf('row', 'column'));

const KEY_STEPS: Record<string, number> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };

export function OrientationButton() {
  return (
    <IconButton
      class="max-md:hidden"
      icon={orientation() === 'row' ? Rows2 : Columns2}
      label={orientation() === 'row' ? 'Stack the panes' : 'Put the panes side by side'}
      onClick={() => setOrientation(orientation() === 'row' ? 'column' : 'row')}
    />
  );
}

interface SplitProps {
  first: JSX.Element;
  second: JSX.Element;
  /** The first pane's share, in percent. */
  initial?: number;
  /** Ignores the remembered orientation. Phones always stack. */
  fixed?: 'row' | 'column';
}

/** Two resizable panes that fill the rest of the page. */
export function Split(props: SplitProps) {
  let container: HTMLDivElement | undefined;
  const [chosen, setChosen] = createSignal<number>();
  const share = () => chosen() ?? props.initial ?? 50;
  const resize = (percent: number) => setChosen(Math.min(85, Math.max(15, percent)));
  const isRow = () => !isNarrow() && (props.fixed ?? orientation()) === 'row';
  const tracks = () => `minmax(0, ${share()}fr) auto minmax(0, ${100 - share()}fr)`;

  function drag(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (!container || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = container.getBoundingClientRect();
    resize(100 * (isRow() ? (event.clientX - left) / width : (event.clientY - top) / height));
  }

  return (
    <div
      ref={(element) => (container = element)}
      class="grid grow basis-0"
      classList={{ 'min-h-80': isRow(), 'min-h-130': !isRow() }}
      style={{ 'grid-template': isRow() ? `minmax(0, 1fr) / ${tracks()}` : `${tracks()} / minmax(0, 1fr)` }}
    >
      {props.first}
      <div
        role="separator"
        tabIndex={0}
        aria-label="Resize the panes"
        aria-orientation={isRow() ? 'vertical' : 'horizontal'}
        aria-valuenow={Math.round(share())}
        class="group grid touch-none place-items-center rounded"
        classList={{ 'w-3 cursor-col-resize': isRow(), 'h-3 cursor-row-resize': !isRow() }}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerMove={drag}
        onDblClick={() => setChosen(undefined)}
        onKeyDown={(event) => {
          const step = KEY_STEPS[event.key];
          if (!step) return;
          event.preventDefault();
          resize(share() + step);
        }}
      >
        <span
          class="rounded-full bg-line-strong group-hover:bg-accent"
          classList={{ 'h-8 w-0.5': isRow(), 'h-0.5 w-8': !isRow() }}
        />
      </div>
      {props.second}
    </div>
  );
}
