import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { PositionCounter } from '~/engine/position';
import { decodeBlock, type TextSource } from '~/engine/text-source';
import { readAs, type Value } from '~/engine/values';
import { quote } from '~/engine/wording';
import { expandEscapes } from '~/formats/text/field-escapes';

interface CharcodeOptions {
  base: number;
  unit: 'characters' | 'utf16' | 'bytes' | 'signed';
  separator: string;
  digits: number;
}

const PIECE_BYTES = 1 << 16;
const PREFIXES: Record<number, RegExp> = { 2: /^0b/i, 8: /^0o/i, 16: /^(?:0x|u\+)/i };
/** What stands around codes in source code and in a console. In a base above ten these words may be numbers. */
const WRAPPER = /^(?:(?:String\.)?fromC(?:harCode|odePoint)|N?CHA?R|chrw|bytes?|bytearray|new|[+|&.]+)$/i;
const UTF8_AS_CHARACTERS = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;
const RANGES = {
  characters: { least: 0, most: 0x10ffff, name: 'the code of a character' },
  utf16: { least: 0, most: 0xffff, name: 'a UTF-16 unit' },
  bytes: { least: 0, most: 0xff, name: 'a byte' },
  signed: { least: -0x80, most: 0xff, name: 'a byte' },
};

async function* codesOf(input: Value, unit: CharcodeOptions['unit'], context: Context): AsyncIterable<number[]> {
  if (unit === 'bytes' || unit === 'signed') {
    for await (const chunk of await readAs('stream', input, context)) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
        const piece = chunk.subarray(start, start + PIECE_BYTES);
        yield Array.from(unit === 'signed' ? new Int8Array(piece) : piece);
      }
    }
    return;
  }
  for await (const text of textsOf(await readAs('lines', input, context))) {
    for (let at = 0; at < text.length;) {
      const codes: number[] = [];
      while (at < text.length && codes.length < PIECE_BYTES) {
        const code = unit === 'utf16' ? text.charCodeAt(at) : (text.codePointAt(at) ?? 0);
        codes.push(code);
        at += code > 0xffff ? 2 : 1;
      }
      yield codes;
    }
  }
}

/** Codes often stand on one line of any length, so these are not cut at lines. */
async function* textsOf(input: TextSource): AsyncIterable<string> {
  if (input.held !== undefined) yield input.held;
  else for await (const chunk of input.chunks()) yield decodeBlock(chunk);
}

export async function* encodeCharcodes(input: Value, options: CharcodeOptions, context: Context): ByteStream {
  const { base, unit, digits } = options;
  const separator = expandEscapes(options.separator);
  const spellings = new Map<number, string>();

  function spell(code: number): string {
    const bare = Math.abs(code).toString(base);
    const spelling = (code < 0 ? '-' : '') + bare.padStart(Math.ceil(bare.length / (digits || 1)) * digits, '0');
    if (separator === '' && spelling.length !== digits) {
      context.warn('Without a separator, codes can be read back only if each has the length that "Digits" gives.');
    }
    spellings.set(code, spelling);
    return spelling;
  }

  let before = '';
  for await (const codes of codesOf(input, unit, context)) {
    yield encodeUtf8(before + codes.map((code) => spellings.get(code) ?? spell(code)).join(separator));
    before = separator;
  }
}

/** Matches each code: whatever stands between white space, the marks of a list and the separator's characters. */
function codePattern({ separator, base }: CharcodeOptions): RegExp {
  const marks = [...expandEscapes(separator)];
  const digit = marks.find((mark) => !Number.isNaN(parseInt(mark, base)));
  if (digit !== undefined) {
    throw new OperationError(`The separator holds ${quote(digit)}, which is a digit in base ${base}.`, {
      option: 'separator',
    });
  }
  const own = marks.map((mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`).join('');
  return new RegExp(`[^\\s,;:()[\\]{}${own}]+`, 'gu');
}

/** Turns codes into bytes, a text at a time. */
class CodeReader {
  readonly #passed = new PositionCounter();
  readonly #digits: RegExp;
  /** The first half of a surrogate pair, until the second comes. */
  #high = '';
  /** The last characters read, since the bytes of one character may lie in two texts. */
  #tail = '';

  constructor(
    private readonly options: CharcodeOptions,
    private readonly pattern: RegExp,
    private readonly warn: Context['warn'],
  ) {
    this.#digits = new RegExp(`^-?[${'0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, options.base)}]+$`, 'i');
  }

  read(text: string) {
    const { base, unit, digits, separator } = this.options;
    const { least, most, name } = RANGES[unit];
    const [prefix, isBytes] = [PREFIXES[base], most === 0xff];
    const bytes: number[] = [];
    let characters = '';

    for (const { 0: written, index } of text.matchAll(this.pattern)) {
      const bare = prefix ? written.replace(prefix, '') : written;
      if (!this.#digits.test(bare)) {
        if (WRAPPER.test(written.replace(/^[+|&.]+(?=\w)/, ''))) continue;
        const isHex = base !== 16 && /^(?:0x|u\+)?[\da-f]+$/i.test(written);
        const fixes = isHex ? [{ label: 'Read as hex', config: { base: 16 } }] : [];
        throw this.#fault(text, index, `${quote(written)} is not a number in base ${base}.`, fixes);
      }
      const width = separator === '' && digits > 0 ? digits : bare.length;
      if (bare.length % width !== 0) {
        throw this.#fault(text, index, `${quote(written)} does not divide into codes of ${width} digits.`);
      }
      for (let at = 0; at < bare.length; at += width) {
        const spelled = bare.slice(at, at + width);
        const code = parseInt(spelled, base);
        if (!(code >= least && code <= most)) {
          const range = `${least.toString(base)} to ${most.toString(base)}`;
          const fixes =
            code < 0 && code >= -0x80 ? [{ label: 'Read as signed bytes', config: { unit: 'signed' } }] : [];
          throw this.#fault(
            text,
            index,
            `${quote(spelled)} is not ${name}, which runs from ${range} in base ${base}.`,
            fixes,
          );
        }
        if (isBytes) bytes.push(code);
        else characters += this.#character(code) ?? this.#refuseHalf(text, index);
      }
    }
    if (UTF8_AS_CHARACTERS.test(this.#tail + characters)) {
      this.warn('Each code was read as a character, but some look like the bytes of UTF-8.', [
        { label: 'Read as bytes', config: { unit: 'bytes' } },
      ]);
    }
    this.#tail = (this.#tail + characters).slice(-2);
    this.#passed.pass(text);
    return isBytes ? new Uint8Array(bytes) : encodeUtf8(characters);
  }

  end(): void {
    if (this.#high) this.#refuseHalf('', 0);
  }

  #character(code: number): string | undefined {
    const character = this.#high + String.fromCodePoint(code);
    this.#high = !this.#high && code >= 0xd800 && code < 0xdc00 ? character : '';
    if (this.#high) return '';
    return character.isWellFormed() ? character : undefined;
  }

  #refuseHalf(text: string, index: number): never {
    throw this.#fault(text, index, 'Half of a surrogate pair stands here without its other half.');
  }

  #fault(text: string, index: number, message: string, fixes: Fix[] = []): OperationError {
    const { line, column } = this.#passed.pass(text.slice(0, index));
    return new OperationError(message, { line, column, fixes });
  }
}

export async function* decodeCharcodes(input: TextSource, options: CharcodeOptions, warn: Context['warn']): ByteStream {
  const pattern = codePattern(options);
  const reader = new CodeReader(options, pattern, warn);
  let open = '';
  for await (const piece of textsOf(input)) {
    for (let start = 0; start < piece.length; start += PIECE_BYTES) {
      const added = piece.slice(start, start + PIECE_BYTES);
      // A code at the very end may go on in the next piece.
      let end = added.length;
      while (end > 0 && added.charAt(end - 1).search(pattern) === 0) end--;
      if (end > 0) {
        const text = open + added.slice(0, end);
        open = '';
        yield reader.read(text);
      }
      open += added.slice(end);
      checkSize(open.length, limits.textBytes, 'A run of digits');
    }
  }
  yield reader.read(open);
  reader.end();
}
