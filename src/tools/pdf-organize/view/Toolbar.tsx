import ArrowLeft from 'lucide-solid/icons/arrow-left';
import ArrowRight from 'lucide-solid/icons/arrow-right';
import CopyPlus from 'lucide-solid/icons/copy-plus';
import Redo from 'lucide-solid/icons/redo-2';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import Scissors from 'lucide-solid/icons/scissors';
import Trash from 'lucide-solid/icons/trash';
import Undo from 'lucide-solid/icons/undo-2';
import { createMemo, createSignal, Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { formatPageRange, parsePageRange } from '~/formats/pdf/page-range';
import { IconButton } from '~/ui/controls/Button';
import { TextField } from '~/ui/controls/fields';
import type { Board } from './create-board';

/** The selection as a page range, which can also be typed. */
function RangeField(props: { board: Board; onFault: (message: string) => void; isInvalid: boolean }) {
  const [typed, setTyped] = createSignal<string>();
  const range = createMemo(() => {
    const { cards, selected } = props.board;
    return formatPageRange(new Set(cards().flatMap(({ id }, index) => (selected().has(id) ? [index + 1] : []))));
  });

  function type(text: string) {
    setTyped(text);
    try {
      props.board.selectPlaces(text.trim() === '' ? [] : parsePageRange(text, props.board.cards().length));
      props.onFault('');
    } catch (error) {
      props.board.selectPlaces([]);
      props.onFault(messageOf(error));
    }
  }
  function leave() {
    setTyped(undefined);
    props.onFault('');
  }

  return (
    <TextField
      class="w-44"
      label="Selected pages"
      placeholder="Select: 1-3, odd"
      value={typed() ?? range()}
      invalid={props.isInvalid}
      onChange={type}
      onBlur={leave}
    />
  );
}

/** Every change to the selected pages, so that none needs a drag or a key. */
export function Toolbar(props: { board: Board; onMark: () => void }) {
  const isIdle = () => props.board.selected().size === 0;
  const shift = (step: number) => props.board.moveToIndex(props.board.firstSelected() + step);
  const [fault, setFault] = createSignal('');
  const [place, setPlace] = createSignal('');
  const isPlace = () => /^\s*[1-9]\d*\s*$/.test(place());

  function moveToPlace(event: Event) {
    event.preventDefault();
    if (!isPlace()) return;
    props.board.moveToIndex(Number(place()) - 1);
    setPlace('');
  }

  return (
    <div class="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1">
      <RangeField board={props.board} onFault={setFault} isInvalid={fault() !== ''} />
      <form onSubmit={moveToPlace}>
        <TextField
          class="w-28"
          label="Move to place"
          title="Type a place and press Enter"
          placeholder="Move to…"
          enterkeyhint="go"
          disabled={isIdle()}
          value={place()}
          invalid={place() !== '' && !isPlace()}
          onChange={setPlace}
        />
      </form>
      <div class="flex flex-wrap items-center gap-0.5">
        <IconButton
          icon={ArrowLeft}
          label="Move earlier"
          title="Move earlier (Alt+←)"
          disabled={isIdle()}
          onClick={() => shift(-1)}
        />
        <IconButton
          icon={ArrowRight}
          label="Move later"
          title="Move later (Alt+→)"
          disabled={isIdle()}
          onClick={() => shift(1)}
        />
        <IconButton
          icon={RotateCcw}
          label="Rotate left"
          title="Rotate left (Shift+R)"
          disabled={isIdle()}
          onClick={() => props.board.rotate(-90)}
        />
        <IconButton
          icon={RotateCw}
          label="Rotate right"
          title="Rotate right (R)"
          disabled={isIdle()}
          onClick={() => props.board.rotate(90)}
        />
        <IconButton icon={CopyPlus} label="Duplicate" disabled={isIdle()} onClick={() => props.board.duplicate()} />
        <IconButton icon={Scissors} label="Split after" disabled={isIdle()} onClick={() => props.onMark()} />
        <IconButton icon={Trash} label="Delete" disabled={isIdle()} onClick={() => props.board.remove()} />
        <IconButton icon={Undo} label="Undo" disabled={!props.board.canUndo()} onClick={() => props.board.undo()} />
        <IconButton icon={Redo} label="Redo" disabled={!props.board.canRedo()} onClick={() => props.board.redo()} />
      </div>
      <Show when={fault()}>
        <p role="alert" class="w-full px-1.5 text-xs text-danger">
          {fault()}
        </p>
      </Show>
    </div>
  );
}
