// resvg 0.34 panics on a layer (a group with opacity, a clip, a mask or a filter) that lies more than a picture's size
// outside the picture, as in any cropped drawing. Each panic leaks stack, until the module no longer works at all.
import { parseXml, type XmlElement, type XmlNode } from '../../xml/parse';

type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];
type Box = [left: number, top: number, right: number, bottom: number];

export const mayHaveLayers = (svg: string) =>
  /\s(opacity|clip-path|mask|filter|style)=|.<(symbol|marker|svg)\b/.test(svg);

/** In picture sizes from the picture's middle. resvg fails from 1.5. */
const REACH = 1.4;

const valueOf = ({ attributes }: XmlElement, wanted: string) => attributes.find(({ name }) => name === wanted)?.value;
const numbersIn = (text = '') => text.match(/-?[\d.]+(e[+-]?\d+)?/g)?.map(Number) ?? [];

function multiply([a, b, c, d, e, f]: Matrix, [g = 1, h = 0, i = 0, j = 1, k = 0, l = 0]: number[]): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Of a path with its control points, or of a picture's corners. */
function coordinatesOf(element: XmlElement): number[] {
  if (element.name !== 'image') return numbersIn(valueOf(element, 'd'));
  const [x = 0, y = 0, width = 0, height = 0] = ['x', 'y', 'width', 'height'].map((name) =>
    Number(valueOf(element, name)),
  );
  return [x, y, x + width, y, x, y + height, x + width, y + height];
}

const join = (first: Box, second: Box): Box => [
  Math.min(first[0], second[0]),
  Math.min(first[1], second[1]),
  Math.max(first[2], second[2]),
  Math.max(first[3], second[3]),
];

/**
 * Takes the SVG that resvg writes, which has only groups, absolute paths, pictures and matrices. Gives it without its
 * distant groups, or nothing if it has none.
 */
export function withoutDistantLayers(simplified: string): string | undefined {
  const { root } = parseXml(simplified);
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(valueOf(root, 'viewBox'));
  const ratio = Number(valueOf(root, 'width')) / Number(valueOf(root, 'height'));
  const [across, down] = [REACH * Math.max(width, height * ratio), REACH * Math.max(height, width / ratio)];
  const distant = new Set<XmlNode>();

  function measure(element: XmlElement, outer: Matrix): Box {
    const matrix = multiply(outer, numbersIn(valueOf(element, 'transform')));
    const coordinates = coordinatesOf(element);
    const reach = (Number(valueOf(element, 'stroke-width') ?? 0) / 2) * Math.hypot(matrix[0], matrix[1]);
    let box: Box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < coordinates.length; at += 2) {
      const [, , , , left, top] = multiply(matrix, [1, 0, 0, 1, ...coordinates.slice(at, at + 2)]);
      box = join(box, [left - reach, top - reach, left + reach, top + reach]);
    }
    for (const child of element.children) {
      if (child.kind === 'element' && child.name !== 'defs') box = join(box, measure(child, matrix));
    }
    const isDistant = box[0] > across || box[1] > down || box[2] < -across || box[3] < -down;
    if (element.name === 'g' && isDistant && Number.isFinite(box[0])) distant.add(element);
    return box;
  }

  function write(node: XmlNode): string {
    if (node.kind !== 'element') return node.raw;
    return distant.has(node) ? '' : node.openTag + node.children.map(write).join('') + node.closeTag;
  }

  measure(root, [1, 0, 0, 1, -x - width / 2, -y - height / 2]);
  return distant.size > 0 ? write(root) : undefined;
}
