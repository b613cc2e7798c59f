import type { PDFDocumentProxy } from 'pdfjs-dist';
import { readBlob } from '~/engine/bytes';
import { decodeImage } from '~/formats/image/decode';
import { encodeQuickly } from '~/formats/image/encode';
import { readImageFile } from '~/formats/image/image-file';
import { release } from '~/formats/image/raster';
import type { FilePage } from './board';
import { isPicture } from './open-file';

/** Enough for the files whose pages stand side by side on a screen. */
const MOST_OPEN = 6;

/** The most recently used comes last. */
const documents = new Map<number, PDFDocumentProxy>();

export async function drawFilePage({ entry: { key, file, password }, number }: FilePage, side: number): Promise<Blob> {
  let pdf = documents.get(key);
  if (!pdf) {
    const bytes = await readBlob(file);
    if (isPicture(bytes)) {
      const { raster } = await decodeImage(readImageFile(bytes), side, () => undefined);
      return encodeQuickly(raster, 'png').finally(() => release(raster));
    }
    pdf = await (await import('~/formats/pdf/open-pdf')).openPdf(bytes, password);
  }

  documents.delete(key);
  documents.set(key, pdf);
  for (const [oldKey, old] of [...documents].slice(0, -MOST_OPEN)) {
    documents.delete(oldKey);
    await old.loadingTask.destroy();
  }
  return (await import('~/formats/pdf/draw-page')).drawSmallPage(pdf, number, side);
}
