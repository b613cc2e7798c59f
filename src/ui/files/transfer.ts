import { toast } from '../feedback/toast';

const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

/** The files under a dropped entry. Those inside a folder are named by their path. */
async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (isFile(entry)) {
    const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1), { type: file.type, lastModified: file.lastModified })];
  }
  if (!isFolder(entry)) return [];

  const reader = entry.createReader();
  let files: File[] = [];
  for (;;) {
    const children = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (children.length === 0) return files;
    files = files.concat(...(await Promise.all(children.map(filesUnder))));
  }
}

/** Whether a paste means its files. Spreadsheets put a picture of the cells beside the text that is meant. */
export function holdsFiles(transfer: DataTransfer | null): boolean {
  if (!transfer?.types.includes('Files')) return false;
  return !transfer.types.includes('text/html') || transfer.getData('text/plain') === '';
}

/** Hands over the files, with those inside folders. Call it during the event, after which the transfer is empty. */
export function receiveFiles(transfer: DataTransfer, onFiles: (files: File[]) => void): void {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const deliver = (files: File[]) => (files.length > 0 ? onFiles(files) : toast('No files found.', { failed: true }));
  if (!entries.some(isFolder)) return deliver([...transfer.files]);

  Promise.all(entries.map(filesUnder)).then(
    (lists) => deliver(lists.flat()),
    () => toast('The folder could not be read.', { failed: true }),
  );
}
