import { create } from 'qrcode';
import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Output } from '~/engine/values';
import { formatCount } from '~/engine/wording';
import { colorRisk, readPaint } from '~/formats/image/paint';
import { toPicture } from '~/formats/image/picture-format';
import { drawQr, type QrStyle } from './draw';

/** What version 40 holds (ISO/IEC 18004, table 7). */
const MOST_BYTES = { L: 2953, M: 2331, Q: 1663, H: 1273 };
const MOST_DIGITS = 7089;
const LEAST_SAFE_MARGIN = 2;

function tooLong(content: string, level: QrStyle['level'], hasLogo: boolean): OperationError {
  const size = encodeUtf8(content).length;
  const lower = hasLogo ? undefined : (['Q', 'M', 'L'] as const).find((other) => size <= MOST_BYTES[other]);
  const advice = hasLogo ? ' or remove the logo' : lower ? ` or use level ${lower}` : '';
  return new OperationError(
    `The text is too long for a QR code: it is ${formatCount(size)} bytes, and level ${level} holds ` +
      `${formatCount(MOST_BYTES[level])}. Shorten it${advice}.`,
    { fixes: lower && [{ label: `Use level ${lower}`, config: { level: lower } }] },
  );
}

export async function encodeQr(text: string, style: QrStyle, { warn, note }: Context): Promise<Output> {
  if (text === '') throw new OperationError('There is nothing to put in the QR code. Give it some text.');
  const foreground = readPaint('foreground', style.foreground);
  const background = readPaint('background', style.background);
  const logo = style.logo ? await (await import('./logo')).readLogo(style.logo, warn) : undefined;
  const level = logo ? 'H' : style.level;
  if (text.length > MOST_DIGITS) throw tooLong(text, level, logo !== undefined);

  const content = decodeUtf8(encodeUtf8(text));
  if (content !== text) warn('The text holds half of a surrogate pair, which UTF-8 cannot hold. It became U+FFFD.');

  let code;
  try {
    code = create(content, { errorCorrectionLevel: level });
  } catch {
    throw tooLong(content, level, logo !== undefined);
  }
  note('Version', `${code.version} (${code.modules.size} × ${code.modules.size})`);
  note('Error correction', logo ? 'H, for the logo' : level);

  const risk = colorRisk(foreground, background);
  if (risk) warn(risk);
  if (style.margin < LEAST_SAFE_MARGIN) warn('With so little margin, the code needs clear space around it to scan.');

  const svg = drawQr(code.modules, { ...style, foreground, background, logo });
  if (style.verify) {
    const scans = await (await import('./decode')).readsBack(svg, style.size, content);
    note('Scans', scans ? 'yes' : 'no');
    if (!scans)
      warn('This code did not scan when it was read back. Try more contrast, a smaller logo or a larger size.');
  }
  return toPicture(svg, style);
}
