import type { Size } from '../raster';
import { readQuantity } from './calc';
import { listItems, readParts } from './css-parts';
import { type SvgElement, viewportOf } from './svg-tree';

const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const PLACES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

function toLength(text: string, whole: number): number {
  const { amount = NaN, unit = '' } = readQuantity(text) ?? {};
  return unit === '%' ? (amount * whole) / 100 : unit === '' || unit === 'px' ? amount : NaN;
}

function toAngle(text: string): number {
  const { amount = NaN, unit = '' } = readQuantity(text) ?? {};
  return amount * (DEGREES[unit] ?? NaN);
}

function convert(name: string, [first = '', second, ...rest]: string[], { width, height }: Size): string {
  if (name === 'matrix') return `matrix(${[first, second, ...rest].map(Number).join()})`;
  if (name === 'translate' || name === 'translate3d') {
    return `translate(${toLength(first, width)} ${toLength(second ?? '0', height)})`;
  }
  if (name === 'translatex') return `translate(${toLength(first, width)} 0)`;
  if (name === 'translatey') return `translate(0 ${toLength(first, height)})`;
  if (name === 'translatez') return '';
  if (name === 'scale' || name === 'scale3d') return `scale(${toLength(first, 1)} ${toLength(second ?? first, 1)})`;
  if (name === 'scalex') return `scale(${toLength(first, 1)} 1)`;
  if (name === 'scaley') return `scale(1 ${toLength(first, 1)})`;
  if ((name === 'rotate' || name === 'rotatez') && !second) return `rotate(${toAngle(first)})`;
  if (name === 'skewx' || (name === 'skew' && !second)) return `skewX(${toAngle(first)})`;
  return name === 'skewy' ? `skewY(${toAngle(first)})` : 'NaN';
}

const ifNumeric = (transform: string) => (transform.includes('NaN') ? undefined : transform);

/** The `transform` property in the attribute's syntax, which has no units (CSS Transforms 1, section 7.2). */
function toTransformAttribute(css: string, viewport: Size): string | undefined {
  const calls = readParts(css.toLowerCase()).filter(({ text }) => text !== ' ' && text !== 'none');
  return ifNumeric(
    calls.map(({ text, inner = [] }) => convert(text.slice(0, -1), listItems(inner, ','), viewport)).join(' '),
  );
}

function aroundOrigin(transform: string, origin: string, { width, height }: Size): string | undefined {
  const [first = '', second = 'center'] = origin.toLowerCase().trim().split(/\s+/);
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const [across, down] = isSwapped ? [second, first] : [first, second];
  const [x, y] = [toLength(PLACES[across] ?? across, width), toLength(PLACES[down] ?? down, height)];
  return ifNumeric(`translate(${x} ${y}) ${transform} translate(${-x} ${-y})`);
}

/** Takes the placing properties out of `properties`, and gives the one `transform` that they come to. */
export function takeTransform(
  element: SvgElement,
  properties: Map<string, string>,
  root: SvgElement,
): string | undefined {
  const take = (name: string) => {
    const value = properties.get(name);
    properties.delete(name);
    return value;
  };
  const single = ['translate', 'rotate', 'scale'].flatMap((name) => {
    const value = take(name) ?? 'none';
    return value === 'none' ? [] : `${name}(${value.replaceAll(' ', ',')})`;
  });
  const [css, box] = [take('transform'), take('transform-box') ?? 'view-box'];
  const origin = take('transform-origin') ?? element.attributes.get('transform-origin');
  const attribute = css === undefined ? (element.attributes.get('transform') ?? '') : '';
  if (single.length === 0 && !css && !(origin && attribute)) return attribute;

  // An element's own box is not known here, so what depends on it comes to no number.
  const reference = box === 'view-box' ? viewportOf(root) : { width: NaN, height: NaN };
  const converted = toTransformAttribute([...single, css ?? ''].join(' '), reference);
  if (converted === undefined) return undefined;
  const transform = `${converted} ${attribute}`.trim();
  return /rotate|scale|skew|matrix/.test(transform)
    ? aroundOrigin(transform, box === 'view-box' ? (origin ?? '0 0') : '0% 0%', reference)
    : transform;
}
