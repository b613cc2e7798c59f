import { host } from '#host';
import { prepareZXingModule, readBarcodes, type ReaderOptions, type ReadResult } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { looksLikeText } from '~/engine/utf8';
import { encodeHex } from '~/formats/hex/hex';
import { decodeImage } from '~/formats/image/decode';
import { type ImageFile, readImageFile } from '~/formats/image/image-file';
import { once } from '~/formats/image/load-wasm';
import { flatten, hasTransparency, type Pixels, pixelsOf, release, scaleSize } from '~/formats/image/raster';
import { resize } from '~/formats/image/resize';
import { isFaint, settleReads } from './faint-reads';

const MOST_SEARCHED_SIDE = 4096;
/** An SVG has no resolution of its own, and this is enough for the densest code. */
const SVG_SIDE = 1600;
const OTHER_SCALES = [0.75, 1.5, 2];
const QR_ONLY: ReaderOptions = { formats: ['QRCode'], maxNumberOfSymbols: 1 };

// Given no wasm, zxing fetches it from a CDN.
const load = once(async () => {
  const wasm = await host.readAsset({ url: wasmUrl, path: 'zxing-wasm/dist/reader/zxing_reader.wasm' });
  await prepareZXingModule({ overrides: { wasmBinary: wasm.buffer }, fireImmediately: true });
});

const ignore = () => undefined;

async function readOn(paper: string, { data, width, height }: Pixels, options: ReaderOptions): Promise<ReadResult[]> {
  const copy = { data: data.slice(), width, height, colorSpace: 'srgb' as const };
  flatten(copy, paper);
  return readBarcodes(copy, { textMode: 'Plain', ...options });
}

async function read(pixels: Pixels, options: ReaderOptions): Promise<ReadResult[]> {
  const found = await readOn('#ffffff', pixels, options);
  return found.length === 0 && hasTransparency(pixels) ? readOn('#000000', pixels, options) : found;
}

async function scan(file: ImageFile, side: number, options: ReaderOptions, warn: Context['warn'] = ignore) {
  const [{ raster }] = await Promise.all([decodeImage(file, side, ignore), load()]);
  try {
    const found = await read(pixelsOf(raster), options);
    if (!found.some(isFaint)) return found;

    const again: ReadResult[] = [];
    for (const scale of OTHER_SCALES) {
      if (scale * Math.max(raster.width, raster.height) > MOST_SEARCHED_SIDE) continue;
      const rescaled = await resize(raster, scaleSize(raster, scale));
      again.push(...(await read(pixelsOf(rescaled), options)));
      release(rescaled);
    }
    return settleReads(found, again, warn);
  } finally {
    release(raster);
  }
}

/** A code without an ECI header does not name its charset, and zxing's guess can take short UTF-8 for Shift JIS. */
function textOf({ bytes, text, hasECI, symbology }: ReadResult): string {
  const utf8 = decodeUtf8(bytes);
  const isUtf8 = encodeUtf8(utf8).length === bytes.length && utf8.length < bytes.length;
  return symbology === 'QRCode' && !hasECI && isUtf8 && looksLikeText(bytes, true) ? utf8 : text;
}

export async function decodeCodes(bytes: Bytes, { warn, note }: Context): Promise<string> {
  const file = readImageFile(bytes);
  const codes = await scan(file, file.type.extension === 'svg' ? SVG_SIDE : MOST_SEARCHED_SIDE, {}, warn);
  if (codes.length === 0) {
    throw new OperationError(
      'No QR code or barcode was found in this picture. Try a sharper one, with the whole code in it.',
    );
  }
  note('Found', codes.map(({ format }) => format).join(', '));

  const lines = codes.map((code) => {
    const isBinary = code.contentType === 'Binary' && encodeUtf8(decodeUtf8(code.bytes)).length !== code.bytes.length;
    if (isBinary) warn('A code holds bytes that are not text, which are shown in hex.');
    return isBinary ? encodeHex(code.bytes) : textOf(code);
  });
  return lines.join('\n');
}

export async function readsBack(svg: string, size: number, content: string): Promise<boolean> {
  const [code] = await scan(readImageFile(encodeUtf8(svg)), Math.min(size, SVG_SIDE), QR_ONLY);
  return code !== undefined && decodeUtf8(code.bytes) === content;
}

export async function holdsQrCode(bytes: Bytes, mostPixels: number): Promise<boolean> {
  try {
    const file = readImageFile(bytes);
    if (!file.size || file.size.width * file.size.height > mostPixels) return false;
    return (await scan(file, MOST_SEARCHED_SIDE, QR_ONLY)).length > 0;
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}
