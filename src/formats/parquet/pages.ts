import type { ColumnMetaData, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import type { Bytes, Seekable } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { quote } from '~/engine/wording';
import { crc32 } from '../compression/crc32';
import { readerOf } from './encodings';
import { asDamage, damaged, isCount } from './faults';

/** Small pages are read many at a time. */
const WINDOW_BYTES = 1 << 18;
const USUAL_HEADER_BYTES = 256;
/** A header's statistics may hold whole values. */
const MOST_HEADER_BYTES = 1 << 24;

export interface StoredPage {
  header: PageHeader;
  body: Bytes;
}

/** Reads the pages of one column in one row group, and checks those that have a checksum. */
export class PageReader {
  private position: number;
  /** The bytes from `position` on that have been read ahead. */
  private ahead: Bytes = new Uint8Array();

  constructor(
    private readonly file: Seekable,
    private readonly chunk: ColumnMetaData,
    private readonly name: string,
  ) {
    // Writers give 0 for either offset when there is no such page.
    const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number);
    this.position = Math.min(file.size, ...offsets.filter((offset) => offset > 0));
  }

  async next(): Promise<StoredPage> {
    const header = await this.readHeader();
    const { compressed_page_size: stored, uncompressed_page_size: size, crc } = header;
    if (!isCount(stored, this.file.size - this.position) || !isCount(size, Infinity)) {
      throw damaged(`a page of the column ${quote(this.name)} runs past the end of the file`);
    }
    checkSize(size, limits.textBytes, 'A page of the Parquet file');

    const body = (await this.look(stored)).subarray(0, stored);
    this.pass(stored);
    if (crc !== undefined && crc32(body) !== crc >>> 0) {
      throw damaged(`a page of the column ${quote(this.name)} does not match its checksum`);
    }
    return { header, body };
  }

  private async readHeader(): Promise<PageHeader> {
    for (let length = USUAL_HEADER_BYTES; ; length *= 16) {
      const reader = readerOf(await this.look(length));
      try {
        const header = parquetHeader(reader);
        this.pass(reader.offset);
        return header;
      } catch (error) {
        if (reader.view.byteLength >= length && length < MOST_HEADER_BYTES) continue;
        throw asDamage(error, `a page header of the column ${quote(this.name)} cannot be read`);
      }
    }
  }

  /** At least `length` bytes, unless the file ends sooner. Old writers give a chunk's size too small, so it is a hint. */
  private async look(length: number): Promise<Bytes> {
    if (this.ahead.length >= length) return this.ahead;
    const window = Math.min(WINDOW_BYTES, Number(this.chunk.total_compressed_size) || 0);
    this.ahead = await this.file.read(this.position, this.position + Math.max(length + USUAL_HEADER_BYTES, window));
    return this.ahead;
  }

  private pass(length: number): void {
    this.position += length;
    this.ahead = this.ahead.subarray(length);
  }
}
