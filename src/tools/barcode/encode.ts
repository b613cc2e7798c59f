// Named encoders leave the other hundred symbologies out of the site.
import { code128, code39, datamatrix, drawingSVG, ean13, ean8, pdf417, upca } from 'bwip-js/generic';
import { encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import type { Output } from '~/engine/values';
import { colorRisk, fillAttributes, readPaint } from '~/formats/image/paint';
import { toPicture } from '~/formats/image/picture-format';
import { describeSize } from '~/formats/image/raster';
import { nameOf, readContent } from './content';
import type { BarcodeOptions } from './options';

const ENCODERS = { code128, code39, ean13, ean8, upca, datamatrix, pdf417 };

/** Data Matrix holds this many digits, and nothing holds more. */
const MOST_CHARACTERS = 3116;
/** bwip-js takes heights in millimetres, and draws a module one point wide. */
const MILLIMETRES_PER_MODULE = 25.4 / 72;
const QUIET_ZONE = { linear: 11, stacked: 4 };
/** Declares UTF-8 to a scanner, which otherwise reads Latin-1. */
const UTF8_ECI = '^ECI000026';

function drawSymbol(content: string, { type, scale, height, showText, checkCharacter }: BarcodeOptions): string {
  const common = { bcid: type, scale, barcolor: '000000', textcolor: '000000' };
  if (type !== 'datamatrix' && type !== 'pdf417') {
    const isPrintable = showText && !/[\0-\x1f\x7f]/.test(content);
    const check = type === 'code39' && checkCharacter ? { includecheck: true, includecheckintext: true } : {};
    const bars = { height: height * MILLIMETRES_PER_MODULE, paddingwidth: QUIET_ZONE.linear, paddingheight: 6 };
    const caption = isPrintable ? { includetext: true, ...(type.startsWith('code') && { textyoffset: -3 }) } : {};
    return ENCODERS[type]({ ...common, ...bars, ...check, ...caption, text: content }, drawingSVG());
  }

  const bytes = String.fromCharCode(...encodeUtf8(content));
  const data = bytes === content ? { text: bytes } : { text: UTF8_ECI + bytes.replaceAll('^', '^^'), parsefnc: true };
  return ENCODERS[type]({ ...common, ...data, binarytext: true, padding: QUIET_ZONE.stacked }, drawingSVG());
}

export async function encodeBarcode(text: string, options: BarcodeOptions, context: Context): Promise<Output> {
  const foreground = readPaint('foreground', options.foreground);
  const background = readPaint('background', options.background);
  const content = readContent(text, options.type, context);
  const name = nameOf(options.type);
  const tooLong = new OperationError(`The text is too long for ${name}. Shorten it.`);
  if (content.length > MOST_CHARACTERS) throw tooLong;

  let symbol: string;
  try {
    symbol = drawSymbol(content, options);
  } catch (error) {
    const reason = messageOf(error).replace(/^bwipp\.\S+ /, '');
    throw /too long|capacity|exceed/i.test(reason)
      ? tooLong
      : new OperationError(`${name} cannot hold this: ${reason}.`);
  }

  const risk = colorRisk(foreground, background);
  if (risk) context.warn(risk);

  // bwip-js gives its SVG no size and knows no transparency, so its shapes get a new frame.
  const [, width = 0, height = 0] = (/viewBox="0 0 (\S+) (\S+)"/.exec(symbol) ?? []).map(Number);
  const shapes = (symbol.match(/<path [^>]*>/g) ?? []).join('').replaceAll('#000000', foreground.hex);
  context.note('Dimensions', describeSize({ width, height }));
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    background.opacity > 0 ? `<rect width="${width}" height="${height}" ${fillAttributes(background)}/>` : '',
    `<g fill="${foreground.hex}"${foreground.opacity < 1 ? ` opacity="${foreground.opacity}"` : ''}>${shapes}</g></svg>`,
  ].join('');
  return toPicture(svg, options);
}
