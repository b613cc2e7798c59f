// A worker cannot draw an SVG and Node has no canvas, so resvg does it for both. It runs no script and fetches nothing.
import { host } from '#host';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { asBytes, type Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { decodeText } from '~/engine/decode-text';
import { messageOf, OperationError } from '~/engine/errors';
import { pdfFile, REGULAR_SANS } from '../pdf/pdf-files';
import { once } from './load-wasm';
import { checkPixels, contextOf, type Decoded, hasCanvas, type Pixels, type Raster, scaleSize } from './raster';

const load = once(() => initWasm(host.readAsset({ url: wasmUrl, path: '@resvg/resvg-wasm/index_bg.wasm' })));
const loadFont = once(() => host.readAsset(pdfFile(REGULAR_SANS)));
const hasText = (svg: string) => /<(\w+:)?text\b/.test(svg);

type Rendering = ReturnType<InstanceType<typeof Resvg>['render']>;

async function render<T>(svg: string, longestSide: number | undefined, read: (rendering: Rendering) => T) {
  await load();
  const font = { fontBuffers: hasText(svg) ? [await loadFont()] : [], defaultFontFamily: 'Arimo' };
  const owned: { free(): void }[] = [];
  const own = <Owned extends { free(): void }>(object: Owned) => (owned.push(object), object);

  try {
    const natural = own(new Resvg(svg, { font }));
    const fullSize = scaleSize(natural, 1);
    const zoom = longestSide === undefined ? 1 : longestSide / Math.max(natural.width, natural.height);
    checkPixels(scaleSize(natural, zoom));
    const scaled = zoom === 1 ? natural : own(new Resvg(svg, { font, fitTo: { mode: 'zoom', value: zoom } }));
    return { result: read(own(scaled.render())), fullSize };
  } catch (error) {
    throw error instanceof OperationError ? error : new OperationError(`The SVG cannot be drawn: ${messageOf(error)}.`);
  } finally {
    for (const object of owned) object.free();
  }
}

export async function svgToPng(svg: string): Promise<Bytes> {
  return (await render(svg, undefined, (rendering) => asBytes(rendering.asPng()))).result;
}

function unpremultiply({ pixels, width, height }: Rendering): Pixels {
  const data = new Uint8ClampedArray(pixels);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = ((data[channel] ?? 0) * 255) / alpha;
  }
  return { data, width, height };
}

function toRaster(pixels: Pixels): Raster {
  if (!hasCanvas()) return pixels;
  const canvas = new OffscreenCanvas(pixels.width, pixels.height);
  contextOf(canvas).putImageData(new ImageData(pixels.data, pixels.width), 0, 0);
  return canvas;
}

export async function decodeSvg(
  bytes: Bytes,
  longestSide: number | undefined,
  warn: Context['warn'],
): Promise<Decoded> {
  const svg = decodeText(bytes).text;
  if (hasText(svg)) warn('The text in the SVG was set in Arimo. Turn it into outlines to keep its own font.');
  if (svg.includes('<foreignObject')) warn('The HTML inside the SVG (foreignObject) was not drawn.');
  const { result, fullSize } = await render(svg, longestSide, unpremultiply);
  return { raster: toRaster(result), fullSize };
}
