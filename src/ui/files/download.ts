import { holdSpilled } from '~/workers/spilled-files';

/** Long enough for the browser to have started reading the blob, and to have saved each byte at 5 MB a second. */
const usedForMs = (blob: Blob) => 60_000 + blob.size / 5000;

export function download(content: string | Blob, fileName: string): void {
  // A neutral type keeps the browser from changing the extension, or from ever rendering the content as a page.
  const blob = new Blob([content], { type: 'application/octet-stream' });
  const url = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  if (content instanceof Blob) holdSpilled(blob, true, usedForMs(blob));
  setTimeout(() => URL.revokeObjectURL(url), usedForMs(blob));
}

/** A file's name without its extension, for naming what is made from it. */
export function stemOf(source: string | Blob | undefined, fallback: string): string {
  return source instanceof File ? source.name.replace(/(?<=.)\.[^.]*$/, '') : fallback;
}
