import { quote } from '~/engine/wording';
import { faultAt, matchAt } from '~/formats/text/text-fault';

export interface Token {
  kind: 'number' | 'string' | 'name' | 'symbol' | 'end';
  text: string;
  offset: number;
  /** A line break comes before it. */
  startsLine: boolean;
}

const GAP = /(?:\s+|#.*)*/y;

const PATTERNS = [
  ['number', /0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy],
  ['string', /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y],
  ['name', /[\p{L}_$][\p{L}\p{N}_$]*/uy],
  ['symbol', /\*\*|<<|>>>?|[=!]==?|[<>]=|&&|\|\||[-+*/%&|~<>!=?:()[\].,;×÷−]/y],
] as const;

const SYNONYMS: Record<string, string> = { '×': '*', '÷': '/', '−': '-', '===': '==', '!==': '!=' };

function describeStray(character: string): string {
  if (character === '^') return 'There is no ^ operator. For a power, write **. For exclusive or, write xor(a, b).';
  if (character === '"' || character === "'") return 'This string is not closed.';
  return `${quote(character)} has no meaning in an expression.`;
}

/** The token at or after an offset, and where it ends. */
export function readToken(source: string, from: number): [Token, end: number] {
  const gap = matchAt(GAP, source, from);
  const place = { offset: from + gap.length, startsLine: /[\r\n]/.test(gap) };
  if (place.offset === source.length) return [{ kind: 'end', text: '', ...place }, place.offset];

  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source, place.offset);
    if (text)
      return [{ kind, text: (kind === 'symbol' && SYNONYMS[text]) || text, ...place }, place.offset + text.length];
  }
  throw faultAt(source, place.offset, describeStray(String.fromCodePoint(source.codePointAt(place.offset) ?? 0)));
}

/** Whether a `%` is written as in `10% + 5`, which would else be the remainder of 10 by +5. `7 % -2` is a remainder. */
export function isPercentSign(source: string, offset: number): boolean {
  const [before, after] = [source.slice(Math.max(0, offset - 40), offset), source.slice(offset + 1, offset + 41)];
  const lacksOperand = /^\s*([-+−]\s|[*/×÷),;<>=]|of\s)/.test(after) || /^\s*$/.test(source.slice(offset + 1));
  const endsNumber = /\S$/.test(before) && /^(\+|\s+[-+−]|[ \t]*[#\r\n])/.test(after);
  const isInSum = /[-+−]\s*[\d.]+$/.test(before) && /^[-−]/.test(after);
  return lacksOperand || endsNumber || isInSum;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** A backslash that starts no known escape stays as it is. */
export function readString(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|[nrt\\'"])/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    );
}
