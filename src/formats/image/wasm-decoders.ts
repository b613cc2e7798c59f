// For Node, and for workers that have no OffscreenCanvas.
import { host } from '#host';
import createJpeg from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import jpegUrl from '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm?url';
import startPng, { decode as decodePng } from '@jsquash/png/codec/pkg/squoosh_png.js';
import pngUrl from '@jsquash/png/codec/pkg/squoosh_png_bg.wasm?url';
import startResize, { resize } from '@jsquash/resize/lib/resize/pkg/squoosh_resize.js';
import resizeUrl from '@jsquash/resize/lib/resize/pkg/squoosh_resize_bg.wasm?url';
import createWebp from '@jsquash/webp/codec/dec/webp_dec.js';
import webpUrl from '@jsquash/webp/codec/dec/webp_dec.wasm?url';
import type { Bytes } from '~/engine/bytes';
import { emscriptenOptions, once, restoringStack } from './load-wasm';
import type { Pixels, Size } from './raster';
import { shrinkByAveraging } from './shrink';

type Decoder = (bytes: Bytes) => Pixels | null;

const LANCZOS3 = 3;
/** The resizer takes up to 56 bytes a pixel, has 4 GB in all, and never gives any back. */
const MOST_LANCZOS_PIXELS = 50_000_000;

const loadPng = once(async () =>
  startPng(await host.readAsset({ url: pngUrl, path: '@jsquash/png/codec/pkg/squoosh_png_bg.wasm' })),
);
const loadResize = once(async () =>
  startResize(await host.readAsset({ url: resizeUrl, path: '@jsquash/resize/lib/resize/pkg/squoosh_resize_bg.wasm' })),
);

const jpegOptions = emscriptenOptions(jpegUrl, '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm');
const webpOptions = emscriptenOptions(webpUrl, '@jsquash/webp/codec/dec/webp_dec.wasm');

/** libjpeg fills what is missing with grey, and says so only in a message. */
function refuseShortFile(message: string): void {
  if (/premature end/i.test(message)) throw new Error(message);
}

const LOADERS: Record<string, () => Promise<Decoder>> = {
  async jpg() {
    const codec = await createJpeg(await jpegOptions(refuseShortFile));
    return (bytes) => codec.decode(bytes, false);
  },
  async webp() {
    const codec = await createWebp(await webpOptions());
    return (bytes) => codec.decode(bytes);
  },
  png: () => loadPng().then((codec) => (bytes) => restoringStack(codec, () => decodePng(bytes))),
};

/** The decoder for an extension, if there is one. It gives `null` for a damaged file. */
export async function loadDecoder(extension: string): Promise<Decoder | undefined> {
  const decode = await LOADERS[extension]?.();
  if (!decode) return undefined;
  return (bytes) => {
    try {
      return decode(bytes);
    } catch {
      return null;
    }
  };
}

export async function resizePixels(pixels: Pixels, { width, height }: Size): Promise<Pixels> {
  const mostHeld = Math.max(pixels.width, width) * Math.max(pixels.height, height);
  if (mostHeld > MOST_LANCZOS_PIXELS) return shrinkByAveraging(pixels, { width, height });
  await loadResize();
  const bytes = new Uint8Array(pixels.data.buffer, pixels.data.byteOffset, pixels.data.length);
  const resized = resize(bytes, pixels.width, pixels.height, width, height, LANCZOS3, true, false);
  return { width, height, data: new Uint8ClampedArray(resized) };
}
