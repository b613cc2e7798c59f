import { fillAttributes, type Paint } from '~/formats/image/paint';
import type { Logo } from './logo';

export interface QrStyle {
  format: 'svg' | 'png';
  level: 'L' | 'M' | 'Q' | 'H';
  shape: 'square' | 'rounded' | 'dots';
  foreground: string;
  background: string;
  margin: number;
  size: number;
  logo: string;
  logoSize: number;
  verify: boolean;
}

export interface Matrix {
  size: number;
  get(row: number, column: number): number;
}

interface Drawing extends Pick<QrStyle, 'shape' | 'margin' | 'size' | 'logoSize'> {
  foreground: Paint;
  background: Paint;
  logo?: Logo;
}

type IsDark = (x: number, y: number) => boolean;

const FINDER = 7;
const round = (value: number) => Number(value.toFixed(2));

/** A square whose corners have these radii, clockwise from the top left. */
function box(x: number, y: number, side: number, radii: number[]): string {
  const [a = 0, b = 0, c = 0, d = 0] = radii;
  const line = (command: string, length: number) => (length ? `${command}${round(length)}` : '');
  const arc = (radius: number, dx: number, dy: number) =>
    radius ? `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}` : '';
  return (
    `M${round(x + a)} ${round(y)}${line('h', side - a - b)}${arc(b, 1, 1)}${line('v', side - b - c)}${arc(c, -1, 1)}` +
    `${line('h', c + d - side)}${arc(d, -1, -1)}${line('v', d + a - side)}${arc(a, 1, -1)}z`
  );
}

const evenly = (radius: number) => [radius, radius, radius, radius];

const SHAPES: Record<QrStyle['shape'], (x: number, y: number, isDark: IsDark) => string> = {
  square(x, y, isDark) {
    if (isDark(x - 1, y)) return '';
    let run = 1;
    while (isDark(x + run, y)) run++;
    return `M${x} ${y}h${run}v1h-${run}z`;
  },
  rounded(x, y, isDark) {
    const radius = (dx: number, dy: number) => (isDark(x + dx, y) || isDark(x, y + dy) ? 0 : 0.5);
    return box(x, y, 1, [radius(-1, -1), radius(1, -1), radius(1, 1), radius(-1, 1)]);
  },
  dots: (x, y) => `M${round(x + 0.04)} ${y + 0.5}a.46.46 0 0 1 .92 0a.46.46 0 0 1-.92 0z`,
};

/** A finder stays one solid ring and centre in every style, since scanners look for its 1:1:3:1:1 bands. */
function finder(x: number, y: number, shape: QrStyle['shape']): string {
  const radii = shape === 'square' ? [0, 0, 0] : [2, 1.2, 0.8];
  return radii.map((radius, inset) => box(x + inset, y + inset, FINDER - 2 * inset, evenly(radius))).join('');
}

/** Whole modules are cleared for the logo, an odd number each way so that it is centred. */
function placeLogo(modules: number, logo: Logo, percent: number) {
  const scale = (modules * percent) / 100 / Math.max(logo.width, logo.height);
  const clear = (side: number) => Math.ceil((side * scale - 0.5) / 2) * 2 + 1;
  const [columns, rows] = [clear(logo.width), clear(logo.height)];
  const [left, top] = [(modules - columns) / 2, (modules - rows) / 2];
  const [width, height] = [round(logo.width * scale), round(logo.height * scale)];
  return {
    covers: (x: number, y: number) => x >= left && x < left + columns && y >= top && y < top + rows,
    markup: `<image x="${round((modules - width) / 2)}" y="${round((modules - height) / 2)}" width="${width}" height="${height}" href="${logo.uri}"/>`,
  };
}

/** One unit is one module. The modules are one path, so that no seam shows between them. */
export function drawQr(matrix: Matrix, drawing: Drawing): string {
  const { shape, margin, size, foreground, background } = drawing;
  const modules = matrix.size;
  const far = modules - FINDER;
  const logo = drawing.logo && placeLogo(modules, drawing.logo, drawing.logoSize);

  const isDark: IsDark = (x, y) => {
    const isInside = x >= 0 && y >= 0 && x < modules && y < modules;
    const isFinder = (x < FINDER && (y < FINDER || y >= far)) || (x >= far && y < FINDER);
    return isInside && !isFinder && !logo?.covers(x, y) && matrix.get(y, x) === 1;
  };
  let path = finder(0, 0, shape) + finder(far, 0, shape) + finder(0, far, shape);
  for (let y = 0; y < modules; y++) {
    for (let x = 0; x < modules; x++) if (isDark(x, y)) path += SHAPES[shape](x, y, isDark);
  }

  const side = modules + 2 * margin;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${side} ${side}">`,
    background.opacity > 0 ? `<rect width="${side}" height="${side}" ${fillAttributes(background)}/>` : '',
    `<g transform="translate(${margin} ${margin})">`,
    `<path ${fillAttributes(foreground)} fill-rule="evenodd"${shape === 'square' ? ' shape-rendering="crispEdges"' : ''} d="${path}"/>`,
    `${logo?.markup ?? ''}</g></svg>`,
  ].join('');
}
