import { host } from '#host';
import { type Bytes, encodeUtf8, peek, readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { MARK_BYTES, readMark } from '~/engine/decode-text';
import { JUDGED_BYTES, isLegacy } from '~/engine/stray-bytes';
import type { TaskContext } from '~/engine/task';
import { readAs, toValue } from '~/engine/values';
import { compressionOf } from '~/formats/compression/formats';
import type { ReadingOptions } from '../options';
import { judgeLog, type Reading } from '../read/layout';
import { expand, Opening, refuseOtherFiles } from '../read/stream';
import { afterLine, Piece } from './pieces';

/** More than the lines that a log is judged by can take. */
const OPENING_BYTES = 1_000_000;

/** A log as UTF-8 that can be read in any order. */
export interface LogText {
  blob: Blob;
  modified?: number;
  /** This is only its start, while the rest is unpacked. */
  isPreview?: boolean;
}

export interface OpenLog extends Reading {
  blob: Blob;
}

const wholeLines = (bytes: Bytes) => bytes.subarray(0, bytes.lastIndexOf(0x0a) + 1);

/** UTF-8 is read where it lies. A log that is compressed, or in another charset, is written out once. */
export async function unpack(input: string | Blob, context: TaskContext<LogText>): Promise<LogText> {
  if (typeof input === 'string') return { blob: new Blob([encodeUtf8(input.replace(/^\ufeff/, ''))]) };
  const modified = input instanceof File ? input.lastModified : undefined;
  const head = await readBlob(input.slice(0, JUDGED_BYTES + 8));
  const { charset, skip } = readMark(head.subarray(0, MARK_BYTES));
  if (!compressionOf(head)) {
    refuseOtherFiles(head);
    if (charset === 'utf-8' || !(charset ?? isLegacy(head))) return { blob: input.slice(skip), modified };
  }

  const text = await expand(await readAs('lines', toValue(input), context), context);
  const [start, chunks] = await peek(text.chunks(), OPENING_BYTES);
  if (start.length < OPENING_BYTES) return { blob: new Blob([start]), modified };
  context.emit({ blob: new Blob([wholeLines(start)]), modified, isPreview: true });
  return { blob: await host.collectBlob(chunks), modified };
}

export async function open(
  { text, options }: { text: LogText; options: ReadingOptions },
  context: Context,
): Promise<OpenLog> {
  const { blob, modified } = text;
  const head = await readBlob(blob.slice(0, OPENING_BYTES));
  const opening = new Opening();
  for (let start = 0, end = 0; start < head.length && !opening.isFull; start = end) {
    end = afterLine(head, start + 16_000);
    opening.add(new Piece(head.subarray(start, end)).text);
  }
  return { blob, ...(await judgeLog(opening.lines, options, modified, context)) };
}
