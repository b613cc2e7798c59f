import { decodeUtf8, readBlob } from '~/engine/bytes';
import { formatSize } from '~/engine/wording';
import { toast } from '../feedback/toast';

/** Writing more than this to the clipboard would freeze the page. */
const MOST_COPIED_BYTES = 20_000_000;

/** The only way to copy on plain HTTP, where there is no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  let isWritten = false;
  const write = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
    isWritten = true;
  };
  document.addEventListener('copy', write, true);
  const isAllowed = document.execCommand('copy');
  document.removeEventListener('copy', write, true);
  return isAllowed && isWritten;
}

async function write(content: string | Blob): Promise<void> {
  if (content instanceof Blob && content.type === 'image/png') {
    return navigator.clipboard.write([new ClipboardItem({ 'image/png': content })]);
  }
  const text = typeof content === 'string' ? content : decodeUtf8(await readBlob(content));
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!copyByCommand(text)) throw error;
  }
}

/** Copies text, a blob of UTF-8 text or a PNG, and says in a toast whether it worked. */
export async function copy(content: string | Blob, confirmation = 'Copied'): Promise<void> {
  if (content instanceof Blob && content.size > MOST_COPIED_BYTES) {
    return toast(`Not copied: it is over ${formatSize(MOST_COPIED_BYTES)}. Download it instead.`, { failed: true });
  }
  try {
    await write(content);
    toast(confirmation);
  } catch {
    toast('Not copied: the browser refused access to the clipboard.', { failed: true });
  }
}
