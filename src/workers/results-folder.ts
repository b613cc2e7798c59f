/** In the origin's private file system. It holds a folder for each tab. */
export const RESULTS = 'results';

export async function resultsFolder(tab?: string): Promise<FileSystemDirectoryHandle> {
  const root = await navigator.storage.getDirectory();
  const results = await root.getDirectoryHandle(RESULTS, { create: tab !== undefined });
  return tab === undefined ? results : results.getDirectoryHandle(tab, { create: true });
}
