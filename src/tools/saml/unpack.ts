// From a parameter's value to XML: SAML 2.0 Bindings, sections 3.4.4.1 (Redirect) and 3.5.4 (POST).
import { type Bytes, collectBytes, toSource } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { describePosition, OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { decodeBase64 } from '~/formats/base64/base64';
import { decompress } from '~/formats/compression/decompress';
import { compressionOf, isZlib } from '~/formats/compression/formats';
import { encodeHex } from '~/formats/hex/hex';
import { declaredCharset } from '~/formats/xml/charset';
import { type Carrier, decodeFormValue, decodePercents } from './carriers';
import type { Warn } from './model';
import { type Element, readTree } from './tree';

export interface Unpacked {
  xml: string;
  root: Element;
  packing: 'none' | 'base64' | 'deflate';
}

const MOST_INFLATED_BYTES = 5_000_000;
const NO_MESSAGE =
  'There is no SAML message here. Give an address or a form that has "SAMLRequest" or "SAMLResponse", the value of either, or XML.';

/** Deflated data may start with "<" too, but does not go on as text. */
const looksLikeXml = (text: string) => /^\s*<[?!\p{L}_][\P{Cc}\t\r\n]{30}/u.test(text);

function toText(bytes: Bytes, warn: Warn): string | undefined {
  if (!looksLikeXml(decodeText(bytes.subarray(0, 1000)).text)) return undefined;
  const { text, warning } = decodeText(bytes, declaredCharset(bytes));
  if (warning) warn(warning);
  return text;
}

async function inflate(bytes: Bytes, warn: Warn): Promise<Bytes> {
  const format = compressionOf(bytes) === 'gzip' ? 'gzip' : isZlib(bytes) ? 'zlib' : 'raw';
  if (format !== 'raw')
    warn(`It is compressed as ${format}, where SAML calls for raw DEFLATE. Most receivers refuse that.`);
  try {
    return await collectBytes(decompress(toSource(bytes), format, { warn }), MOST_INFLATED_BYTES);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(
      error.message.includes('limit')
        ? `The message inflates past the limit of ${formatSize(MOST_INFLATED_BYTES)}.`
        : 'This Base64 holds neither XML nor whole DEFLATE data. If it is a SAML message, it was cut or altered: copy it again.',
    );
  }
}

function decodeValue(value: string, name: string | undefined, warn: Warn): Bytes {
  let digits = decodePercents(value);
  if (/%[\da-f]{2}/i.test(digits)) {
    warn('The value is percent-encoded twice. A receiver decodes it only once.');
    digits = decodePercents(digits);
  }
  try {
    return decodeBase64(digits);
  } catch {
    throw new OperationError(
      name ? `The ${name} is not whole Base64. It was cut or altered: copy it again.` : NO_MESSAGE,
    );
  }
}

async function unpackValue(value: string, name: string | undefined, warn: Warn): Promise<Omit<Unpacked, 'root'>> {
  if (/^\s*</.test(value)) return { xml: value, packing: 'none' };
  if (/^%3C/i.test(value))
    return { xml: value.includes('%20') ? decodePercents(value) : decodeFormValue(value), packing: 'none' };
  const bytes = decodeValue(value, name, warn);
  if (!name && bytes.length < 30) throw new OperationError(NO_MESSAGE);
  const plain = toText(bytes, warn);
  if (plain) return { xml: plain, packing: 'base64' };
  const xml = toText(await inflate(bytes, warn), warn);
  if (xml) return { xml, packing: 'deflate' };
  throw new OperationError('This inflates, but not to XML.');
}

/** The first reading that gives well-formed XML. `input` is what was pasted, for the place of a fault. */
export async function unpack({ name, readings }: Carrier, input: string, warn: Warn): Promise<Unpacked> {
  const faults: OperationError[] = [];
  for (const value of readings) {
    const warnings: string[] = [];
    const hold = (message: string) => void warnings.push(message);
    try {
      const { xml, packing } = await unpackValue(value, name, hold);
      const root = readTree(xml, hold);
      for (const message of warnings) warn(message);
      return { xml, root, packing };
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      // A place in decoded XML is no place in the input.
      const place = (value !== input || !/^\s*</.test(value)) && describePosition(error);
      faults.push(place ? new OperationError(`The XML inside is cut or malformed. ${place}: ${error.message}`) : error);
    }
  }
  throw faults[0] ?? new OperationError(NO_MESSAGE);
}

/** Bindings, section 3.6.4. */
export function readArtifact({ readings: [value = ''] }: Carrier, warn: Warn): Map<string, string> {
  const bytes = decodeValue(value, 'SAMLart', warn);
  if (bytes.length !== 44 || bytes[0] !== 0 || bytes[1] !== 4) {
    throw new OperationError('This is no SAML 2.0 artifact, which has 44 bytes and the type 4.');
  }
  warn('An artifact only points to a message, which the receiver fetches from the issuer. The message is not here.');
  return new Map([
    ['EndpointIndex', String(new DataView(bytes.buffer, bytes.byteOffset).getUint16(2))],
    ['SourceID', encodeHex(bytes.subarray(4, 24))],
    ['MessageHandle', encodeHex(bytes.subarray(24))],
  ]);
}
