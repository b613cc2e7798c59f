import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { encodeQuickly, imageFormats } from '~/formats/image/encode';
import { describeSize, release, type Size } from '~/formats/image/raster';
import { drawPage } from '~/formats/pdf/draw-page';
import { withPdf } from '~/formats/pdf/open-pdf';
import { parsePageRange } from '~/formats/pdf/page-range';
import { warnOfDamage } from '~/formats/pdf/warn-of-damage';

export interface ImageOptions {
  pages: string;
  dpi: number;
  format: 'png' | 'webp' | 'jpeg';
  quality: number;
  password: string;
}

export interface PageImage extends Size {
  number: number;
  /** "007.png": as many digits as the last page has, so that names sort in page order. */
  name: string;
  blob: Blob;
}

const POINTS_PER_INCH = 72;
/** pdf.js keeps fonts and shared images for the whole document unless it is told to drop them. */
const PAGES_BETWEEN_CLEANUPS = 20;

/** Holds one page's pixels at a time, and hands each over as a blob, which the browser may keep on disk. */
export function renderPages(
  bytes: Bytes,
  { pages, dpi, format, quality, password }: ImageOptions,
  context: Context,
  onImage: (image: PageImage) => void,
): Promise<void> {
  return withPdf(bytes, password, async (pdf) => {
    const numbers = parsePageRange(pages, pdf.numPages);
    warnOfDamage(bytes, password, numbers, context);

    for (const [index, number] of numbers.entries()) {
      const { canvas, scale, isScaledDown } = await drawPage(pdf, number, () => dpi / POINTS_PER_INCH);
      if (isScaledDown) {
        context.warn(
          `Page ${number} is too large for the browser’s canvas at ${dpi} DPI, so it was scaled down to ` +
            `${describeSize(canvas)} (${Math.floor(scale * POINTS_PER_INCH)} DPI).`,
        );
      }
      const name = `${String(number).padStart(String(pdf.numPages).length, '0')}.${imageFormats[format].extension}`;
      onImage({
        number,
        name,
        width: canvas.width,
        height: canvas.height,
        blob: await encodeQuickly(canvas, format, quality),
      });
      release(canvas);
      if ((index + 1) % PAGES_BETWEEN_CLEANUPS === 0) await pdf.cleanup();
      context.progress((index + 1) / numbers.length);
    }
  });
}

export async function pdfToImages(bytes: Bytes, options: ImageOptions, context: Context): Promise<Blob> {
  const files: { name: string; content: Blob }[] = [];
  await renderPages(bytes, options, context, ({ name, blob }) => files.push({ name: `page-${name}`, content: blob }));
  return files.length === 1 && files[0] ? files[0].content : (await import('~/formats/archive/zip')).zip(files);
}
