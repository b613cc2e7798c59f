import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

const wasmBinary = readFileSync(createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'));

/** What ZXing finds in a PNG. It shares no code with the encoders, and reads the file with its own decoder. */
export async function readCodes(png) {
  prepareZXingModule({ overrides: { wasmBinary } });
  const found = await readBarcodes(new Uint8Array(png), { textMode: 'Plain' });
  return found.map(({ format, text, ecLevel }) => ({ format, text, ecLevel }));
}
