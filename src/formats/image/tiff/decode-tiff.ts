// Read by hand. Of the libraries, `tiff` and `geotiff` have no CCITT, and UTIF draws what it does not know as wrong
// colours without saying so (its issues 42, 129 and 140).
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { latin1 } from '../container';
import { turnOf, turnPixels } from '../orientation';
import type { Decoded, Pixels } from '../raster';
import { readPixels } from './blocks';
import { damagedTiff, type Directory, readDirectories } from './directory';
import { type Layout, readLayout } from './layout';

/** The bits of a subfile's type that mark a thumbnail and a mask. */
const NOT_A_PAGE = 0b101;
const [NO_UNIT, CENTIMETRES] = [1, 3];

function findFirstPage(file: Bytes, warn: Context['warn']): Directory {
  const { directories, isBroken } = readDirectories(file);
  const [first] = directories;
  if (!first) throw damagedTiff();
  const pages = directories.filter(
    (page) => page.has('width') && ((page.number('subfileType') ?? 0) & NOT_A_PAGE) === 0,
  );
  const isPreview = pages[0] !== first && first.has('subDirectories');
  if (isPreview || first.has('dngVersion') || latin1(file, 8, 3) === 'CR\x02') {
    throw new OperationError('This is a camera raw file, which cannot be read here. Export it as JPEG or TIFF first.');
  }
  if (isBroken) warn('The TIFF is damaged or cut short after its first page, which was used.');
  else if (pages.length > 1) warn(`The TIFF has ${formatCount(pages.length)} pages, and only the first was used.`);
  return pages[0] ?? first;
}

function warnOfLosses(page: Directory, { model, bits, samples, colors, alpha }: Layout, warn: Context['warn']): void {
  const profile = page.bytes('profile');
  const isSrgb = !profile || latin1(profile, 0, 2048).replaceAll('\0', '').includes('sRGB');
  if (model === 'cmyk') warn('CMYK was turned into RGB without a colour profile, so it looks brighter than in print.');
  else if (!isSrgb) warn('The colour profile of a TIFF is not applied, so the colours were taken as sRGB.');
  if (bits > 8 && model !== 'palette') warn(`Its ${bits} bits a channel were rounded to 8.`);
  if (samples > colors + (alpha ? 1 : 0)) warn('Channels that are neither colour nor transparency were left out.');
}

function readDensity(page: Directory, orientation: number): Decoded['density'] {
  const unit = page.number('resolutionUnit');
  const toInches = unit === CENTIMETRES ? 2.54 : 1;
  const [x = 0, y = 0] = [page.number('xResolution'), page.number('yResolution')].map((dots = 0) => dots * toInches);
  if (unit === NO_UNIT || !(x > 0 && y > 0 && x + y < Infinity)) return undefined;
  return turnOf(orientation)[0] === 0 ? [y, x] : [x, y];
}

/** The first page, upright. */
export async function decodeTiff(
  file: Bytes,
  warn: Context['warn'],
): Promise<{ pixels: Pixels; density: Decoded['density'] }> {
  const page = findFirstPage(file, warn);
  const layout = readLayout(page);
  const orientation = page.number('orientation') ?? 1;
  const pixels = turnPixels(await readPixels(file, page, layout), orientation);
  warnOfLosses(page, layout, warn);
  return { pixels, density: readDensity(page, orientation) };
}
