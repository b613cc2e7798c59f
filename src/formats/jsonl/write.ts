import type { ByteStream } from '~/engine/bytes';
import type { Records } from '../data/batches';
import type { Losses } from '../data/losses';
import { JsonByteWriter } from '../json/byte-writer';
import { LF } from '../json/tokens';
import { writeEach } from '../json/write-records';

/** Each item of a list on a line of its own. Any other value takes one line. */
export function writeJsonLines(records: Records, losses: Losses): ByteStream {
  const out = new JsonByteWriter('');
  return writeEach(records, out, losses, { depth: 0, after: () => out.byte(LF) });
}
