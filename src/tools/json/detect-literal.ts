import type { Detection, Sample } from '~/engine/operation';

/** A space or a comment, a string, a number, a name, or a mark. */
const TOKEN =
  /(?<space>\s+|\/\/.*|\/\*[^]*?\*\/)|(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])|(?<name>[\p{L}_$][\p{L}\d_$]*)|(?<mark>[{}[\]:,])/iuy;
const CONSTANT = /^(true|false|null|undefined|True|False|None)$/;
const CLOSERS: Record<string, string> = { '{': '}', '[': ']' };

/**
 * The tokens that JSON lacks, if the text is a literal of plain data. Repair would take far more, such as a rule of CSS
 * or a block of code, and make nonsense of it.
 */
function findForeignTokens(text: string): string[] | undefined {
  const foreign: string[] = [];
  const closers: string[] = [];
  let expected: 'value' | 'key' | ':' | ',' = 'value';

  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const match = TOKEN.exec(text);
    if (!match) return undefined;
    const [token] = match;
    const { space, string, name, mark } = match.groups ?? {};
    if (space) continue;
    const isInObject = closers.at(-1) === '}';

    if (mark === undefined) {
      if (expected !== 'key' && (expected !== 'value' || (name && !CONSTANT.test(name)))) return undefined;
      const isJson = expected === 'key' ? string?.[0] === '"' : !/^['A-Zu]/.test(token);
      if (!isJson) foreign.push(token);
      expected = expected === 'key' ? ':' : ',';
    } else if (CLOSERS[mark] && expected === 'value') {
      closers.push(CLOSERS[mark]);
      expected = mark === '{' ? 'key' : 'value';
    } else if (mark === closers.at(-1) && (expected === ',' || expected === (isInObject ? 'key' : 'value'))) {
      closers.pop();
      expected = ',';
    } else if (mark === expected && closers.length > 0) {
      expected = mark === ',' && isInObject ? 'key' : 'value';
    } else {
      return undefined;
    }
  }
  return closers.length === 0 ? foreign : undefined;
}

export function detectLiteral({ text = '', isWhole }: Sample): Detection | undefined {
  const foreign = isWhole && /^\s*[[{]/.test(text) ? findForeignTokens(text.trim().replace(/;$/, '')) : undefined;
  if (!foreign?.length) return undefined;
  const isPython = foreign.some((token) => /^(True|False|None)$/.test(token));
  return { label: isPython ? 'Python literal' : 'JavaScript literal', confidence: 0.85 };
}
