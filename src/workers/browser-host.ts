import type { Bytes } from '~/engine/bytes';
import type { Host } from '~/engine/host';
import { collectBlob } from './spill';

export const host: Host = {
  async readAsset({ url, path }) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`Could not load ${path} (HTTP ${response.status}).`);
    return new Uint8Array(await response.arrayBuffer());
  },

  collectBlob,

  async *compress(stream, format) {
    const iterator = stream[Symbol.asyncIterator]();
    const source = new ReadableStream<BufferSource>({
      async pull(controller) {
        const next = await iterator.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
    });
    const reader = source.pipeThrough<Bytes>(new CompressionStream(format)).getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  },
};
