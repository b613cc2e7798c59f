import { wcagContrast } from 'culori';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Output } from '~/engine/values';
import { fillAttributes, type Paint, readPaint } from '~/formats/image/paint';
import { toPicture } from '~/formats/image/picture-format';
import { contextOf, describeSize, hasCanvas, release, type Size } from '~/formats/image/raster';

export interface PlaceholderOptions {
  width: number;
  height: number;
  text: string;
  format: 'svg' | 'png';
  background: string;
  foreground: string;
  fontSize?: number;
}

interface Layout extends Size {
  background: Paint;
  foreground: Paint;
  fontSize: number;
  lines: { text: string; baseline: number }[];
}

const MOST_CHARACTERS = 1000;
const FONT = 'Arial, Helvetica, Arimo, sans-serif';
const [DARK, LIGHT] = ['#2b2f3a', '#ffffff'];
/** In ems. */
const LINE_HEIGHT = 1.25;
const HALF_CAP_HEIGHT = 0.36;

const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;
const NOT_IN_ARIMO = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\0-\u036f\u2000-\u20bf\u2122\u2212]/u;

/** An SVG is set in its viewer's font, so a width can only be estimated. This errs on the wide side. */
function estimateEms(line: string): number {
  const ems = (character: string) =>
    /[\u2e80-\u{10ffff}MWmw@]/u.test(character) ? 1.05 : /\p{Lu}/u.test(character) ? 0.75 : 0.57;
  return [...line].reduce((total, character) => total + ems(character), 0);
}

function layOut(options: PlaceholderOptions, warn: Context['warn']): Layout {
  const { width, height } = options;
  if (options.text.length > MOST_CHARACTERS) {
    throw new OperationError(`The text is limited to ${MOST_CHARACTERS} characters.`, { option: 'text' });
  }
  const text = options.text.replace(NOT_IN_XML, '');
  if (text !== options.text) warn('Control characters were left out of the text.');
  const texts = (text || describeSize(options)).split(/\r\n?|\n|\\n/).map((line) => line.trim());

  const background = readPaint('background', options.background);
  const isDark = background.opacity > 0.5 && wcagContrast(background.hex, LIGHT) > wcagContrast(background.hex, DARK);
  const foreground = readPaint('foreground', options.foreground || (isDark ? LIGHT : DARK));

  const widest = Math.max(...texts.map(estimateEms));
  const fitted = Math.min(
    (width * 0.8) / widest,
    (height * 0.7) / (texts.length * LINE_HEIGHT),
    Math.sqrt(width * height) / 8,
  );
  const fontSize = options.fontSize ?? Math.max(1, Math.floor(fitted));
  const lines = texts.map((line, index) => ({
    text: line,
    baseline: Math.round(height / 2 + ((index - (texts.length - 1) / 2) * LINE_HEIGHT + HALF_CAP_HEIGHT) * fontSize),
  }));
  return { width, height, background, foreground, fontSize, lines: lines.filter((line) => line.text !== '') };
}

function toSvg({ width, height, background, foreground, fontSize, lines }: Layout): string {
  const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const texts = lines.map(({ text, baseline }) => `<text x="${width / 2}" y="${baseline}">${escape(text)}</text>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" ${fillAttributes(background)}/>`,
    `<g ${fillAttributes(foreground)} font-family="${FONT}" font-size="${fontSize}" text-anchor="middle">`,
    `${texts.join('')}</g></svg>`,
  ].join('');
}

/** A canvas has the system's fonts, and so every script and emoji. */
function paint({ width, height, background, foreground, fontSize, lines }: Layout): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  const context = contextOf(canvas);
  const use = ({ hex, opacity }: Paint) => Object.assign(context, { fillStyle: hex, globalAlpha: opacity });

  use(background).fillRect(0, 0, width, height);
  Object.assign(use(foreground), { font: `${fontSize}px ${FONT}`, textAlign: 'center' });
  for (const { text, baseline } of lines) context.fillText(text, width / 2, baseline);
  return canvas.convertToBlob().finally(() => release(canvas));
}

export function drawPlaceholder(options: PlaceholderOptions, warn: Context['warn']): Promise<Output> {
  const layout = layOut(options, warn);
  if (options.format === 'png' && hasCanvas()) return paint(layout);
  if (options.format === 'png' && NOT_IN_ARIMO.test(options.text)) {
    warn('Outside a browser, a PNG only has Latin, Greek, Cyrillic and Hebrew letters. Use SVG for the others.');
  }
  return toPicture(toSvg(layout), options);
}
