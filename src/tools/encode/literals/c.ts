import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { describeAt, faultAt, matchAt } from '~/formats/text/text-fault';
import { byteAsText, CONTROLS, escapeAsInC, fromByteText, toByteText, UNPRINTED } from './byte-text';
import { type Body, bodyUntil, characterAt, nameReaderFor, readEscapes, type Refuse } from './escapes';

/** The second of two question marks is escaped, so that no trigraph arises. */
const ESCAPED = new RegExp(String.raw`["\\]|(?<=\?)\?|${UNPRINTED}`, 'gu');

const OPENING = /(?:u8|[uUL])?(?:R"[^\s()\\]{0,16}\(|")/y;
const DECLARATION =
  /\s*(?:(?:static|const|constexpr|unsigned) )*(?:char|wchar_t|uint8_t|std::string)\b[\w *[\]]{1,100}=\s*/y;
const BETWEEN = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(?:[;,]\s*$)?/y;
const ESCAPE =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]+|[ux]\{[\da-fA-F]+\}|o\{[0-7]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]*\}|[^]|$)/gu;
const TRIGRAPH = /\?\?[=(/)'<!>-]/g;
const TRIGRAPHS: Record<string, string> = {
  '=': '#',
  '(': '[',
  '/': '\\',
  ')': ']',
  "'": '^',
  '<': '{',
  '!': '|',
  '>': '}',
  '-': '~',
};

export function escapeC(bytes: Bytes, { quotes, ascii }: { quotes: boolean; ascii: boolean }): string {
  const inside = toByteText(bytes, ascii).replace(ESCAPED, escapeAsInC);
  return quotes ? `"${inside}"` : inside;
}

/** Literals that stand side by side, which the compiler joins after it has read each one's escapes. */
function readLiterals(input: string): (Body & { prefix: string })[] {
  let at = (matchAt(DECLARATION, input, 0) || matchAt(/\s*/y, input, 0)).length;
  if (!matchAt(OPENING, input, at)) return [{ text: input, at: 0, prefix: '' }];
  const literals = [];
  while (at < input.length) {
    const opening = matchAt(OPENING, input, at);
    if (!opening) {
      throw faultAt(
        input,
        at,
        `Expected another string, but found ${describeAt(input, at)}. A quote inside one is written \\".`,
      );
    }
    const [prefix = ''] = opening.split('"');
    const isRaw = prefix.endsWith('R');
    const closing = isRaw ? `)${opening.slice(prefix.length + 1, -1)}"` : '"';
    const body = bodyUntil(input, at + opening.length, closing, isRaw);
    literals.push({ ...body, prefix });
    at = body.at + body.text.length + closing.length;
    at += matchAt(BETWEEN, input, at).length;
  }
  return literals;
}

/** A wide literal gives its characters in UTF-8. */
export async function unescapeC(
  given: string,
  { trigraphs }: { trigraphs: boolean },
  warn: Context['warn'],
): Promise<Bytes> {
  const trigraph = given.match(TRIGRAPH)?.[0];
  if (trigraph && !trigraphs) {
    warn(
      `${trigraph} was kept, as GCC does by default. Strict C before C23 reads it as ${TRIGRAPHS[trigraph.charAt(2)]}.`,
      [{ label: 'Read trigraphs', config: { trigraphs: true } }],
    );
  }
  const input = trigraphs ? given.replace(TRIGRAPH, (found) => TRIGRAPHS[found.charAt(2)] ?? found) : given;
  const literals = readLiterals(input);
  const isWide = literals.some(({ prefix }) => /^[uUL]R?$/.test(prefix));
  const readName = await nameReaderFor(input);

  function read(escape: string, refuse: Refuse): string {
    const letter = escape.slice(1);
    if (letter.startsWith('N{')) return readName(escape, refuse);
    if (/^[xuUN]$/.test(letter)) refuse(`${escape} lacks some of what must follow it.`);
    if (/^[0-7]|^[xouU]./.test(letter)) {
      const code = parseInt(letter.replace(/^[xouU]\{?/, ''), /^[xuU]/.test(letter) ? 16 : 8);
      if (isWide || /^u/i.test(letter)) return characterAt(code, escape, refuse);
      if (code <= 0xff) return byteAsText(code);
      const advice = ` C reads every hex digit that follows: end the string after two, as in "${escape.slice(0, 4)}" "${escape.slice(4, 20)}".`;
      refuse(`${escape.slice(0, 20)} does not fit in a byte.${/^x\w/.test(letter) ? advice : ''}`);
    }
    if (/^e$/i.test(letter)) return '\x1b';
    if (!CONTROLS[letter] && !/["'\\?]/.test(letter))
      warn(`${escape} is no escape of C. It was read as ${letter}, as GCC does.`);
    return CONTROLS[letter] ?? letter;
  }

  // Lines are spliced before escapes are read.
  const spliced = ({ text, at }: Body) => ({ text: text.replace(/\\\r?\n/g, ''), at });
  const parts = literals.map((one) =>
    one.prefix.endsWith('R') ? one.text : readEscapes(input, spliced(one), ESCAPE, read),
  );
  return fromByteText(parts.join(''));
}
