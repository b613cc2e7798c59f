// GIF89a, sections 17 to 27.
import type { Bytes } from '~/engine/bytes';
import { type Container, CUT_SHORT, type Extra, latin1, readNumber, TRAILER } from './container';

const [EXTENSION, IMAGE, END] = [0x21, 0x2c, 0x3b];
const [PLAIN_TEXT, GRAPHIC_CONTROL, COMMENT, APPLICATION] = [0x01, 0xf9, 0xfe, 0xff];
/** The loop count, in its two spellings, and the colour profile. */
const KEPT_APPLICATIONS = ['NETSCAPE2.0', 'ANIMEXTS1.0', 'ICCRGBG1012'];

const paletteBytes = (flags = 0) => (flags & 0x80 ? 6 << (flags & 7) : 0);

/** Nothing for a block that is drawn, or that says how to draw. */
function extraOf(block: Bytes): Extra | undefined {
  const [kind, label] = block;
  if (kind === IMAGE || label === GRAPHIC_CONTROL || label === PLAIN_TEXT) return undefined;
  if (label === COMMENT) return { name: 'Comment', body: block.subarray(2) };
  const application = label === APPLICATION ? latin1(block, 3, 11) : '';
  if (KEPT_APPLICATIONS.includes(application)) return undefined;
  return { name: application === 'XMP DataXMP' ? 'XMP' : 'Application data', body: block.subarray(14) };
}

/** The content of a chain of sub-blocks. */
export function joinSubBlocks(chain: Bytes): Bytes {
  const joined = new Uint8Array(chain.length);
  let size = 0;
  for (let at = 0, length; (length = chain[at]); at += length + 1) {
    const piece = chain.subarray(at + 1, at + 1 + length);
    joined.set(piece, size);
    size += piece.length;
  }
  return joined.subarray(0, size);
}

export function readGif(bytes: Bytes): Container {
  const extras: Extra[] = [];
  let at = 13 + paletteBytes(bytes[10]);
  const kept = [bytes.subarray(0, at)];
  let frames = 0;

  while (bytes[at] === EXTENSION || bytes[at] === IMAGE) {
    const start = at;
    if (bytes[at] === IMAGE) frames++;
    at += bytes[at] === EXTENSION ? 2 : 11 + paletteBytes(bytes[at + 9]);
    while (bytes[at]) at += (bytes[at] ?? 0) + 1;
    const block = bytes.subarray(start, ++at);
    const extra = extraOf(block);
    if (extra) extras.push(extra);
    else kept.push(block);
  }

  const fault = at >= bytes.length ? CUT_SHORT : bytes[at] === END ? undefined : `no block starts at byte ${at}`;
  if (!fault && at + 1 < bytes.length) extras.push({ name: TRAILER, body: bytes.subarray(at + 1) });
  return {
    size: { width: readNumber(bytes, 6, 2, 'little'), height: readNumber(bytes, 8, 2, 'little') },
    isAnimated: frames > 1,
    extras,
    fault: fault ?? (frames === 0 ? 'it holds no picture' : undefined),
    rewrite: () => new Blob([...kept, Uint8Array.of(END)], { type: 'image/gif' }),
  };
}
