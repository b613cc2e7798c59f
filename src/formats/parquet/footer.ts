import { type FileMetaData, parquetMetadata } from 'hyparquet';
import { decodeUtf8, type Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { asDamage, damaged } from './faults';

const MAGIC_BYTES = 4;
/** The footer's length, and the magic again. */
const TAIL_BYTES = 8;
const MOST_FOOTER_BYTES = 200_000_000;

const encrypted = () => new OperationError('The Parquet file is encrypted. Export it again without encryption.');

/** The schema, and where each column of each row group stands. */
export async function readFooter(file: Seekable): Promise<FileMetaData> {
  const magic = decodeUtf8(await file.read(0, MAGIC_BYTES));
  if (magic === 'PARE') throw encrypted();
  if (magic !== 'PAR1') throw new OperationError('This is not a Parquet file: it does not start with "PAR1".');

  const tail = await file.read(Math.max(MAGIC_BYTES, file.size - TAIL_BYTES), file.size);
  if (decodeUtf8(tail.subarray(MAGIC_BYTES)) !== 'PAR1') {
    throw new OperationError('The Parquet file has no footer. It was cut short, or is still being written.');
  }
  const length = new DataView(tail.buffer, tail.byteOffset).getUint32(0, true) + TAIL_BYTES;
  if (length > file.size - MAGIC_BYTES) throw damaged('its footer is longer than the file');
  checkSize(length, MOST_FOOTER_BYTES, 'The footer of the Parquet file');

  const bytes = await file.read(file.size - length, file.size);
  let footer: FileMetaData;
  try {
    footer = parquetMetadata(bytes, { geoparquet: false });
  } catch (error) {
    throw asDamage(error, 'its footer cannot be read');
  }

  const chunks = footer.row_groups.flatMap(({ columns }) => columns);
  if (chunks.some((chunk) => chunk.crypto_metadata)) throw encrypted();
  if (chunks.some((chunk) => chunk.file_path)) {
    throw new OperationError('This Parquet file only points to others, as _metadata does. Open one of those.');
  }
  return footer;
}
