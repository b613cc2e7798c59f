import { createSignal } from 'solid-js';
import { isPaletteOpen, setPaletteOpen } from './Palette';

export const [areShortcutsOpen, setShortcutsOpen] = createSignal(false);

/** Shortcuts press the page's own buttons, so they do on every tool just what a click does. */
const press = (selector: string) => () => document.querySelector<HTMLElement>(selector)?.click();

const isTyping = ({ target }: Event) =>
  target instanceof Element && target.closest('input, textarea, select, [contenteditable]') !== null;

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const hasCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  // Autofill sends key events that have no key.
  const key = `${event.shiftKey ? 'shift+' : ''}${event.key?.toLowerCase()}`;
  if (hasCommand && (key === 'k' || (event.shiftKey && event.code === 'Space'))) {
    return () => setPaletteOpen(!isPaletteOpen());
  }
  if (document.querySelector('dialog[open]')) return undefined;

  const isOnTool = document.querySelector('[data-pane]') !== null;
  if (hasCommand && isOnTool && key === 'o') return press('[data-pane=input] input[type=file]');
  if (hasCommand && isOnTool && key === 's') return press('[data-pane=output] button[aria-label=Download]');
  if (hasCommand && isOnTool && key === 'shift+enter') return press('[data-pane=output] button[aria-label=Copy]');

  return event.key === '?' && !hasCommand && !isTyping(event) ? () => setShortcutsOpen(true) : undefined;
}

export function handleShortcut(event: KeyboardEvent): void {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** Ctrl+Z presses a toast's Undo, unless a field or the page has an undo of its own. */
export function handleUndo(event: KeyboardEvent): void {
  const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
  const undo = document.querySelector<HTMLElement>('[data-toast-action=Undo]');
  if (!isUndo || !undo || event.defaultPrevented || isTyping(event)) return;
  event.preventDefault();
  undo.click();
}
