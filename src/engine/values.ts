import { host } from '#host';
import { type Bytes, type ByteSource, type ByteStream, decodeUtf8, type Seekable, toSeekable, toSource } from './bytes';
import { warnIfCompressed } from './compressed';
import { type Context, silentContext } from './context';
import type { CharsetOf } from './decode-stream';
import { decodeAsciiStream, type Decoded, decodeText, decodeToUtf8 } from './decode-text';
import { OperationError } from './errors';
import type { Format } from './formats';
import { checkSize, limits } from './limits';
import { encodeText, type TextSource, toTextSource } from './text-source';

/** What flows between steps. In any format but `bytes`, the data is text: a string, or UTF-8 that needs no guessing. */
export interface Value {
  data: Output;
  format: Format;
  /** Set while it is still the user's file. */
  fileName?: string;
  /** What the CLI knows of a file on disk, for a step that takes files. */
  onDisk?: { modified: Date; mode: number };
  /** Set where the input is two files or more. The other fields are then those of the first. */
  files?: readonly Value[];
}

/** What an operation can ask for, and what it is then given. */
export interface Inputs {
  text: string;
  /** Text as well-formed UTF-8, for scanners that are quicker on bytes or take more than a string holds. */
  utf8: Bytes;
  /** Text in an ASCII format, such as Base64, as a stream. Bytes outside ASCII are the operation's to refuse. */
  'ascii-stream': ByteStream;
  bytes: Bytes;
  stream: ByteSource;
  blob: Blob;
  /** Text of any size, as batches of whole lines or as chunks of UTF-8. */
  lines: TextSource;
  /** Bytes to read in any order. A pipe is gathered first. */
  seekable: Seekable;
  /** Unread, for a reader of data formats, which may want text or bytes and may want them twice. */
  records: Value;
  /** One value or several, unread. Each is named if it is a file. */
  files: readonly Value[];
  none: undefined;
}

export type InputKind = keyof Inputs;
type Reader<Kind extends InputKind> = (
  value: Value,
  context: Context,
  charsetOf?: CharsetOf,
) => Inputs[Kind] | Promise<Inputs[Kind]>;

export function toValue(data: Output, fileName = data instanceof File ? data.name : undefined): Value {
  return { data, format: typeof data === 'string' ? 'text' : 'bytes', ...(fileName && { fileName }) };
}

/** Several files as one value. */
export function joinFiles(files: readonly Value[]): Value {
  const [first = toValue('')] = files;
  return files.length > 1 ? { ...first, files } : first;
}

/** What a page or a program gives: text, bytes, a file, or a list of files. */
export function inputValue(input: Output | File[]): Value {
  return Array.isArray(input) ? joinFiles(input.map((file) => toValue(file))) : toValue(input);
}

export function isStream(data: Output): data is ByteStream {
  return !(typeof data === 'string' || data instanceof Uint8Array || data instanceof Blob);
}

function sourceOf({ data }: Value, context: Context): ByteSource {
  return toSource(typeof data === 'string' ? encodeText(data, context.warn) : data, context.progress);
}

function report<Text>({ text, charset, warning }: Decoded<Text>, context: Context): Text {
  if (warning) context.warn(warning);
  if (charset !== 'utf-8') context.note('Charset', charset);
  return text;
}

const readers: { [Kind in InputKind]: Reader<Kind> } = {
  async text(value, context, charsetOf) {
    if (typeof value.data === 'string') return value.data;
    const source = sourceOf(value, context);
    checkSize(source.size ?? 0, limits.textBytes, 'The text');
    const bytes = await source.whole();
    checkSize(bytes.length, limits.textBytes, 'The text');
    if (value.format !== 'bytes') return decodeUtf8(bytes);
    warnIfCompressed(bytes, context);
    return report(decodeText(bytes, charsetOf?.(bytes.subarray(0, 1024))), context);
  },
  async utf8(value, context, charsetOf) {
    const bytes = await sourceOf(value, context).whole();
    if (value.format !== 'bytes') return bytes;
    warnIfCompressed(bytes, context);
    return report(decodeToUtf8(bytes, charsetOf?.(bytes.subarray(0, 1024))), context);
  },
  'ascii-stream': (value, context) => decodeAsciiStream(sourceOf(value, context)),
  bytes: (value, context) => sourceOf(value, context).whole(),
  stream: sourceOf,
  blob(value, context) {
    const source = sourceOf(value, context);
    return source.seekable?.blob() ?? host.collectBlob(source);
  },
  lines(value, context, charsetOf) {
    const { data, format } = value;
    return toTextSource(typeof data === 'string' ? data : toSource(data, context.progress), context, {
      isDecoded: format !== 'bytes',
      charsetOf,
      utf8: async () => readers.utf8(value, context, charsetOf),
    });
  },
  async seekable(value, context) {
    const source = sourceOf(value, context);
    return source.seekable ?? toSeekable(await host.collectBlob(source));
  },
  records: (value) => value,
  files: (value) => value.files ?? [value],
  none: () => undefined,
};

/** The one place where a value changes its form. */
export async function readAs<Kind extends InputKind>(
  kind: Kind,
  value: Value,
  context = silentContext,
  charsetOf?: CharsetOf,
): Promise<Inputs[Kind]> {
  if (value.files && kind !== 'files') {
    throw new OperationError(`This step takes one input, and was given ${value.files.length} files.`);
  }
  return readers[kind](value, context, charsetOf);
}

/** In a text format, bytes are UTF-8. */
export type Output = string | Bytes | Blob | ByteStream;
