import { host } from '#host';
import { encodeInChunks } from '~/engine/bytes';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { toast } from '../feedback/toast';
import { pause } from '../jobs/pause';

export interface PasteTarget {
  /** The text before the selection, and after it. */
  around(): [before: string, after: string];
  text(): string;
  /** Replaces all the text, as an edit of the user's. */
  replace(text: string): void;
  overflow(text: Blob): void;
}

/**
 * A paste's own `getData` freezes the page while the browser fetches the text. Chromium lets a paste call `readText`
 * without asking the user, and in this version that is known not to block. Other browsers may ask.
 */
let canReadLater = isSecureContext && Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]) >= 156;

/** Takes the pastes inside `element` that may be too large for an editor. The rest go on to the editor. */
export function catchLargePastes(element: HTMLElement, target: PasteTarget): void {
  // On Linux a middle click pastes the selection, which `readText` does not give.
  let isByShortcut = false;

  async function overflow(parts: string[]) {
    // Receiving the text has taken this task long enough.
    await pause();
    target.overflow(await host.collectBlob(encodeInChunks(parts)));
  }

  async function replaceAllLater() {
    const before = target.text();
    const pasted = await navigator.clipboard.readText().catch(() => undefined);
    if (pasted === undefined) {
      canReadLater = false;
      return toast('The clipboard could not be read. Paste again.', { failed: true });
    }
    const typedSince = target.text() === before ? '' : target.text();
    if (pasted.length > EDITABLE_BYTES) await overflow([pasted, typedSince]);
    else if (pasted !== '') target.replace(pasted + typedSince);
  }

  function paste(event: ClipboardEvent) {
    const { clipboardData: data, isTrusted } = event;
    const isInSearchField = event.target instanceof HTMLInputElement;
    if (isInSearchField || !data?.types.includes('text/plain')) return;
    const [before, after] = target.around();
    const isLater = canReadLater && isByShortcut && isTrusted && before === '' && after === '';
    const pasted = isLater ? '' : data.getData('text/plain');
    if (!isLater && pasted.length <= EDITABLE_BYTES) return;
    event.preventDefault();
    event.stopPropagation();
    void (isLater ? replaceAllLater() : overflow([before, pasted, after]));
  }

  element.addEventListener('paste', paste, true);
  element.addEventListener('pointerdown', () => (isByShortcut = false), true);
  element.addEventListener(
    'keydown',
    ({ ctrlKey, metaKey, key }) => (isByShortcut = (ctrlKey || metaKey) && key.toLowerCase() === 'v'),
    true,
  );
}
