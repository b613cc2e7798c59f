import type { Context } from '~/engine/context';
import { isInside } from '~/formats/color/gamut';
import { NOTATIONS } from '~/formats/color/notations';
import { readColor } from '~/formats/color/parse';
import { nameOf, writeColor } from '~/formats/color/write';
import { snippetsOf } from './snippets';

/** Every form of one colour. */
export function describeColor(text: string, warn: Context['warn']) {
  const color = readColor(text, warn);
  const { name, isExact } = nameOf(color);
  return {
    gamut: isInside(color) ? 'sRGB' : isInside(color, 'p3') ? 'Display P3' : 'Wider than Display P3',
    notations: NOTATIONS.map(([id, label]) =>
      id === 'name'
        ? { label: isExact ? label : 'Nearest name', value: name }
        : { label, value: writeColor(color, id, warn) },
    ),
    snippets: snippetsOf(color),
  };
}
