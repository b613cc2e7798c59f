// What a cell's number format says about its value (ECMA-376 part 1, 18.8.30 and 18.8.31).

export type MomentKind = 'date' | 'time' | 'datetime' | 'duration';

export type NumberFormat =
  | { kind: 'number' | MomentKind }
  /** It shows at least so many `digits`. With a `mask` of digits' places and literal text, it is a code such as a ZIP. */
  | { kind: 'padded'; digits: number; mask?: Token[] };

export interface Token {
  text: string;
  isLiteral: boolean;
}

export const PLAIN: NumberFormat = { kind: 'number' };

/** Excel allows 255 characters. */
const LONGEST_CODE = 1000;

/** Those from 27 on are the Chinese, Japanese, Korean and Thai ones. */
const BUILT_IN: [first: number, last: number, kind: MomentKind][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'datetime'],
  [27, 31, 'date'],
  [32, 35, 'time'],
  [36, 36, 'date'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'datetime'],
  [78, 78, 'time'],
  [79, 79, 'duration'],
  [80, 80, 'time'],
  [81, 81, 'date'],
];

/** Quoted or escaped text, a space or a fill, a bracket, a word that is one code, or one character. */
const TOKEN = /"([^"]*)"?|\\(.)|[_*].|\[[^\]]*\]?|general|standard|boolean|am\/pm|a\/p|e[+-]|./gisu;

export function builtInFormat(id: number): NumberFormat {
  return { kind: BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number' };
}

/** The tokens of the first section, which is the one for positive numbers. */
function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  for (const [text, quoted, escaped] of code.matchAll(TOKEN)) {
    if (text === ';') break;
    const literal = quoted ?? escaped ?? (/^[-+ ():$]$/.test(text) ? text : undefined);
    if (!/^[_*]/.test(text)) tokens.push({ text: literal ?? text.toLowerCase(), isLiteral: literal !== undefined });
  }
  return tokens;
}

const signsOf = (codes: string[]) => codes.filter((code) => code.length === 1).join('');

function momentKind(codes: string[]): MomentKind | undefined {
  const has = (pattern: RegExp) => codes.some((code) => pattern.test(code));
  if (has(/^\[(?:h+|m+|s+)\]$/)) return 'duration';
  // An unquoted unit, as in `0 days` or `0.0 m`, makes no date. Only a second has digits after it.
  if (/[0#?]/.test(signsOf(codes).replace(/s[.,]0+/, ''))) return undefined;
  const hasTime = has(/^[hs]$/);
  // An `m` beside hours or seconds is minutes.
  const hasDate = has(/^[yd]$/) || (!hasTime && has(/^m$/));
  return hasDate ? (hasTime ? 'datetime' : 'date') : hasTime ? 'time' : undefined;
}

function paddedFormat(tokens: Token[], codes: string[], isConditional: boolean): NumberFormat | undefined {
  const shown = tokens.filter(({ text, isLiteral }) => isLiteral || !text.startsWith('['));
  const [whole = ''] = signsOf(codes).split(/[./]/);
  // A phone number's format may spell its zero out, as `"0"#` does.
  const isZeroSpelled = shown[0]?.isLiteral && shown[0].text.startsWith('0') && /[0#]/.test(whole);
  const digits = isZeroSpelled ? Infinity : whole.replace(/^[^0]*|[^0#?]/g, '').length;
  if (digits < 2 || codes.some((code) => /^(?:%|e[+-])$/.test(code))) return undefined;

  const isMask = !isConditional && shown.every(({ text, isLiteral }) => isLiteral || text === '0' || text === '#');
  return { kind: 'padded', digits, mask: isMask ? shown : undefined };
}

export function parseFormat(code: string): NumberFormat {
  const tokens = tokenize(code.slice(0, LONGEST_CODE));
  const codes = tokens.filter(({ isLiteral }) => !isLiteral).map(({ text }) => text);
  const kind = momentKind(codes);
  return kind ? { kind } : (paddedFormat(tokens, codes, /\[[<>=]/.test(code)) ?? PLAIN);
}

/** A whole number's digits in their places, from the right. Those left over go to the first place. */
export function fillMask(mask: readonly Token[], digits: string): string {
  const first = mask.findIndex(({ isLiteral }) => !isLiteral);
  let left = digits === '0' ? '' : digits;
  return mask.reduceRight((filled, { text, isLiteral }, index) => {
    if (isLiteral) return text + filled;
    const taken = index === first ? left : left.slice(-1);
    left = left.slice(0, -1);
    return (taken || (text === '0' ? '0' : '')) + filled;
  }, '');
}
