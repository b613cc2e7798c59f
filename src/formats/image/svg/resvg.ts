// A worker cannot draw an SVG and Node has no canvas, so resvg does it for both. It runs no script and fetches nothing.
import { host } from '#host';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { messageOf, OperationError } from '~/engine/errors';
import { pdfFile, REGULAR_SANS } from '../../pdf/pdf-files';
import { once } from '../load-wasm';
import { checkPixels, scaleSize } from '../raster';
import { mayHaveLayers, withoutDistantLayers } from './distant-layers';

const load = once(() => initWasm(host.readAsset({ url: wasmUrl, path: '@resvg/resvg-wasm/index_bg.wasm' })));
const loadFont = once(() => host.readAsset(pdfFile(REGULAR_SANS)));
export const hasText = (svg: string) => /<text\b/.test(svg);

export type Rendering = ReturnType<InstanceType<typeof Resvg>['render']>;

export async function render<T>(
  { svg, background }: { svg: string; background?: string },
  longestSide: number | undefined,
  read: (rendering: Rendering) => T,
) {
  await load();
  const font = { fontBuffers: hasText(svg) ? [await loadFont()] : [], defaultFontFamily: 'Arimo', defaultFontSize: 16 };
  const options = { font, background };
  const owned: { free(): void }[] = [];
  const own = <Owned extends { free(): void }>(object: Owned) => (owned.push(object), object);

  try {
    const natural = own(new Resvg(svg, options));
    if (natural.width * natural.height === 0) throw new Error('its size is under one pixel');
    const fullSize = scaleSize(natural, 1);
    const zoom = longestSide === undefined ? 1 : longestSide / Math.max(natural.width, natural.height);
    checkPixels(scaleSize(natural, zoom));
    const trimmed = mayHaveLayers(svg) ? withoutDistantLayers(natural.toString()) : undefined;
    const fitTo = { mode: 'zoom', value: zoom } as const;
    const scaled = zoom === 1 && !trimmed ? natural : own(new Resvg(trimmed ?? svg, { ...options, fitTo }));
    return { result: read(own(scaled.render())), fullSize };
  } catch (error) {
    if (error instanceof OperationError) throw error;
    const hasCrashed = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    // An object that was in use at a crash throws when it is freed.
    if (hasCrashed) owned.length = 0;
    // The position is one in the text that resvg was given, which the user never sees.
    const reason = hasCrashed ? 'resvg, which draws it, failed on it' : messageOf(error).replace(/ at \d+:\d+$/, '');
    throw new OperationError(`The SVG cannot be drawn: ${reason}.`);
  } finally {
    for (const object of owned) object.free();
  }
}
