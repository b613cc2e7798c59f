import { inkOn } from '~/formats/color/contrast';
import type { PaletteFormat } from './options';

const SWATCH_WIDTH = 160;

function toSvg(colors: string[]): string {
  const width = colors.length * SWATCH_WIDTH;
  const swatches = colors.flatMap((hex, place) => [
    `  <rect x="${place * SWATCH_WIDTH}" width="${SWATCH_WIDTH}" height="320" fill="${hex}"/>`,
    `  <text x="${(place + 0.5) * SWATCH_WIDTH}" y="290" fill="${inkOn(hex)}">${hex}</text>`,
  ]);
  const size = `width="${width}" height="320" viewBox="0 0 ${width} 320"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="monospace" text-anchor="middle">`,
    ...swatches,
    '</svg>',
  ].join('\n');
}

export function exportPalette(colors: string[], format: PaletteFormat): string {
  const variables = (prefix: string) => colors.map((hex, place) => `${prefix}palette-${place + 1}: ${hex};`).join('\n');
  switch (format) {
    case 'json':
      return JSON.stringify(colors, null, 2);
    case 'css':
      return `:root {\n${variables('  --')}\n}`;
    case 'scss':
      return variables('$');
    case 'theme':
      return `@theme {\n${variables('  --color-')}\n}`;
    case 'svg':
      return toSvg(colors);
    case 'list':
      return colors.join('\n');
  }
}
