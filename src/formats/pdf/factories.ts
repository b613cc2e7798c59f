// pdf.js's own factories make DOM elements, which a worker does not have.
import { contextOf } from '~/formats/image/raster';

interface Scratch {
  canvas: OffscreenCanvas | null;
  context: OffscreenCanvasRenderingContext2D | null;
}

export class CanvasFactory {
  create(width: number, height: number): Scratch {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: contextOf(canvas) };
  }

  reset({ canvas }: Scratch, width: number, height: number): void {
    if (canvas) Object.assign(canvas, { width, height });
  }

  destroy(scratch: Scratch): void {
    this.reset(scratch, 0, 0);
    scratch.canvas = scratch.context = null;
  }

  getNoAlphaContext(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D | null {
    return canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  }
}

const noFilter = () => 'none';

/** Given no SVG filter, pdf.js applies soft masks and transfer functions pixel by pixel. */
export class FilterFactory {
  addFilter = noFilter;
  addAlphaFilter = noFilter;
  addLuminosityFilter = noFilter;
  addKnockoutFilter = noFilter;
  destroy = () => undefined;
}
