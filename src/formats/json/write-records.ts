import type { ByteStream } from '~/engine/bytes';
import { plainBatches, type Records } from '../data/batches';
import type { Losses } from '../data/losses';
import { JsonByteWriter, type Stamp } from './byte-writer';
import { CLOSE_ARRAY, COMMA, OPEN_ARRAY } from './tokens';

/** How records are set apart: their depth, and what is written before and after each. */
export interface Framing {
  depth: number;
  before?: () => void;
  after?: () => void;
}

export async function* writeEach(records: Records, out: JsonByteWriter, losses: Losses, framing: Framing): ByteStream {
  const { depth, before, after } = framing;
  const { flat } = records.batches;
  if (!flat) {
    for await (const batch of plainBatches(records, losses)) {
      for (const record of batch) {
        before?.();
        out.value(record, depth);
        after?.();
      }
      yield* out.take();
    }
    return;
  }

  const stamps: Stamp[] = [];
  for await (const rows of flat.batches) {
    for (const name of flat.names.slice(stamps.length)) stamps.push(out.stamp(name, stamps.length === 0, depth));
    for (const cells of rows) {
      before?.();
      out.row(stamps, cells, depth);
      after?.();
    }
    yield* out.take();
  }
}

async function* writeList(records: Records, out: JsonByteWriter, losses: Losses): ByteStream {
  let count = 0;
  const before = () => {
    if (count++ > 0) out.byte(COMMA);
    out.margin(1);
  };
  out.byte(OPEN_ARRAY);
  yield* writeEach(records, out, losses, { depth: 1, before });
  if (count > 0) out.margin(0);
  out.byte(CLOSE_ARRAY);
  yield* out.take();
}

/** Laid out as `JSON.stringify` does. An empty `indent` minifies. */
export function writeJsonRecords(records: Records, indent: string, losses: Losses): ByteStream {
  const out = new JsonByteWriter(indent);
  return records.isList ? writeList(records, out, losses) : writeEach(records, out, losses, { depth: 0 });
}
