// https://sqlite.org/fileformat2.html#the_write_ahead_log
import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';

const MAGIC = 0x377f0682;
const HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 24;

export interface Commits {
  /** By their number, from 1. */
  pages: Map<number, Bytes>;
  /** The database's size after the last commit, if there was one. */
  size?: number;
}

/** What a log has committed. As in SQLite, it ends at the first frame that is cut, stale or fails its checksum. */
export function readCommits(log: Bytes, pageSize: number): Commits {
  const commits: Commits = { pages: new Map() };
  if (log.length === 0) return commits;
  const view = new DataView(log.buffer, log.byteOffset, log.length);
  if (log.length < HEADER_BYTES || (view.getUint32(0) & ~1) !== MAGIC || view.getUint32(8) !== pageSize) {
    throw new OperationError('The -wal file is not the write-ahead log of this database.');
  }

  const isLittleEndian = view.getUint32(0) === MAGIC;
  let [first, second] = [0, 0];
  function sum(start: number, end: number): void {
    for (let at = start; at < end; at += 8) {
      first = (first + view.getUint32(at, isLittleEndian) + second) >>> 0;
      second = (second + view.getUint32(at + 4, isLittleEndian) + first) >>> 0;
    }
  }
  const isSumAt = (at: number) => view.getUint32(at) === first && view.getUint32(at + 4) === second;

  sum(0, 24);
  if (!isSumAt(24)) throw new OperationError('The header of the -wal file is damaged.');
  const pending = new Map<number, Bytes>();
  const frameBytes = FRAME_HEADER_BYTES + pageSize;
  for (let at = HEADER_BYTES; at + frameBytes <= log.length; at += frameBytes) {
    sum(at, at + 8);
    sum(at + FRAME_HEADER_BYTES, at + frameBytes);
    if (view.getBigUint64(at + 8) !== view.getBigUint64(16) || !isSumAt(at + 16) || view.getUint32(at) === 0) break;
    pending.set(view.getUint32(at), log.subarray(at + FRAME_HEADER_BYTES, at + frameBytes));
    if (view.getUint32(at + 4) === 0) continue;
    commits.size = view.getUint32(at + 4) * pageSize;
    for (const [number, page] of pending) commits.pages.set(number, page);
    pending.clear();
  }
  return commits;
}
