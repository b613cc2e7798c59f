import { DataNumber } from '~/formats/data/model';
import { BACKSLASH, QUOTE } from '~/formats/json/tokens';
import { shorten, type Warn } from '../documents';
import { fitsDouble } from '~/formats/data/exact';

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
/**
 * Whether a text may hold a number that is long, or that jq spells in another way. They do not know strings
 * apart. Apart and spelled out, they let the engine skip ahead.
 */
const UNUSUAL = [new RegExp('[\\d.]'.repeat(14)), /\.000000/, /\d[eE][+-]?\d+(?![\w"])/];
/** What makes jq turn a number into a double. Copying, comparing and sorting keep its digits. */
const ARITHMETIC =
  /[-+*%]|(?<!\/)\/(?!\/)|(?<![.\w])(add|abs|fabs|floor|ceil|round|trunc|sqrt|pow|log\d*|exp\d*|range|length)\b/;

/** The numbers outside strings. One pattern for both would overflow its stack on a string of many escapes. */
function* numbersIn(text: string): Generator<[spelling: string, start: number]> {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      while (++index < text.length && text.charCodeAt(index) !== QUOTE)
        if (text.charCodeAt(index) === BACKSLASH) index++;
    } else if (code >= 0x2d && code <= 0x39) {
      NUMBER.lastIndex = index;
      if (!NUMBER.test(text)) continue;
      const end = NUMBER.lastIndex;
      yield [text.slice(index, end), index];
      index = end - 1;
    }
  }
}

function* unusualIn(...texts: string[]): Generator<string> {
  for (const text of texts) {
    if (!UNUSUAL.some((pattern) => pattern.test(text))) continue;
    for (const [spelling] of numbersIn(text))
      if (spelling.length >= 16 || /e|^-?0\.0{6}/i.test(spelling)) yield spelling;
  }
}

/** How jq prints a number that it has only copied: the "to-scientific-string" of General Decimal Arithmetic. */
function respell(spelling: string): string {
  const [, sign = '', whole = '', fraction = '', power = '0'] = /(-?)(\d+)\.?(\d*)(?:e(.+))?/i.exec(spelling) ?? [];
  const digits = (whole + fraction).replace(/^0+(?=\d)/, '');
  const exponent = Number(power) - fraction.length;
  const adjusted = exponent + digits.length - 1;
  if (exponent > 0 || adjusted < -6) {
    return `${sign}${digits.replace(/^\d(?=\d)/, '$&.')}E${adjusted < 0 ? '' : '+'}${adjusted}`;
  }
  const padded = digits.padStart(1 - exponent, '0');
  return sign + (exponent === 0 ? padded : `${padded.slice(0, exponent)}.${padded.slice(exponent)}`);
}

interface Texts {
  input: string;
  filter: string;
  output: string;
  /** Raw output is text, in which nothing can be known to be a number. */
  raw: boolean;
}

/** Gives copied numbers their spelling back, and warns where jq has rounded or may have. */
export function restoreNumbers({ input, filter, output, raw }: Texts, warn: Warn): string {
  const originals = new Map<string, string>();
  const long = new Set<string>();
  let inexact: string | undefined;
  for (const spelling of unusualIn(input, filter)) {
    const printed = respell(spelling);
    if (printed !== spelling && !originals.has(printed)) originals.set(printed, spelling);
    long.add(printed);
    if (!fitsDouble(new DataNumber(spelling))) inexact ??= spelling;
  }

  const computes = ARITHMETIC.test(filter.replace(/"[^"\\]*"/g, ''));
  const isRounded = (token: string) => Math.abs(Number(token)) > Number.MAX_SAFE_INTEGER && !long.has(token);
  const rounded = (computes || !raw) && /\d{16}|e\+/.test(output) && [...unusualIn(output)].find(isRounded);
  const example = (computes && inexact) || rounded;
  if (example) {
    warn(
      `jq does arithmetic in 64-bit floats, which round a number such as ${shorten(example, 40)}. Numbers that are only copied or compared keep every digit.`,
    );
  }
  if (originals.size === 0) return output;

  // Where jq prints two spellings alike, or as it would print a count, nothing says which one was meant.
  const unsure = new Set([...originals.keys()].filter((printed) => raw || /^-?\d+$/.test(printed)));
  for (const [spelling] of numbersIn(input)) {
    const printed = respell(spelling);
    if ((originals.get(printed) ?? spelling) !== spelling) unsure.add(printed);
  }
  const parts: string[] = [];
  let kept = 0;
  for (const [token, start] of numbersIn(output)) {
    const original = originals.get(token);
    if (original === undefined) continue;
    if (unsure.has(token)) {
      warn(`jq writes ${shorten(original, 40)} as ${shorten(token, 40)}, which is the same number.`);
    } else {
      parts.push(output.slice(kept, start), original);
      kept = start + token.length;
    }
  }
  return parts.join('') + output.slice(kept);
}
