import FolderOpen from 'lucide-solid/icons/folder-open';
import Upload from 'lucide-solid/icons/upload';
import { createSignal, type JSX, onCleanup, Show } from 'solid-js';
import { Button, IconButton } from '../controls/Button';
import { holdsFiles, receiveFiles } from './transfer';

interface OpenFileProps {
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  accept?: string;
  /** With a text the button shows it; without, only an icon. */
  text?: string;
}

export function OpenFileButton(props: OpenFileProps) {
  let input: HTMLInputElement | undefined;
  const open = () => input?.click();
  return (
    <>
      <Show
        when={props.text}
        fallback={<IconButton icon={FolderOpen} label={props.multiple ? 'Open files' : 'Open file'} onClick={open} />}
      >
        <Button icon={FolderOpen} onClick={open}>
          {props.text}
        </Button>
      </Show>
      <input
        ref={(element) => (input = element)}
        type="file"
        hidden
        multiple={props.multiple}
        accept={props.accept}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Lets the same file be chosen again.
          currentTarget.value = '';
          if (files.length > 0) props.onFiles(files);
        }}
      />
    </>
  );
}

/** Takes files and folders that are dropped on it, and files that are pasted inside it. */
export function DropTarget(props: { onFiles: (files: File[]) => void; class?: string; children: JSX.Element }) {
  const [isOver, setOver] = createSignal(false);
  const listening = new AbortController();
  onCleanup(() => listening.abort());

  // In the capture phase, so that an editor inside never reads a file as text.
  function listen(element: HTMLElement) {
    const options = { capture: true, signal: listening.signal };
    const claim = (event: Event, transfer: DataTransfer | null): transfer is DataTransfer => {
      if (!transfer?.types.includes('Files')) return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    };

    element.addEventListener('dragover', (event) => setOver(claim(event, event.dataTransfer)), options);
    element.addEventListener('dragleave', () => setOver(false), options);
    element.addEventListener(
      'drop',
      (event) => {
        setOver(false);
        if (claim(event, event.dataTransfer)) receiveFiles(event.dataTransfer, props.onFiles);
      },
      options,
    );
    element.addEventListener(
      'paste',
      (event) => {
        const transfer = event.clipboardData;
        if (holdsFiles(transfer) && claim(event, transfer)) receiveFiles(transfer, props.onFiles);
      },
      options,
    );
  }

  return (
    <div ref={listen} class={`relative ${props.class ?? ''}`}>
      {props.children}
      <Show when={isOver()}>
        <div class="pointer-events-none absolute inset-1 z-10 flex items-center justify-center gap-2 rounded-md border-2 border-dashed border-accent bg-surface/90 font-medium text-accent">
          <Upload /> Drop to open
        </div>
      </Show>
    </div>
  );
}
