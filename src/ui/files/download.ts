/** Long enough for the browser to have started reading the blob. */
const REVOKE_AFTER_MS = 60_000;

export function download(content: string | Blob, fileName: string): void {
  // A neutral type keeps the browser from changing the extension, or from ever rendering the content as a page.
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
}

/** A file's name without its extension, for naming what is made from it. */
export function stemOf(source: string | Blob | undefined, fallback: string): string {
  return source instanceof File ? source.name.replace(/(?<=.)\.[^.]*$/, '') : fallback;
}
