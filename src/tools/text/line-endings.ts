import { type Bytes, type ByteSource, type ByteStream, concatBytes, peek } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural } from '~/engine/wording';

const LF = 0x0a;
const CR = 0x0d;

/** How wide a code unit is, and which of its bytes holds an ASCII character. */
interface Units {
  width: number;
  low: number;
}

/** In every other charset that is still in use, the bytes of CR and LF are no part of another character. */
const WIDE: [bom: number[], Units][] = [
  [[0xff, 0xfe, 0, 0], { width: 4, low: 0 }],
  [[0, 0, 0xfe, 0xff], { width: 4, low: 3 }],
  [[0xff, 0xfe], { width: 2, low: 0 }],
  [[0xfe, 0xff], { width: 2, low: 1 }],
];

class Converter {
  readonly found = { LF: 0, CRLF: 0, CR: 0 };
  private isAfterCr = false;

  constructor(
    private readonly units: Units,
    private readonly options: { to: 'lf' | 'crlf'; loneCr: boolean },
  ) {}

  /** Takes whole units. A CR waits for the unit after it, or for `isLast`. */
  convert(bytes: Bytes, isLast = false): Bytes {
    const { width } = this.units;
    const out = new Uint8Array(2 * (bytes.length + width));
    let filled = 0;
    for (let at = 0; at < bytes.length; at += width) {
      const code = width === 1 ? bytes[at] : this.codeAt(bytes, at);
      if (code === 0)
        throw new OperationError(
          'The input holds a zero byte, so it is binary or UTF-16 without a byte-order mark. Changing its line endings would damage it.',
        );
      if (code === LF) {
        this.found[this.isAfterCr ? 'CRLF' : 'LF']++;
        filled = this.endLine(out, filled);
      } else {
        if (this.isAfterCr) filled = this.passCr(out, filled);
        if (code !== CR) for (let byte = 0; byte < width; byte++) out[filled++] = bytes[at + byte] ?? 0;
      }
      this.isAfterCr = code === CR;
    }
    if (isLast && this.isAfterCr) filled = this.passCr(out, filled);
    return out.slice(0, filled);
  }

  /** -1 for a unit above 255. */
  private codeAt(bytes: Bytes, at: number): number {
    const { width, low } = this.units;
    for (let byte = 0; byte < width; byte++) if (byte !== low && bytes[at + byte] !== 0) return -1;
    return bytes[at + low] ?? -1;
  }

  private put(out: Bytes, at: number, code: number): number {
    out[at + this.units.low] = code;
    return at + this.units.width;
  }

  private endLine(out: Bytes, at: number): number {
    return this.put(out, this.options.to === 'crlf' ? this.put(out, at, CR) : at, LF);
  }

  private passCr(out: Bytes, at: number): number {
    this.found.CR++;
    return this.options.loneCr ? this.endLine(out, at) : this.put(out, at, CR);
  }
}

/** Works on bytes, so the charset and a byte-order mark stay as they are. */
export async function* convertEndings(
  input: ByteSource,
  options: { to: 'lf' | 'crlf'; loneCr: boolean },
  { note, warn }: Context,
): ByteStream {
  const [head, chunks] = await peek(input, 4);
  const units = WIDE.find(([bom]) => bom.every((byte, at) => head[at] === byte))?.[1] ?? { width: 1, low: 0 };
  const converter = new Converter(units, options);
  let rest: Bytes = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = rest.length > 0 ? concatBytes([rest, chunk]) : chunk;
    const end = bytes.length - (bytes.length % units.width);
    rest = bytes.slice(end);
    yield converter.convert(bytes.subarray(0, end));
  }
  if (rest.length > 0) throw new OperationError(`The input is UTF-${units.width * 8}, and ends inside a character.`);
  yield converter.convert(rest, true);

  const { found } = converter;
  const counts = Object.entries(found).flatMap(([name, count]) => (count > 0 ? `${formatCount(count)} ${name}` : []));
  note('Found', counts.join(', ') || 'no line endings');
  if (found.CR > 0 && !options.loneCr) {
    warn(`${plural(found.CR, 'CR')} with no LF after it stayed, as with dos2unix. Classic Mac OS ended lines so.`, [
      { label: 'Convert a lone CR too', config: { loneCr: true } },
    ]);
  }
}
