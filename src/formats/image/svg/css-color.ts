import { type Color, formatHex8, interpolateWithPremultipliedAlpha, type Mode, parse } from 'culori';
import { listItems, type Part, readParts } from './css-parts';

/** As Chromium has them in a light and a dark scheme. */
const SYSTEM_COLORS = new Map([
  ['canvas', ['#ffffff', '#121212']],
  ['canvastext', ['#000000', '#ffffff']],
  ['windowtext', ['#000000', '#ffffff']],
  ['graytext', ['#808080', '#808080']],
  ['linktext', ['#0000ee', '#9e9eff']],
]);

const MIXING_SPACES = new Map<string, Mode>([
  ['srgb', 'rgb'],
  ['srgb-linear', 'lrgb'],
  ['display-p3', 'p3'],
  ['xyz', 'xyz65'],
  ...(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'] as const).map((mode) => [mode, mode] as const),
]);

export interface ColorSetting {
  isDark: boolean;
  /** What `currentColor` stands for. */
  color: string;
}

/** CSS Color 5, section 3. */
function mix(inner: Part[], setting: ColorSetting): Color | undefined {
  const items = listItems(inner, ',');
  const space = items.length === 2 ? 'oklab' : /^in (\S+)(?: shorter hue)?$/.exec(items.shift() ?? '')?.[1];
  const mode = MIXING_SPACES.get(space ?? '');
  const [first, second] = items.map((item) => {
    const words = listItems(readParts(item), ' ');
    const share = words.find((word) => word.endsWith('%'));
    const color = readCssColor(words.filter((word) => word !== share).join(' '), setting);
    return color && { color, share: share === undefined ? undefined : parseFloat(share) / 100 };
  });
  if (!mode || !first || !second || items.length !== 2) return undefined;

  const firstShare = first.share ?? 1 - (second.share ?? 0.5);
  const total = firstShare + (second.share ?? 1 - firstShare);
  const mixed = interpolateWithPremultipliedAlpha([first.color, second.color], mode)(1 - firstShare / total);
  return total > 0 ? { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total) } : undefined;
}

/** A colour as CSS has it, once `var()` and `calc()` are gone. */
export function readCssColor(source: string, setting: ColorSetting): Color | undefined {
  const text = source.trim().toLowerCase();
  if (text === 'currentcolor') return parse(setting.color);
  const system = SYSTEM_COLORS.get(text)?.[Number(setting.isDark)];
  if (system) return parse(system);
  // The library takes hex digits without their "#".
  if (/^[\da-f]+$/.test(text)) return undefined;

  const [call, ...rest] = text.endsWith(')') ? readParts(text) : [];
  if (rest.length > 0) return undefined;
  if (call?.inner && call.text === 'color-mix(') return mix(call.inner, setting);
  if (call?.inner && call.text === 'light-dark(') {
    return readCssColor(listItems(call.inner, ',')[Number(setting.isDark)] ?? '', setting);
  }
  try {
    const tight = text.replace(/\s+/g, ' ').replace(/(?<=\() | (?=[,)])/g, '');
    return parse(tight) ?? parse(tight.replace(/^(rgb|hsl)a\(/, '$1('));
  } catch {
    // The library's tokenizer throws on some unfinished functions.
    return undefined;
  }
}

/** Clipped to sRGB, as a browser does on an sRGB screen. */
export const writeCssColor = (color: Color) => formatHex8(color).replace(/(?<=^.{7})ff$/, '');
