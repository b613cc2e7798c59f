// Seeded inputs, written in pieces so that their size is not bound by memory. Each comes with its expected output.
import { createCipheriv, createHash } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';

const CITIES = ['Zürich', 'Lagos', 'São Paulo', 'Osaka', 'Oslo', 'Lima', 'Perth', 'Kraków'];
const TAGS = ['new', 'gift', 'express', 'bulk', 'return'];

/** The Park–Miller generator. */
export function createRandom(seed = 1) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

export const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** Writes the first of each `[input, output]` piece to a file, and gives the SHA-256 of the outputs. */
export function writePieces(path, pieces) {
  const file = openSync(path, 'w');
  const expected = createHash('sha256');
  for (const [input, output] of pieces) {
    writeFileSync(file, input);
    expected.update(output);
  }
  closeSync(file);
  return expected.digest('hex');
}

export function order(id, random) {
  return {
    id,
    sku: `SKU-${random(1e6)}`,
    city: CITIES[random(CITIES.length)],
    total: random(1e5) / 100,
    paid: random(2) === 0,
    tags: [TAGS[random(5)], TAGS[random(5)]],
    address: { street: `${random(900)} Harbour Road`, floor: random(12), note: null },
  };
}

/** A network capture of about `size` bytes. Each request has a cookie and a token, and 20 kB of JSON for an answer. */
export function* capturePieces(size) {
  const random = createRandom();
  yield ['{"log":{"version":"1.2","entries":[', ''];
  for (let id = 0, written = 0; written < size; id++) {
    const headers = [
      { name: 'Cookie', value: `sid=${sha256('session')}` },
      { name: 'Authorization', value: `Bearer ${sha256(String(id >> 6))}` },
    ];
    const text = JSON.stringify(Array.from({ length: 110 }, (_, index) => order(index, random)));
    const entry = JSON.stringify({
      startedDateTime: new Date(id * 40).toISOString(),
      request: { method: 'GET', url: `https://shop.example/orders?page=${id}`, headers },
      response: { status: 200, content: { size: text.length, mimeType: 'application/json', text } },
      timings: { send: 1, wait: random(400), receive: random(40) },
    });
    written += entry.length;
    yield [(id > 0 ? ',' : '') + entry, ''];
  }
  yield [']}}', ''];
}

/** A list of records in some format, about `size` bytes long, and the same list as indented JSON. */
export function* recordPieces(size, { open = '', between = '', close = '', make = order, write }) {
  const random = createRandom();
  yield [open, '[\n'];
  for (let written = 0, id = 0; written < size;) {
    const isFirst = id === 0;
    const records = Array.from({ length: 500 }, () => make(id++, random));
    const text = (isFirst ? '' : between) + records.map(write).join(between);
    written += Buffer.byteLength(text);
    yield [text, (isFirst ? '' : ',\n') + JSON.stringify(records, null, 2).slice(2, -2)];
  }
  yield [close, '\n]'];
}

export const jsonPieces = (size) =>
  recordPieces(size, { open: '[', between: ',', close: ']', write: (record) => JSON.stringify(record) });

/** Bytes that do not compress, in pieces whose length is a multiple of three. */
export function* randomChunks(size) {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  for (let left = size; left > 0; left -= 3e6) yield cipher.update(Buffer.alloc(Math.min(left, 3e6)));
}

/** Log-like lines, of which about a third repeat another. */
export function randomLines(count, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => {
    const key = random(count);
    return `${TAGS[key % 5]}/${((key * 2654435761) % 2 ** 32).toString(36)} order ${key}`;
  });
}
