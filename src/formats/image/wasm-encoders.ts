// The codecs are imported past their packages' entry points, which would add multi-threaded builds to the site.
// Those need a cross-origin isolated page, and the pool already fills the cores.
import { host } from '#host';
import avifUrl from '@jsquash/avif/codec/enc/avif_enc.wasm?url';
import { defaultOptions as avifDefaults } from '@jsquash/avif/meta.js';
import jpegUrl from '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm?url';
import { defaultOptions as jpegDefaults } from '@jsquash/jpeg/meta.js';
import oxipngUrl from '@jsquash/oxipng/codec/pkg/squoosh_oxipng_bg.wasm?url';
import webpUrl from '@jsquash/webp/codec/enc/webp_enc_simd.wasm?url';
import { defaultOptions as webpDefaults } from '@jsquash/webp/meta.js';
import type { Bytes } from '~/engine/bytes';
import { emscriptenOptions, once, restoringStack } from './load-wasm';
import type { Pixels } from './raster';

export type Effort = 'quick' | 'smallest';

const jpegOptions = emscriptenOptions(jpegUrl, '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm');
const webpOptions = emscriptenOptions(webpUrl, '@jsquash/webp/codec/enc/webp_enc_simd.wasm');
const avifOptions = emscriptenOptions(avifUrl, '@jsquash/avif/codec/enc/avif_enc.wasm');

const loadJpeg = async () => (await import('@jsquash/jpeg/codec/enc/mozjpeg_enc.js')).default(await jpegOptions());
const loadWebp = async () => (await import('@jsquash/webp/codec/enc/webp_enc_simd.js')).default(await webpOptions());
const loadAvif = async () => (await import('@jsquash/avif/codec/enc/avif_enc.js')).default(await avifOptions());

const loadOxipng = once(async () => {
  const oxipng = await import('@jsquash/oxipng/codec/pkg/squoosh_oxipng.js');
  const path = '@jsquash/oxipng/codec/pkg/squoosh_oxipng_bg.wasm';
  const instance = await oxipng.default(await host.readAsset({ url: oxipngUrl, path }));
  return (use: (codec: typeof oxipng) => Uint8Array) => attempt(() => restoringStack(instance, () => use(oxipng)));
});

const OXIPNG_LEVELS = { quick: 1, smallest: 3 };

/** Given good pixels, a codec only fails when it runs out of memory. */
function attempt(encode: () => Uint8Array | null): Uint8Array | null {
  try {
    return encode();
  } catch {
    return null;
  }
}

type Encoder = (pixels: Pixels, quality: number, effort: Effort) => Promise<Uint8Array | null>;

export const encoders: Record<'jpeg' | 'webp' | 'avif' | 'png', Encoder> = {
  async jpeg({ data, width, height }, quality) {
    const codec = await loadJpeg();
    return attempt(() => codec.encode(data, width, height, { ...jpegDefaults, quality }));
  },
  async webp({ data, width, height }, quality, effort) {
    // At 100 it is lossless, as it is from a browser's canvas, and `quality` then means effort.
    const mode = quality === 100 ? { lossless: 1, quality: 75 } : { quality, method: effort === 'quick' ? 3 : 6 };
    const codec = await loadWebp();
    return attempt(() => codec.encode(data, width, height, { ...webpDefaults, ...mode }));
  },
  async avif({ data, width, height }, quality, effort) {
    const speed = effort === 'quick' ? 9 : 6;
    const codec = await loadAvif();
    return attempt(() => codec.encode(data, width, height, { ...avifDefaults, quality, speed }));
  },
  async png({ data, width, height }, _, effort) {
    const withOxipng = await loadOxipng();
    return withOxipng((codec) => codec.optimise_raw(data, width, height, OXIPNG_LEVELS[effort], false, false));
  },
};

/** Packs a PNG more tightly without decoding it to 8-bit sRGB, so that nothing is lost. OxiPNG refuses faults that browsers forgive. */
export async function repackPng(png: Bytes, effort: Effort): Promise<Uint8Array | null> {
  const withOxipng = await loadOxipng();
  return withOxipng((codec) => codec.optimise(png, OXIPNG_LEVELS[effort], false, false));
}
