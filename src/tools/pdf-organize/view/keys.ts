import type { Board } from './create-board';

/** Undo and redo, which work anywhere on the page but in a text field. */
export function undoByKey(board: Board, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof HTMLInputElement && !['radio', 'checkbox'].includes(event.target.type);
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) board.redo();
  else board.undo();
}

/** The keys of the grid. False for one that is not its own. */
export function actByKey(board: Board, event: KeyboardEvent, columns: number, rows: number): boolean {
  const { key, shiftKey, altKey } = event;
  const isCommand = event.ctrlKey || event.metaKey;
  const count = board.cards().length;
  const step = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -columns * rows,
    PageDown: columns * rows,
    Home: -count,
    End: count,
  }[key];

  if (step !== undefined && !altKey)
    board.select(board.cursor() + step, shiftKey ? 'range' : isCommand ? 'point' : 'only');
  else if (key === ' ') board.select(board.cursor(), 'toggle');
  else if (key === 'Escape' && board.selected().size > 0) board.selectPlaces([]);
  else if (isCommand && key.toLowerCase() === 'a') board.selectPlaces(board.cards().map((_, index) => index + 1));
  else {
    const rotate = () => board.rotate(shiftKey ? -90 : 90);
    const actions: Record<string, () => void> = { r: rotate, delete: board.remove, backspace: board.remove };
    const action =
      step === undefined ? actions[key.toLowerCase()] : () => board.moveToIndex(board.firstSelected() + step);
    if (!action || isCommand) return false;
    if (board.selected().size === 0) board.select(board.cursor(), 'only');
    action();
  }
  return true;
}
