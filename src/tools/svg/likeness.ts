import { OperationError } from '~/engine/errors';
import { firstDifference, type Piece } from '~/engine/rewrite';
import type { Pixels } from '~/formats/image/raster';
import { toPlainSvg } from '~/formats/image/svg/plain-svg';
import { render } from '~/formats/image/svg/resvg';
import type { Viewing } from '~/formats/image/svg/style-sheet';
import { elementsOf, linkOf, readSvg, type SvgElement, textOf } from '~/formats/image/svg/svg-tree';

/** An icon is drawn at some times its size and no more, where a shift of a hundredth of its pixel would count. */
const DRAWN = { zoom: 8, least: 128, most: 512 };
/** Of 255. Merged shapes and rounded numbers shade the pixels of an edge differently, so squares are averaged. */
const TOLERANCE = { pixel: 140, square: 24 };
const SQUARE_SIDE = 4;

const UNSIZED_VIEW = '0 0 1024 1024';

const SHAPES = /^(rect|circle|ellipse|line|polyline|polygon|path)$/;
const GEOMETRY = /^([xy][12]?|c[xy]|r[xy]?|width|height|points|d)$/;

function sideFor({ attributes }: SvgElement): number {
  const sides = [
    attributes.get('width'),
    attributes.get('height'),
    ...(attributes
      .get('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .slice(2) ?? []),
  ];
  const longest = Math.max(0, ...sides.map((side) => Number(side?.replace(/px$/, '')) || 0));
  // A smaller figure is in units other than pixels.
  return longest < 10 ? DRAWN.most : Math.min(DRAWN.most, Math.max(DRAWN.least, Math.round(longest * DRAWN.zoom)));
}

async function draw(root: SvgElement, viewing: Viewing, side: number): Promise<Pixels> {
  // Given no size, resvg measures the shapes, unseen ones too, and would scale the two drawings differently.
  const hasSize = ['width', 'height'].every((side) => /\d[a-z]*$/.test(root.attributes.get(side) ?? ''));
  if (!hasSize && !root.attributes.has('viewBox')) root.attributes.set('viewBox', UNSIZED_VIEW);
  const { result } = await render(toPlainSvg(root, viewing), side, ({ pixels, width, height }) => ({
    data: new Uint8ClampedArray(pixels),
    width,
    height,
  }));
  return result;
}

function looksAlike(first: Pixels, second: Pixels): boolean {
  if (Math.abs(first.width - second.width) > 1 || Math.abs(first.height - second.height) > 1) return false;
  const [width, height] = [Math.min(first.width, second.width), Math.min(first.height, second.height)];
  const across = Math.ceil(width / SQUARE_SIDE);
  const sums = new Int32Array(4 * across * Math.ceil(height / SQUARE_SIDE));

  for (let y = 0; y < height; y++) {
    for (let at = 0; at < 4 * width; at++) {
      const change = (first.data[4 * y * first.width + at] ?? 0) - (second.data[4 * y * second.width + at] ?? 0);
      if (Math.abs(change) > TOLERANCE.pixel) return false;
      const square = 4 * (Math.floor(y / SQUARE_SIDE) * across + Math.floor(at / 4 / SQUARE_SIDE)) + (at % 4);
      sums[square] = (sums[square] ?? 0) + change;
    }
  }
  return sums.every((sum) => Math.abs(sum) <= TOLERANCE.square * SQUARE_SIDE ** 2);
}

/** What a still drawing does not show: HTML, what is animated, and the ids by which a sheet of sprites is used. */
function readUnseen(root: SvgElement, isBlank: boolean): Piece[] {
  const elements = elementsOf(root);
  const byId = new Map(elements.map((element) => [element.attributes.get('id'), element]));
  const describe = (element: SvgElement) => {
    const { name, attributes } = element;
    if (name === 'foreignObject')
      return textOf(element)
        .replace(/[ \t\n]+/g, ' ')
        .trim();
    if (name === 'symbol' && isBlank) return attributes.get('id');
    if (!/^(animate\w*|set)$/.test(name)) return undefined;
    const link = linkOf(element);
    const target = (link ? byId.get(link.slice(1)) : element.parent)?.name ?? '';
    const property = attributes.get('attributeName') ?? '';
    return `${name} ${property} ${GEOMETRY.test(property) && SHAPES.test(target) ? target : ''}`;
  };
  const found = elements.map(describe).filter((text) => !!text);
  return found.sort().map((text = '') => ({ text, offset: 0 }));
}

export interface Likeness {
  /** Why the original cannot be drawn, if so. Then only what no drawing shows is compared. */
  undrawable?: string;
  holdsFor(svg: string): Promise<boolean>;
}

/** Draws an SVG once, to compare others with. Styles for a dark scheme and for the pointer are drawn too. */
export async function likenessTo(original: string): Promise<Likeness> {
  const viewings: Viewing[] = [{}];
  if (/prefers-color-scheme|light-dark\(/.test(original)) viewings.push({ prefersDark: true });
  if (/:(hover|focus|active|target)/.test(original)) viewings.push({ isPointedAt: true });

  const root = readSvg(original);
  const side = sideFor(root);
  const drawings: [Viewing, Pixels][] = [];
  let undrawable: string | undefined;
  try {
    for (const viewing of viewings) drawings.push([viewing, await draw(root, viewing, side)]);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    undrawable = error.message;
  }
  const isBlank = !drawings[0]?.[1].data.some(Boolean);
  const unseen = readUnseen(root, isBlank);

  async function holdsFor(svg: string): Promise<boolean> {
    try {
      const other = readSvg(svg);
      if (firstDifference(unseen, readUnseen(other, isBlank))) return false;
      for (const [viewing, pixels] of drawings) if (!looksAlike(pixels, await draw(other, viewing, side))) return false;
      return true;
    } catch (error) {
      if (error instanceof OperationError) return false;
      throw error;
    }
  }
  return { undrawable, holdsFor };
}
