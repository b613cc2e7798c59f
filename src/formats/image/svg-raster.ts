import { asBytes, type Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { decodeText } from '~/engine/decode-text';
import { type Decoded, type Pixels, toRaster } from './raster';
import { toPlainSvg } from './svg/plain-svg';
import { hasText, render, type Rendering } from './svg/resvg';
import { readSvg } from './svg/svg-tree';

const MOST_NAMED = 5;

/** For the SVG that the operations write themselves, which has no CSS. */
export async function svgToPng(svg: string): Promise<Bytes> {
  return (await render({ svg }, undefined, (rendering) => asBytes(rendering.asPng()))).result;
}

function unpremultiply({ pixels, width, height }: Rendering): Pixels {
  const data = new Uint8ClampedArray(pixels);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = ((data[channel] ?? 0) * 255) / alpha;
  }
  return { data, width, height };
}

export async function decodeSvg(
  bytes: Bytes,
  longestSide: number | undefined,
  warn: Context['warn'],
): Promise<Decoded> {
  const { text } = decodeText(bytes);
  const plain = toPlainSvg(readSvg(text));
  if (hasText(plain.svg)) warn('The text in the SVG was set in Arimo. Turn it into outlines to keep its own font.');
  if (/<(\w+:)?foreignObject/.test(text)) warn('The HTML inside the SVG (foreignObject) was not drawn.');
  if (plain.unsupported.size > 0) {
    const named = [...plain.unsupported].slice(0, MOST_NAMED).join(', ');
    const more = plain.unsupported.size > MOST_NAMED ? ' and more' : '';
    warn(`The picture may differ from a browser’s, since it was drawn without ${named}${more}.`);
  }
  const { result, fullSize } = await render(plain, longestSide, unpremultiply);
  return { raster: toRaster(result), fullSize };
}
