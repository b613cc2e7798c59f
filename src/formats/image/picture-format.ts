import type { Format } from '~/engine/formats';
import { choice } from '~/engine/options';
import type { Output } from '~/engine/values';

/** The `format` option of the operations that draw an SVG. */
export const pictureFormat = choice({
  label: 'Format',
  choices: [
    ['svg', 'SVG'],
    ['png', 'PNG'],
  ],
});

type Chosen = { format: typeof pictureFormat.default };

export const pictureOutput = ({ format }: Chosen): Format => (format === 'svg' ? 'svg' : 'bytes');

export async function toPicture(svg: string, { format }: Chosen): Promise<Output> {
  return format === 'svg' ? svg : (await import('./svg-raster')).svgToPng(svg);
}
