import { quote } from '~/engine/wording';
import { isInside } from '../../color/gamut';
import { calculate, readQuantity } from './calc';
import { type ColorSetting, readCssColor, writeCssColor } from './css-color';
import { type Declaration, enclose, type Part, readParts, writeParts } from './css-parts';
import { initialValue } from './properties';
import type { Unsupported, Viewing } from './style-sheet';
import type { SvgElement } from './svg-tree';
import { Variables } from './variables';

/** What an element hands down that resvg does not. */
export interface Inherited extends ColorSetting {
  variables: Variables;
}

interface Setting extends Viewing {
  unsupported: Unsupported;
}

const PAINTS = new Set(['fill', 'stroke']);
const COLORS = new Set(['color', 'stop-color', 'flood-color', 'lighting-color', 'background-color']);
const GEOMETRY = /^(x|y|cx|cy|r|rx|ry|width|height|d)$/;
const SIZED_BY_CSS = /^(rect|circle|ellipse|path|image)$/;
const PLACEMENT = /^(transform(-origin|-box)?|translate|rotate|scale)$/;
const NOT_DRAWN = /^(animation(-name)?|offset-path|mask-image|backdrop-filter|text-shadow|text-transform)$/;
const FONT = /^((?:[\w-]+ )*?)([\d.]+[a-z%]+|(?:x+-)?(?:small|medium|large))(?: ?\/ ?\S+)? (.+)$/i;
const ROOT_FONT_SIZE = 16;

function expand({ name, value }: Pick<Declaration, 'name' | 'value'>): [string, string][] {
  if (name === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (name === 'background') return [['background-color', value]];
  if (name === 'text-decoration-line') return [['text-decoration', value]];
  const [, words = '', size, family] = (name === 'font' && FONT.exec(value)) || [];
  if (!size || !family) return [[name, value]];
  return [
    ['font-style', /italic|oblique/.exec(words)?.[0] ?? 'normal'],
    ['font-weight', /bold\w*|\d+/.exec(words)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', family],
  ];
}

/** Works out `calc()` and `rem`, and takes the quotes out of `url()`. */
function simplify(parts: Part[], write: (call: string) => string): string {
  const simplifyPart = ({ text, inner }: Part) => {
    const quantity = inner ? calculate(text, inner) : readQuantity(text);
    if (quantity?.unit === 'rem') return `${quantity.amount * ROOT_FONT_SIZE}px`;
    if (!inner) return text;
    if (quantity) return `${quantity.amount}${quantity.unit}`;
    if (/^(url|path)\($/i.test(text)) return enclose(text, writeParts(inner).trim().slice(1, -1));
    return write(enclose(text, simplify(inner, write)));
  };
  return parts.map(simplifyPart).join('');
}

/** The value as resvg reads it. One that a browser would ignore gives nothing. */
function computeValue(name: string, value: string, colors: ColorSetting, { unsupported }: Setting): string | undefined {
  const toHex = (text: string) => {
    const color = readCssColor(text, colors);
    const isWide = color && /^(ok|lab|lch|color)/i.test(text) && !isInside(color);
    if (isWide) unsupported('colours outside sRGB');
    return color && writeCssColor(color);
  };
  const isColor = PAINTS.has(name) || COLORS.has(name);
  const plain = /\(|rem/i.test(value)
    ? simplify(readParts(value), (call) => (!isColor && toHex(call)) || call).trim()
    : value;
  if (!isColor) {
    const isShape = name === 'clip-path' && /^(?!url)[\w-]+\(/.test(plain);
    if (!isShape && !/\b(calc|min|max|clamp|env)\(/.test(plain)) return plain;
    unsupported(quote(`${name}: ${plain}`));
    return undefined;
  }

  const [, reference = '', paint = ''] = /^(url\([^)]*\) ?)?(.*?)(?: icc-color\(.*)?$/is.exec(plain) ?? [];
  if (/^(none|inherit|currentcolor|)$/i.test(paint)) {
    return reference + paint.toLowerCase().replace('currentcolor', 'currentColor') || undefined;
  }
  const hex = toHex(paint);
  if (!hex && /\(|^context-/.test(paint)) unsupported(quote(`${name}: ${paint}`));
  return hex && reference + hex;
}

/** The properties that are set on an element, by its attributes and then by `declared`. */
export function computeStyle(element: SvgElement, declared: Declaration[], parent: Inherited, setting: Setting) {
  const custom = declared.filter(({ name }) => name.startsWith('--'));
  const own = new Map(custom.map(({ name, value }) => [name, value]));
  const variables = own.size > 0 ? new Variables(own, parent.variables) : parent.variables;
  const scheme = variables.substitute(declared.findLast(({ name }) => name === 'color-scheme')?.value ?? '');
  const isDark = scheme ? /dark/.test(scheme) && (!!setting.prefersDark || !/light/.test(scheme)) : parent.isDark;
  const inherited: Inherited = { variables, isDark, color: parent.color };

  const hasGeometry = (name: string) => GEOMETRY.test(name) && SIZED_BY_CSS.test(element.name);
  const attributes = [...element.attributes]
    .filter(([name, value]) => initialValue(name) ?? (hasGeometry(name) && /\(|rem/.test(value)))
    .map(([name, value]) => ({ name, value: value.trim() }));
  const isColor = ({ name }: { name: string }) => Number(name === 'color');
  const properties = new Map<string, string>();

  // `color` comes first, since the others may be mixed from it.
  for (const declaration of [...attributes, ...declared].sort((first, second) => isColor(second) - isColor(first))) {
    const substituted = variables.substitute(declaration.value) ?? 'unset';
    for (const [name, value] of expand({ name: declaration.name, value: substituted })) {
      if (NOT_DRAWN.test(name) && !/^(none|unset|initial)$/.test(value)) setting.unsupported(name);
      const isRootBackground = name === 'background-color' && !element.parent;
      if (!initialValue(name) && !hasGeometry(name) && !PLACEMENT.test(name) && !isRootBackground) continue;

      const specified = value === 'initial' ? (initialValue(name) ?? 'unset') : value;
      if (/^(unset|revert)$/.test(specified)) properties.delete(name);
      else if (specified !== '') {
        const computed = computeValue(name, specified, inherited, setting);
        if (computed !== undefined) properties.set(name, computed);
      }
      if (name === 'color') inherited.color = properties.get(name)?.match(/^#.*/)?.[0] ?? parent.color;
    }
  }
  return { properties, inherited };
}
