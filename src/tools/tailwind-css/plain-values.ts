// Tailwind 4's CSS in the spellings that Tailwind 3 used, which older browsers and mail programs read.
import { parseColor } from '~/formats/color/parse';
import { round, writeColor } from '~/formats/color/write';
import type { Block, Declaration } from './blocks';

const MIX_SUPPORT = /^@supports \(color: color-mix\(/;
/** Strings and addresses come first, so that nothing inside them is taken for a colour. */
const COLOR =
  /"[^"]*"|'[^']*'|url\([^)]*\)|color-mix\(in \w+, (#\w+|\w+\([^()]*\)) ([\d.]+)%, transparent\)|\bok(?:lch|lab)\([^()]*\)/g;
const PIXELS_IN_REM = 16;

function withHexColors(value: string): string {
  return value.replace(COLOR, (whole, mixed?: string, percent?: string) => {
    const color = /^(["']|url)/.test(whole) ? undefined : parseColor(mixed ?? whole);
    if (!color) return whole;
    return writeColor({ ...color, alpha: ((color.alpha ?? 1) * Number(percent ?? 100)) / 100 }, 'hex');
  });
}

function plainValue({ property, value }: Declaration): string {
  if (value === 'calc(infinity * 1px)') return '9999px';
  const [, above, below] = /^calc\(([\d.]+) \/ ([\d.]+)\)$/.exec(value) ?? [];
  if (above && below) return String(round(Number(above) / Number(below), 6));
  return withHexColors(property === 'box-shadow' ? value.replaceAll('0 0 #0000, ', '') : value);
}

/** With one value, both sides are the same, whichever way the text runs across the page. */
function physical(declaration: Declaration): Declaration[] {
  const [, box, axis] = /^(margin|padding|inset)-(inline|block)$/.exec(declaration.property) ?? [];
  if (!box || /\s/.test(declaration.value.replace(/\(.*\)/, ''))) return [declaration];
  const sides = axis === 'inline' ? ['left', 'right'] : ['top', 'bottom'];
  return sides.map((side) => ({ ...declaration, property: box === 'inset' ? side : `${box}-${side}` }));
}

function plainQuery(rule: string): string {
  return rule.replace(/^@media \(width (>=|<) ([\d.]+)(rem|px)\)$/, (_, sign: string, size: string, unit: string) => {
    const pixels = Number(size) * (unit === 'rem' ? PIXELS_IN_REM : 1);
    return `@media ${sign === '<' ? 'not all and ' : ''}(min-width: ${pixels}px)`;
  });
}

export function withPlainValues(blocks: Block[]): Block[] {
  const plain: Block[] = [];
  for (const { context, selector, declarations } of blocks) {
    const written = declarations.flatMap((each) => physical({ ...each, value: plainValue(each) }));
    // Tailwind gives a mixed colour twice: a fallback, and the mix for browsers that can. As hex, the second needs no guard.
    const isWorkedOut = written.every(({ value }) => !value.includes('color-mix('));
    const rules = context.filter((rule) => !(isWorkedOut && MIX_SUPPORT.test(rule))).map(plainQuery);
    const last = plain.at(-1);
    if (last?.selector === selector && last.context.join() === rules.join()) last.declarations.push(...written);
    else plain.push({ context: rules, selector, declarations: written });
  }
  return plain;
}
