import type { Context } from '~/engine/context';
import { checkSize } from '~/engine/limits';
import { mapLines } from '~/engine/lines';
import type { Detection } from '~/engine/operation';
import type { Notation } from '~/formats/color/notations';
import { mapPaletteText } from '~/formats/color/palette-text';
import { parseColor, readColor } from '~/formats/color/parse';
import { writeColor } from '~/formats/color/write';

const MOST_LIST_BYTES = 1_000_000;

export function convertColors(text: string, notation: Notation, warn: Context['warn']): string {
  checkSize(text.length, MOST_LIST_BYTES, 'The list of colours');
  const palette = mapPaletteText(text, (color) => writeColor(readColor(color, warn), notation, warn));
  return (
    palette ??
    mapLines(text, (line, index) =>
      line.trim() === ''
        ? line
        : writeColor(readColor(line, warn, { line: index + 1, column: line.search(/\S/) + 1 }), notation, warn),
    )
  );
}

export function detectColor(text: string): Detection | undefined {
  if (!parseColor(text)) return undefined;
  // A name, or bare hex digits, may as well be a word.
  const isHexWord = /^\s*[a-f]+\s*$/i.test(text);
  return {
    label: 'Colour',
    confidence: /[#(%[]/.test(text) ? 1 : isHexWord ? 0.3 : 0.5,
    config: { to: text.includes('#') ? 'rgb' : 'hex' },
  };
}
