import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { zip } from '~/formats/archive/zip';
import { encodeInWasm } from '~/formats/image/encode';
import { writeIco } from '~/formats/image/ico';
import { readImageFile } from '~/formats/image/image-file';
import { readPaint } from '~/formats/image/paint';
import { flatten, type Pixels, pixelsOf, release } from '~/formats/image/raster';
import type { Edits } from './geometry';
import { openPicture } from './reshape';

export interface FaviconOptions extends Edits {
  format: 'zip' | 'ico';
  fit: 'contain' | 'cover';
  background: string;
}

export interface IconFile {
  name: string;
  content: Blob;
  /** For a PNG. */
  side?: number;
}

const ICO_SIDES = [16, 32, 48];
const APPLE_SIDE = 180;
const PNGS = [
  { name: 'favicon-16x16.png', side: 16 },
  { name: 'favicon-32x32.png', side: 32 },
  { name: 'apple-touch-icon.png', side: APPLE_SIDE },
  { name: 'icon-192.png', side: 192 },
  { name: 'icon-512.png', side: 512 },
];

const ICO_LINK = '<link rel="icon" href="/favicon.ico" sizes="16x16 32x32 48x48">\n';
const SET_LINKS = `${ICO_LINK}<link rel="icon" href="/favicon-32x32.png" type="image/png" sizes="32x32">
<link rel="icon" href="/favicon-16x16.png" type="image/png" sizes="16x16">
<link rel="apple-touch-icon" href="/apple-touch-icon.png">
<link rel="manifest" href="/site.webmanifest">
`;

function writeManifest(): string {
  const icons = PNGS.filter(({ side }) => side > APPLE_SIDE).map(({ name, side }) => ({
    src: `/${name}`,
    sizes: `${side}x${side}`,
    type: 'image/png',
  }));
  return `${JSON.stringify({ icons }, null, 2)}\n`;
}

/** The icons, the HTML that links them, and all of it as one file. */
export async function makeFavicons(
  bytes: Bytes,
  options: FaviconOptions,
  { warn }: Pick<Context, 'warn'>,
): Promise<{ files: IconFile[]; html: string; blob: Blob }> {
  const file = readImageFile(bytes);
  const { hex } = readPaint('background', options.background);
  const picture = await openPicture(file, warn);
  if (file.isAnimated) warn('The animation was lost: only its first frame was kept.');

  // Whatever is amiss with a smaller icon is so with the largest, which alone speaks of it.
  const largest = Math.max(...(options.format === 'ico' ? ICO_SIDES : PNGS.map(({ side }) => side)));
  async function draw(side: number): Promise<Pixels> {
    const raster = await picture.draw(
      { ...options, width: side, height: side },
      side === largest ? warn : () => undefined,
    );
    const pixels = pixelsOf(raster);
    release(raster);
    return pixels;
  }

  try {
    const small: Pixels[] = [];
    for (const side of ICO_SIDES) small.push(await draw(side));
    const ico = { name: 'favicon.ico', content: new Blob([writeIco(small)], { type: 'image/x-icon' }) };
    if (options.format === 'ico') return { files: [ico], html: ICO_LINK, blob: ico.content };

    const files: IconFile[] = [ico];
    for (const { name, side } of PNGS) {
      const pixels = small.find(({ width }) => width === side) ?? (await draw(side));
      // iOS puts black behind whatever is clear.
      if (side === APPLE_SIDE) flatten(pixels, hex);
      files.push({ name, side, content: await encodeInWasm(pixels, { format: 'png', quality: 100, effort: 'quick' }) });
    }
    files.push(
      { name: 'site.webmanifest', content: new Blob([writeManifest()]) },
      { name: 'head.html', content: new Blob([SET_LINKS]) },
    );
    return { files, html: SET_LINKS, blob: await zip(files) };
  } finally {
    picture.close();
  }
}
