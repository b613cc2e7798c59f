import type { ByteStream } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import type { Records } from '../data/batches';
import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { type RichData, Special } from '../data/rich-data';
import { ByteWriter } from './byte-writer';

/** How a format writes each kind of value. */
export interface Encoding {
  constants: { null: number; false: number; true: number };
  textHead: (out: ByteWriter, length: number) => void;
  listHead(out: ByteWriter, length: number): void;
  mapHead(out: ByteWriter, size: number): void;
  integer(out: ByteWriter, value: number | bigint): void;
  float(out: ByteWriter, value: number): void;
  /** A number with a fraction or an exponent. */
  decimal(out: ByteWriter, spelling: string): void;
  date(out: ByteWriter, text: string): void;
}

export const ROUNDED = 'A number has more digits than a 64-bit float holds, and was rounded';

/** No integer is minus zero. */
const INTEGER = /^(?!-0$)-?\d+$/;
const SAFE_DIGITS = 15;

function writeValue(out: ByteWriter, value: RichData, encoding: Encoding): void {
  if (typeof value === 'string') return out.text(value, encoding.textHead);
  if (value === null) return out.byte(encoding.constants.null);
  if (typeof value === 'boolean') return out.byte(value ? encoding.constants.true : encoding.constants.false);
  if (value instanceof DataNumber) {
    const { spelling } = value;
    if (!INTEGER.test(spelling)) return encoding.decimal(out, spelling);
    return encoding.integer(out, spelling.length <= SAFE_DIGITS ? Number(spelling) : BigInt(spelling));
  }
  if (value instanceof Special) {
    return value.kind === 'float' ? encoding.float(out, Number(value.text)) : encoding.date(out, value.text);
  }

  if (Array.isArray(value)) encoding.listHead(out, value.length);
  else encoding.mapHead(out, value.size);
  value.forEach((item: RichData, key: string | number) => {
    out.losses.enter(key);
    if (typeof key === 'string') out.text(key, encoding.textHead);
    writeValue(out, item, encoding);
    out.losses.leave();
  });
}

/** A list's length comes before its items, so their bytes are held until the last is known. */
export async function* writePacked({ isList, batches }: Records, encoding: Encoding, losses: Losses): ByteStream {
  const out = new ByteWriter(losses);
  let count = 0;
  for await (const batch of batches) {
    for (const record of batch) losses.within(isList ? [count++] : [], () => writeValue(out, record, encoding));
    checkSize(out.size, limits.wholeBytes, 'The result');
  }
  const head = new ByteWriter(losses);
  if (isList) encoding.listHead(head, count);
  yield* head.finish();
  yield* out.finish();
}
