// Colours as platforms' code writes them. The text comes in lower case.
import type { Color } from 'culori';

type Warn = (message: string) => void;
/** Reads a colour in a notation, such as the value of an attribute. */
type ReadValue = (text: string) => Color | undefined;

const DECLARED = /^(?:[\w$@<>]+ +){0,4}[\w$.]+(?: ?: ?\w+)? *= *(?!['"])/;
const CALL = /^(?:(?:new|const) +)?([\w.]+) ?\((.*)\)$/;
const NUMBER = /^(0x[\da-f]+|\d+\.?\d*|\.\d+)([fd]|ub?)?(?: ?\/ ?(255)(?:\.0*)?f?)?$/;

function fromChannels(channels: number[]): Color | undefined {
  const [r, g, b, alpha, extra] = channels;
  if (r === undefined || g === undefined || b === undefined || extra !== undefined) return undefined;
  return channels.every((channel) => channel >= 0 && channel <= 1) ? { mode: 'rgb', r, g, b, alpha } : undefined;
}

/** Android, Flutter and .NET put alpha first. */
export function alphaLast(digits: string): string {
  const size = digits.length % 4 === 0 ? digits.length / 4 : 0;
  return `#${digits.slice(size)}${digits.slice(0, size)}`;
}

function readNumber(text: string): { value: number; isFraction: boolean } {
  const [, digits = '', suffix = '', divisor] = NUMBER.exec(text.trim()) ?? [];
  const value = digits === '' ? NaN : Number(digits) / Number(divisor ?? 1);
  return { value, isFraction: digits.includes('.') || /[fd]/.test(suffix) || divisor !== undefined };
}

/** Swift and Objective-C name each channel. */
function readLabelled(body: string): Color | undefined {
  const parts =
    /^(?:\.srgb, ?)?(?:srgb)?red:([^:,]+?)[, ]+green:([^:,]+?)[, ]+blue:([^:,]+?)(?:[, ]+(?:alpha|opacity):([^:,]+))?$/.exec(
      body,
    );
  const written = parts?.slice(1).filter(Boolean) ?? [];
  return fromChannels(written.map((part) => readNumber(part).value));
}

function readCall(name: string, body: string, read: ReadValue, warn?: Warn): Color | undefined {
  if (body.includes(':')) return /^(ui|ns|cg)?color$/.test(name) ? readLabelled(body.trim()) : undefined;
  const packed = /^(?:0x([\da-f]{8}|[\da-f]{6})|"#([\da-f]{3,8})")$/.exec(body);
  if (packed) return /^color(\.parsecolor)?$/.test(name) ? read(alphaLast(packed[1] ?? packed[2] ?? '')) : undefined;

  const numbers = body.split(',').map(readNumber);
  const values = numbers.map(({ value }) => value);
  const hasFraction = numbers.some(({ isFraction }) => isFraction);
  const scaled = hasFraction ? values : values.map((value) => value / 255);
  if (/^(glcolor[34][fd]|glclearcolor|(vec|float|half)[34])$/.test(name)) return fromChannels(values);
  if (/^(color\.(from)?rgba?|color32|glcolor[34]ub)$/.test(name)) return fromChannels(scaled);
  if (name === 'color.fromrgbo') return fromChannels(values.map((value, index) => (index < 3 ? value / 255 : value)));
  if (/^color\.(from)?argb$/.test(name)) {
    return fromChannels(scaled.length === 4 ? [...scaled.slice(1), ...scaled.slice(0, 1)] : scaled);
  }
  if (name !== 'color') return undefined;

  // In Java these are levels of 255 and nearly black, which nobody means.
  const isUnity = !hasFraction && !body.includes('0x') && Math.max(...values) === 1;
  if (isUnity) warn?.('The channels were read from 0 to 1, as in Unity. In Java they would run to 255.');
  return fromChannels(isUnity ? values : scaled);
}

function readShape(tag: string, read: ReadValue): Color | undefined {
  const attribute = (name: string) => new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
  const color = read(attribute('fill') ?? '');
  const opacity = Number(attribute('fill-opacity') ?? 1) * Number(attribute('opacity') ?? 1);
  return color && opacity >= 0 && opacity <= 1 ? { ...color, alpha: (color.alpha ?? 1) * opacity } : undefined;
}

/** A rule or an object that sets one property. If it does so twice, the last one counts, as in CSS. */
function readBlock(body: string, read: ReadValue): Color | undefined {
  const declarations = body.split(';').flatMap((text) => (text.trim() === '' ? [] : [text.trim()]));
  const properties = new Set(declarations.map((text) => text.split(':', 1).join().trim()));
  return properties.size === 1 ? read(declarations.at(-1) ?? '') : undefined;
}

export function parseCode(source: string, read: ReadValue, warn?: Warn): Color | undefined {
  const text = source.replace(/\s+/g, ' ').replace(DECLARED, '');
  const [, name, body] = CALL.exec(text) ?? [];
  if (name && body) return readCall(name, body.trim(), read, warn);

  const message = /^\[(?:ui|ns)color colorwith(.*)\]$/.exec(text)?.[1];
  if (message) return readLabelled(message);
  const resource = /^<color [^<>]*> ?#([\da-f]+) ?<\/color>$/.exec(text)?.[1];
  if (resource) return read(alphaLast(resource));
  if (/^<\w+ [^<>]*>$/.test(text)) return readShape(text, read);
  const block = /^[^{}]*\{([^{}]*)\}$/.exec(text)?.[1];
  return block === undefined ? undefined : readBlock(block, read);
}
