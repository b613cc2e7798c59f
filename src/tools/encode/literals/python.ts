import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { describeAt, faultAt, matchAt } from '~/formats/text/text-fault';
import { byteAsText, CONTROLS, fromByteText, isUtf8, toByteText, UNPRINTED } from './byte-text';
import { type Body, bodyUntil, characterAt, nameReaderFor, readEscapes, type Refuse } from './escapes';

const SHORT: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '\\': '\\', "'": "'", '"': '"' };

const OPENING = /(?:r?[bft]|[bft]r|[ru])?(?:'''|"""|'|")/iy;
const BETWEEN = /(?:\s|\\\n|#.*)*(?:,\s*$)?/y;
const IN_BYTES = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|[^]|$)/g;
const IN_TEXT =
  /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[^}]*\}|[^]|$)/gu;

function escape(character: string): string {
  if (SHORT[character]) return `\\${SHORT[character]}`;
  const code = character.isWellFormed() ? (character.codePointAt(0) ?? 0) : character.charCodeAt(0) & 0xff;
  const [letter, digits] = code > 0xffff ? ['U', 8] : code > 0xff ? ['u', 4] : ['x', 2];
  return `\\${letter}${code.toString(16).padStart(digits, '0')}`;
}

/** As `repr` or `ascii` gives it. Without the outer quotes both kinds are escaped, so that it fits between either. */
export function escapePython(
  input: Bytes,
  { quotes, bytes, ascii }: Record<'quotes' | 'bytes' | 'ascii', boolean>,
): string {
  if (!bytes && !isUtf8(input)) {
    const fixes = [{ label: 'Write a bytes literal', config: { bytes: true } }];
    throw new OperationError('The input is not UTF-8 text, so only a bytes literal can hold it.', { fixes });
  }
  const text = toByteText(input, bytes);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const inside = text.replace(
    new RegExp(`[\\\\${quotes ? mark : `'"`}]|${ascii ? '[^ -~]' : UNPRINTED}`, 'gu'),
    escape,
  );
  return quotes ? `${bytes ? 'b' : ''}${mark}${inside}${mark}` : inside;
}

function readLiterals(input: string): (Body & { prefix: string })[] {
  // pprint puts brackets around a long string, and repr around a bytearray.
  const bracket = /['"]\s*\)$/.test(input.trimEnd().slice(-200)) ? matchAt(/\s*(?:bytearray)?\(\s*/y, input, 0) : '';
  const end = bracket ? input.lastIndexOf(')') : input.length;
  let at = (bracket || matchAt(/\s*/y, input, 0)).length;
  if (!matchAt(OPENING, input, at)) return [{ text: input, at: 0, prefix: '' }];
  const literals = [];
  while (at < end) {
    const opening = matchAt(OPENING, input, at);
    if (!opening) {
      throw faultAt(
        input,
        at,
        `Expected another string, but found ${describeAt(input, at)}. A quote inside one needs a backslash.`,
      );
    }
    const closing = opening.replace(/^\w*/, '');
    const body = bodyUntil(input, at + opening.length, closing);
    literals.push({ ...body, prefix: opening.slice(0, -closing.length).toLowerCase() });
    at = body.at + body.text.length + closing.length;
    at += matchAt(BETWEEN, input, at).length;
  }
  return literals;
}

/** A string gives its characters in UTF-8. Literals that stand side by side are joined. */
export async function unescapePython(given: string, warn: Context['warn']): Promise<Bytes> {
  // Python reads every line ending of its source as an LF.
  const input = given.replace(/\r\n?/g, '\n');
  const literals = readLiterals(input);
  const isBytes = literals[0]?.prefix.includes('b');
  const readName = await nameReaderFor(input);

  function read(escape: string, refuse: Refuse): string {
    const letter = escape.slice(1);
    if (letter === '\n') return '';
    if (letter.startsWith('N{')) return readName(escape, refuse);
    if (letter === 'x' || (!isBytes && /^[uUN]$/.test(letter))) {
      refuse(`${escape} lacks some of what must follow it. For a path, write a raw string: r'…'.`);
    }
    if (letter.includes('\\u')) {
      warn('A surrogate pair was read as one character. Python keeps its halves apart, and cannot encode them.');
      return String.fromCharCode(
        ...escape
          .split('\\u')
          .slice(1)
          .map((half) => parseInt(half, 16)),
      );
    }
    if (/^[0-7]|^[xuU]./.test(letter)) {
      const code = /^\d/.test(letter) ? parseInt(letter, 8) : parseInt(letter.slice(1), 16);
      return isBytes ? byteAsText(code & 0xff) : characterAt(code, escape, refuse);
    }
    const known = CONTROLS[letter] ?? (/["'\\]/.test(letter) ? letter : undefined);
    if (known === undefined) warn(`${escape} is no escape of Python, which keeps the backslash.`);
    return known ?? escape;
  }

  const parts = literals.map(({ prefix, ...body }) => {
    if (prefix.includes('b') !== isBytes) throw faultAt(input, body.at - 1, 'Python does not join bytes and text.');
    const wide = isBytes ? body.text.search(/[^\0-\x7f]/) : -1;
    if (wide !== -1) throw faultAt(input, body.at + wide, 'A bytes literal holds only ASCII characters.');
    if (/[ft]/.test(prefix) && /[{}]/.test(body.text)) warn('The braces of an f-string were kept as they are written.');
    return prefix.includes('r') ? body.text : readEscapes(input, body, isBytes ? IN_BYTES : IN_TEXT, read);
  });

  const text = parts.join('');
  if (literals[0]?.at === 0 && /\\x[c-f][\da-f]\\x[89ab][\da-f]/i.test(input)) {
    warn("Each \\x was read as a character, as in a string. These look like the bytes of UTF-8: put b'…' around them.");
  }
  return fromByteText(text);
}
