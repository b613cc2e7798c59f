import { createSignal } from 'solid-js';
import { isPaletteOpen, setPaletteOpen } from './Palette';

export const [areShortcutsOpen, setShortcutsOpen] = createSignal(false);

/** Shortcuts press the page's own buttons, so they do on every tool just what a click does. */
const press = (selector: string) => () => document.querySelector<HTMLElement>(selector)?.click();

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

  const isTyping =
    event.target instanceof Element && event.target.closest('input, textarea, select, [contenteditable]');
  const undo = '[data-toast-action=Undo]';
  if (hasCommand && key === 'z' && !isTyping && document.querySelector(undo)) return press(undo);
  return event.key === '?' && !hasCommand && !isTyping ? () => setShortcutsOpen(true) : undefined;
}

export function handleShortcut(event: KeyboardEvent): void {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
