// Seeded logs, tables and JSON of about a given size, as pieces for `writePieces`.
import { createRandom, order } from './inputs.js';

/** Joins the texts that `make` gives into pieces of about a megabyte. */
function* upTo(size, make) {
  const random = createRandom();
  for (let index = 0, written = 0; written < size;) {
    let piece = '';
    while (piece.length < Math.min(size, 1e6)) piece += make(index++, random);
    written += Buffer.byteLength(piece);
    yield [piece, ''];
  }
}

const PATHS = ['/cart', '/api/orders', '/api/users/me', '/static/app.js', '/search?q=cable', '/health'];

/** One line in 50 is an error, one in 200 is not ASCII, and one in 1,000 holds one of a hundred tokens. */
export function logPieces(size) {
  return upTo(size, (index, random) => {
    const isError = random(50) === 0;
    const time = new Date(1.8e12 + index * 37).toISOString();
    const request = `${random(4) ? 'GET' : 'POST'} ${PATHS[random(PATHS.length)]}`;
    const fields = `status=${isError ? 500 + random(4) : 200} ms=${random(900)} user=${random(1e5)}`;
    const extra =
      random(200) === 0 ? ' city=Zürich' : random(1000) === 0 ? ` token=q7Rw${random(100)}Zk29xVbT41mc` : '';
    return `${time} ${isError ? 'ERROR' : 'INFO'} [worker-${random(16)}] shop.http.Handler ${request} ${fields}${extra}\n`;
  });
}

export function* csvPieces(size) {
  yield ['id,sku,city,total,paid,street,note\n', ''];
  yield* upTo(size, (index, random) => {
    const { id, sku, city, total, paid, address, tags } = order(index, random);
    return `${id},${sku},${city},${total},${paid},${address.street},${index % 10 ? tags[0] : `"${tags.join(', ')}"`}\n`;
  });
}

export const jsonLinesPieces = (size) => upTo(size, (index, random) => `${JSON.stringify(order(index, random))}\n`);

export function* jsonPieces(size) {
  yield* upTo(size, (index, random) => (index === 0 ? '[' : ',') + JSON.stringify(order(index, random)));
  yield [']', ''];
}
