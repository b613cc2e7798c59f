import type { PageViewport, PDFDocumentProxy, RenderTask } from 'pdfjs-dist';
import { OperationError } from '~/engine/errors';
import { encodeQuickly, imageFormats } from '~/formats/image/encode';
import { hasCanvas, release, type Size } from '~/formats/image/raster';
import { onPage } from './open-pdf';

/** pdf.js draws on an OffscreenCanvas too, which its types leave out. */
interface Drawable {
  render(parameters: { canvas: OffscreenCanvas | HTMLCanvasElement | null; viewport: PageViewport }): RenderTask;
}

const MOST_SIDE = imageFormats.webp.longestSide;
const MOST_PAGE_PIXELS = 100_000_000;
/** What every browser allows. Past it, limits differ and a canvas that is too large just stays blank. */
const SAFE_PIXELS = 4096 * 4096;
const THUMBNAIL_SIDE = 280;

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

export async function drawSmallPage(pdf: PDFDocumentProxy, number: number, side = THUMBNAIL_SIDE): Promise<Blob> {
  const { canvas } = await drawPage(pdf, number, ({ width, height }) => side / Math.max(width, height));
  return encodeQuickly(canvas, 'png').finally(() => release(canvas));
}
