import type { Spans } from './spans';

/** In pixels, for the view's monospaced font. Other scripts and emoji come from fonts of their own, so theirs is a bound. */
const NARROW = 7.5;
const WIDE = 14;
const EMOJI = 18;
const ID_DIGIT = 6;
const CHIP_MARGIN = 6;

export interface Shape {
  width: number;
  showsIds: boolean;
}

/** The first span of each row, then the number of spans. Rows end at line breaks and where they are full. */
export function wrapRows(text: string, { ids, textEnds, idEnds }: Spans, { width, showsIds }: Shape): Uint32Array {
  const starts = [0];
  let [used, offset, taken] = [0, 0, 0];

  textEnds.forEach((end, span) => {
    let [size, endsLine] = [0, false];
    for (; offset < end; offset++) {
      const unit = text.charCodeAt(offset);
      size += unit < 0x530 ? NARROW : (unit & 0xf800) === 0xd800 ? EMOJI / 2 : WIDE;
      endsLine ||= unit === 0x0a;
    }
    if (showsIds) {
      let digits = -1;
      for (const last = idEnds[span] ?? 0; taken < last; taken++)
        digits += Math.floor(Math.log10((ids[taken] ?? 0) || 1)) + 2;
      size = Math.max(size, digits * ID_DIGIT) + CHIP_MARGIN;
    }

    if (used > 0 && used + size > width) {
      starts.push(span);
      used = 0;
    }
    used += size;
    if (endsLine && span + 1 < textEnds.length) {
      starts.push(span + 1);
      used = 0;
    }
  });
  starts.push(textEnds.length);
  return Uint32Array.from(starts);
}
