import { host } from '#host';
import initialise, { BrotliDecStream, BrotliStreamResultCode } from 'brotli-dec-wasm/web';
import url from 'brotli-dec-wasm/web/bg.wasm?url';
import { asBytes, type ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { ByteReader } from './byte-reader';
import { cutShort, damaged } from './faults';

const CHUNK_BYTES = 1 << 20;
/** Each call copies its input, of which it may use little. */
const INPUT_BYTES = 1 << 16;

let loading: Promise<unknown> | undefined;

async function load() {
  const bytes = await host.readAsset({ url, path: 'brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm' });
  return initialise({ module_or_path: bytes });
}

function step(decoder: BrotliDecStream, input: Uint8Array) {
  try {
    const result = decoder.dec(input, CHUNK_BYTES);
    const { buf: output, code, input_offset: used } = result;
    result.free();
    return { output, code, used };
  } catch {
    throw new OperationError('This is not Brotli data, or it is damaged.');
  }
}

export async function* unbrotli(reader: ByteReader): ByteStream {
  await (loading ??= load());
  const decoder = new BrotliDecStream();
  try {
    for (;;) {
      const input = (await reader.look()).subarray(0, INPUT_BYTES);
      const { output, code, used } = step(decoder, input);
      reader.advance(used);
      if (output.length > 0) yield asBytes(output);
      if (code === BrotliStreamResultCode.ResultSuccess) break;
      if (input.length === 0 && output.length === 0) throw cutShort('Brotli');
    }
  } finally {
    decoder.free();
  }
  // With no signature and no checksum, an early end is the only sign that this was never Brotli.
  if ((await reader.look()).length > 0) throw damaged('Brotli', 'other bytes follow its end');
}
