import { onCleanup } from 'solid-js';
import { holdsFiles, receiveFiles } from '~/ui/files/transfer';
import { finder } from './tool-search';

/** A few words that find a tool, pasted into a search field, are a search. */
function isSearch(text: string): boolean {
  if (!/^[a-z][\w -]{0,29}$/i.test(text.trim())) return false;
  const best = finder()?.findTools(text)[0];
  return !finder() || (best?.coverage ?? 0) > 0.9;
}

/** Takes what is pasted or dropped anywhere, for as long as the calling component is mounted. */
export function catchPastes(open: (value: string | File[]) => void, onCatch?: () => void): void {
  const listening = new AbortController();
  onCleanup(() => listening.abort());

  function take(event: Event, transfer: DataTransfer | null) {
    const text = transfer?.getData('text/plain') ?? '';
    // A picture dragged from a page comes with its address as text, and the picture is what is meant.
    const isFiles = event.type === 'drop' ? transfer?.types.includes('Files') : holdsFiles(transfer);
    if (!isFiles && (text === '' || (event.target instanceof HTMLInputElement && isSearch(text)))) return;
    event.preventDefault();
    event.stopPropagation();
    onCatch?.();
    if (transfer && isFiles) receiveFiles(transfer, open);
    else open(text);
  }

  // A dialog's listeners capture, which puts them ahead of those of the page beneath it.
  const options = { signal: listening.signal, capture: onCatch !== undefined };
  addEventListener('paste', (event) => take(event, event.clipboardData), options);
  addEventListener('drop', (event) => take(event, event.dataTransfer), options);
  addEventListener('dragover', (event) => event.preventDefault(), options);
}
