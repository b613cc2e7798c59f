import { type Color, parse } from 'culori';
import { type ErrorDetails, OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { alphaLast, parseCode } from './code';

type Warn = (message: string) => void;

const MOST_CHARACTERS = 200;
/** Far outside every gamut, and small enough that no conversion overflows. */
const MOST_CHANNEL = 10_000;
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(%|deg)?$/;

/** Takes off what surrounds a colour in code: `color: …;` and quotes. */
function unwrap(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^[\w$@-]+\s*:\s*/, '')
    .replace(/\s*(!important)?\s*[;,]?$/, '')
    .replace(/^(["'`])(.*)\1$/, '$2')
    .replaceAll('°', 'deg');
}

/** HSV and CMYK, which the library does not read. Without `%`, values that are all up to 1 are fractions. */
function parseDesignNotation(name: string, body: string): Color | undefined {
  const parts = body
    .trim()
    .split(/[\s,/]+/)
    .map((part) => NUMBER.exec(part));
  const isCmyk = name.endsWith('cmyk');
  const count = isCmyk ? 4 : 3;
  if (parts.includes(null) || parts.length < count || parts.length > count + 1) return undefined;

  const values = parts.map((part) => ({ value: Number(part?.[1]), isPercent: part?.[2] === '%' }));
  const shares = values.slice(isCmyk ? 0 : 1, count);
  const scale = shares.some(({ value, isPercent }) => isPercent || value > 1) ? 100 : 1;
  const fractions = shares.map(({ value }) => value / scale);
  const opacity = values[count];
  const alpha = opacity && opacity.value / (opacity.isPercent ? 100 : 1);
  if ([...fractions, alpha ?? 1].some((fraction) => fraction < 0 || fraction > 1)) return undefined;

  const [first = 0, second = 0, third = 0, black = 0] = fractions;
  if (!isCmyk) return { mode: 'hsv', h: values[0]?.value, s: first, v: second, alpha };
  const light = (ink: number) => (1 - ink) * (1 - black);
  return { mode: 'rgb', r: light(first), g: light(second), b: light(third), alpha };
}

function parseNotation(text: string): Color | undefined {
  const [, name, body] = /^(hs[vb]a?|(?:device-)?cmyk)\s*\((.*)\)$/.exec(text) ?? [];
  if (name && body) return parseDesignNotation(name, body);
  if (/^\d+([\s,]+\d+){2}$/.test(text)) return parse(`rgb(${text.split(/[\s,]+/).join(' ')})`);
  // The channels of `hsl()` alone, as a theme's custom properties hold them.
  if (/^-?[\d.]+(deg)?([\s,]+[\d.]+%){2}(\s*[/,]\s*[\d.]+%?)?$/.test(text)) return parse(`hsl(${text})`);
  if (/^0x[\da-f]{8}$/.test(text)) return parse(alphaLast(text.slice(2)));

  const css = text
    .replace(/^0x/, '#')
    .replace(/\s*\(\s*/, '(')
    .replace(/\s+(?=[,)])/g, '');
  return parse(css) ?? parse(css.replace(/^(rgb|hsl)a\(/, '$1('));
}

/** CSS clamps the channels of `rgb()` and `hsl()` as it reads them, where other notations keep them. */
function clampLegacy(color: Color, warn?: Warn): Color {
  function clamp(value: number) {
    if (value < 0 || value > 1) warn?.('A channel is out of range, so it was clamped as a browser would.');
    return Math.min(1, Math.max(0, value));
  }
  if (color.mode === 'rgb') return { ...color, r: clamp(color.r ?? 0), g: clamp(color.g ?? 0), b: clamp(color.b ?? 0) };
  return color.mode === 'hsl' ? { ...color, s: clamp(color.s ?? 0), l: clamp(color.l ?? 0) } : color;
}

/** Any CSS colour, HSV, CMYK, bare hex digits, `0xAARRGGBB`, bare channels, or a platform's code for one. */
export function parseColor(source: string, warn?: Warn): Color | undefined {
  if (source.length > MOST_CHARACTERS) return undefined;
  const text = unwrap(source);
  let color: Color | undefined;
  try {
    color = parseNotation(text);
  } catch {
    // The library's tokenizer throws on some unfinished functions.
  }
  if (!color) return parseCode(text, (value) => (value === '' ? undefined : parseColor(value, warn)), warn);

  const isSane = (value: unknown) => typeof value !== 'number' || Math.abs(value) <= MOST_CHANNEL;
  if (!color || !Object.values(color).every(isSane)) return undefined;
  if (/^0x[\da-f]{8}$/.test(text)) warn?.('Eight digits after 0x were read with alpha first, as 0xAARRGGBB.');
  return text.startsWith('color(') ? color : clampLegacy(color, warn);
}

/** As `parseColor`, but it refuses what is not a colour. `where` places the error. */
export function readColor(text: string, warn?: Warn, where: ErrorDetails = {}): Color {
  const color = parseColor(text, warn);
  if (color) return color;
  const problem = text.trim() === '' ? 'There is no colour' : `${quote(text.trim())} is not a colour`;
  throw new OperationError(
    `${problem}. Write one such as #ff6f61, rgb(255 111 97), hsl(5 100% 69%), oklch(71% 0.18 28) or tomato.`,
    where,
  );
}
