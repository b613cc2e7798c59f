import type { ReadResult } from 'zxing-wasm/reader';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

type Read = Pick<ReadResult, 'text' | 'format' | 'lineCount'>;

/**
 * zxing believes a linear code that two scan lines agree on, and a check digit lets one misreading in ten through. In
 * ZXing's test photos no false read has more than three lines. A matrix code counts none, and corrects its errors.
 */
export const isFaint = ({ lineCount }: Read) => lineCount > 0 && lineCount < 5;

/** A faint read stands only if the picture gives it `again` at another scale, and no other text of its kind. */
export function settleReads<R extends Read>(first: R[], again: Read[], warn: (message: string) => void): R[] {
  const has = (reads: Read[], { text }: Read) => reads.some((read) => read.text === text);
  const sure = first.filter((read) => !isFaint(read));
  const unexplained = [...first, ...again].filter((read) => !has(sure, read));
  const isConfirmed = (read: Read) =>
    has(again, read) && unexplained.every(({ format, text }) => format !== read.format || text === read.text);

  const settled = [...sure];
  for (const read of first) if (!has(settled, read) && isConfirmed(read)) settled.push(read);
  if (settled.length === 0) {
    const readings = [...new Set(unexplained.map(({ text }) => quote(text)))].join(' or ');
    throw new OperationError(
      `The barcode is too blurred to read for sure. It may be ${readings}: compare that with the printed digits, or try a sharper picture.`,
    );
  }
  // One of a kind that was read for sure is nearly always a misreading of the same bars.
  if (first.some(({ format }) => !settled.some((read) => read.format === format))) {
    warn('There may be another barcode, too blurred to read for sure. Try a sharper picture of it.');
  }
  return settled;
}
