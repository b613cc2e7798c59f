import { host } from '#host';
import { type Bytes, type ByteSource, type ByteStream, decodeUtf8, encodeUtf8, toSource } from './bytes';
import { type Context, silentContext } from './context';
import { decodeAsciiStream, type Decoded, decodeText, decodeToUtf8 } from './decode-text';
import type { Format } from './formats';
import { checkSize, limits } from './limits';

/** What flows between steps. In any format but `bytes`, the data is text: a string, or UTF-8 that needs no guessing. */
export interface Value {
  data: Output;
  format: Format;
  /** Set while it is still the user's file. */
  fileName?: string;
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
  none: undefined;
}

export type InputKind = keyof Inputs;
type CharsetOf = (head: Bytes) => string | undefined;
type Reader<Kind extends InputKind> = (
  value: Value,
  context: Context,
  charsetOf?: CharsetOf,
) => Inputs[Kind] | Promise<Inputs[Kind]>;

const LONE_SURROGATE = /\p{Surrogate}/u;

export function toValue(data: Output, fileName = data instanceof File ? data.name : undefined): Value {
  return { data, format: typeof data === 'string' ? 'text' : 'bytes', ...(fileName && { fileName }) };
}

export function isStream(data: Output): data is ByteStream {
  return !(typeof data === 'string' || data instanceof Uint8Array || data instanceof Blob);
}

function sourceOf({ data }: Value, context: Context): ByteSource {
  if (typeof data !== 'string') return toSource(data, context.progress);
  const bytes = encodeUtf8(data);
  // Only pure ASCII takes one byte for each unit, and it has no surrogates to look for.
  if (bytes.length !== data.length && LONE_SURROGATE.test(data)) {
    context.warn('The text holds half of a surrogate pair, which UTF-8 cannot hold. It became U+FFFD.');
  }
  return toSource(bytes, context.progress);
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
    return report(decodeText(bytes, charsetOf?.(bytes.subarray(0, 1024))), context);
  },
  async utf8(value, context, charsetOf) {
    const bytes = await sourceOf(value, context).whole();
    if (value.format !== 'bytes') return bytes;
    return report(decodeToUtf8(bytes, charsetOf?.(bytes.subarray(0, 1024))), context);
  },
  'ascii-stream': (value, context) => decodeAsciiStream(sourceOf(value, context)),
  bytes: (value, context) => sourceOf(value, context).whole(),
  stream: sourceOf,
  blob: (value, context) => (value.data instanceof Blob ? value.data : host.collectBlob(sourceOf(value, context))),
  none: () => undefined,
};

/** The one place where a value changes its form. */
export async function readAs<Kind extends InputKind>(
  kind: Kind,
  value: Value,
  context = silentContext,
  charsetOf?: CharsetOf,
): Promise<Inputs[Kind]> {
  return readers[kind](value, context, charsetOf);
}

/** In a text format, bytes are UTF-8. */
export type Output = string | Bytes | Blob | ByteStream;
