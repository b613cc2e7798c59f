import type { PageViewport, PDFDocumentProxy, RenderTask } from 'pdfjs-dist';
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { encodeQuickly, imageFormats } from '~/formats/image/encode';
import { describeSize, hasCanvas, release, type Size } from '~/formats/image/raster';
import { onPage, withPdf } from './open-pdf';
import { parsePageRange } from './page-range';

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

/** pdf.js draws on an OffscreenCanvas too, which its types leave out. */
interface Drawable {
  render(parameters: { canvas: OffscreenCanvas | HTMLCanvasElement | null; viewport: PageViewport }): RenderTask;
}

const POINTS_PER_INCH = 72;
const MOST_SIDE = imageFormats.webp.longestSide;
const MOST_PAGE_PIXELS = 100_000_000;
/** What every browser allows. Past it, limits differ and a canvas that is too large just stays blank. */
const SAFE_PIXELS = 4096 * 4096;
/** pdf.js keeps fonts and shared images for the whole document unless it is told to drop them. */
const PAGES_BETWEEN_CLEANUPS = 20;

function fitsCanvas({ width, height }: Size): boolean {
  if (width * height <= SAFE_PIXELS) return true;
  const canvas = new OffscreenCanvas(width, height);
  try {
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context?.fillRect(width - 1, height - 1, 1, 1);
    return context?.getImageData(width - 1, height - 1, 1, 1).data[3] === 255;
  } catch {
    return false;
  } finally {
    release(canvas);
  }
}

/** Rounds up, as Poppler does, but not for the last bit of a float. */
function pixelSize(points: Size, scale: number): Size {
  const pixels = (side: number) => Math.max(1, Math.ceil(side * scale - 1e-6));
  return { width: pixels(points.width), height: pixels(points.height) };
}

/** Draws a page at the scale that is chosen from its size in points, or at the largest that a canvas holds. */
export async function drawPage(pdf: PDFDocumentProxy, number: number, chooseScale: (points: Size) => number) {
  if (!hasCanvas()) throw new OperationError('Drawing a PDF needs OffscreenCanvas, which this browser lacks.');
  return onPage(number, async () => {
    const page = await pdf.getPage(number);
    const points = page.getViewport({ scale: 1 });
    const { width, height } = points;
    const wanted = chooseScale(points);
    let scale = Math.min(wanted, MOST_SIDE / Math.max(width, height), Math.sqrt(MOST_PAGE_PIXELS / (width * height)));
    while (!fitsCanvas(pixelSize(points, scale))) scale *= 0.8;

    const size = pixelSize(points, scale);
    const canvas = new OffscreenCanvas(size.width, size.height);
    const drawable: Drawable = page;
    await drawable.render({ canvas, viewport: page.getViewport({ scale }) }).promise;
    page.cleanup();
    return { canvas, scale, isScaledDown: scale < wanted };
  });
}

/** Holds one page's pixels at a time, and hands each over as a blob, which the browser may keep on disk. */
export function renderPages(
  bytes: Bytes,
  { pages, dpi, format, quality, password }: ImageOptions,
  context: Context,
  onImage: (image: PageImage) => void,
): Promise<void> {
  return withPdf(bytes, password, async (pdf) => {
    const numbers = parsePageRange(pages, pdf.numPages);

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
