import FolderOpen from 'lucide-solid/icons/folder-open';
import Upload from 'lucide-solid/icons/upload';
import { createSignal, type JSX, onCleanup, Show } from 'solid-js';
import { Button, IconButton } from './Button';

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

/** The files under a dropped entry. Those inside a folder are named by their path. */
async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  const isFile = (candidate: FileSystemEntry): candidate is FileSystemFileEntry => candidate.isFile;
  const isFolder = (candidate: FileSystemEntry): candidate is FileSystemDirectoryEntry => candidate.isDirectory;
  if (isFile(entry)) {
    const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1), { type: file.type, lastModified: file.lastModified })];
  }
  if (!isFolder(entry)) return [];

  const reader = entry.createReader();
  const files: File[] = [];
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files;
    files.push(...(await Promise.all(children.map(filesUnder))).flat());
  }
}

async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...transfer.files];
  return (await Promise.all(entries.map(filesUnder))).flat();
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
    const deliver = (files: File[]) => files.length > 0 && props.onFiles(files);

    element.addEventListener('dragover', (event) => setOver(claim(event, event.dataTransfer)), options);
    element.addEventListener('dragleave', () => setOver(false), options);
    element.addEventListener(
      'drop',
      (event) => {
        setOver(false);
        if (claim(event, event.dataTransfer)) void droppedFiles(event.dataTransfer).then(deliver);
      },
      options,
    );
    element.addEventListener(
      'paste',
      (event) => {
        // Spreadsheets put a picture of the cells beside their text, and the text is what is meant.
        const isText = event.clipboardData?.types.includes('text/html') && event.clipboardData.getData('text/plain');
        if (!isText && claim(event, event.clipboardData)) deliver([...event.clipboardData.files]);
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
