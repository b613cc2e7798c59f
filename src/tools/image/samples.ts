import { encodeUtf8 } from '~/engine/bytes';
import { decodeImage } from '~/formats/image/decode';
import { encodeQuickly, imageFormats } from '~/formats/image/encode';
import { readImageFile } from '~/formats/image/image-file';
import { release } from '~/formats/image/raster';

const [WIDTH, HEIGHT] = [1200, 800];

const svg = (width: number, height: number, body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${body}</svg>`;

const gradient = (id: string, from: string, to: string) =>
  `<linearGradient id="${id}" x2="0" y2="1"><stop stop-color="${from}"/><stop offset="1" stop-color="${to}"/></linearGradient>`;

/** A skyline from waves of doubling frequency, which gives an encoder detail at every scale. */
function ridge(level: number, roughness: number): string {
  const points = Array.from({ length: WIDTH / 3 + 1 }, (_, step) => {
    const waves = [1, 2.1, 4.3, 8.9, 18.1, 37.3].map((pitch) => Math.sin((step * pitch) / 47 + level * pitch) / pitch);
    return `${step * 3} ${(level + roughness * waves.reduce((sum, wave) => sum + wave)).toFixed(1)}`;
  });
  return `M0 ${HEIGHT}L${points.join(' ')}V${HEIGHT}z`;
}

function landscape(sky: string, horizon: string, land: string, roughness: number): string {
  const ridges = [430, 500, 580, 680].map(
    (level, index) => `<path d="${ridge(level, roughness)}" fill="${land}" opacity="${0.25 * (index + 1)}"/>`,
  );
  const backdrop = `<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/><circle cx="820" cy="290" r="70" fill="#fff6dc"/>`;
  return svg(WIDTH, HEIGHT, gradient('sky', sky, horizon) + backdrop + ridges.join(''));
}

function flower(): string {
  const petals = Array.from(
    { length: 12 },
    (_, petal) => `<ellipse cx="300" cy="170" rx="60" ry="150" transform="rotate(${petal * 30} 300 300)"/>`,
  );
  return svg(
    600,
    600,
    `${gradient('petal', '#ff6b9d', '#5b57e8')}<g fill="url(#petal)" opacity=".9">${petals.join('')}</g>`,
  );
}

async function draw(stem: string, format: 'jpeg' | 'png', source: string): Promise<File> {
  const { raster } = await decodeImage(readImageFile(encodeUtf8(source)), undefined, () => undefined);
  const blob = await encodeQuickly(raster, format, 98);
  release(raster);
  return new File([blob], `${stem}.${imageFormats[format].extension}`, { type: blob.type });
}

export function makeSamples(_: undefined): Promise<File[]> {
  return Promise.all([
    draw('mountains-at-dusk', 'jpeg', landscape('#4a3f9f', '#ffb27a', '#231942', 48)),
    draw('hills-at-noon', 'jpeg', landscape('#3c9be8', '#e8f7ee', '#14532d', 22)),
    draw('flower', 'png', flower()),
  ]);
}
