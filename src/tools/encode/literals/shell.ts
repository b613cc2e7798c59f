import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import { shellQuote } from '~/formats/shell/quote';
import { matchAt } from '~/formats/text/text-fault';
import { byteAsText, CONTROLS, escapeAsInC, fromByteText, isUtf8, toByteText, UNPRINTED } from './byte-text';
import { type Body, bodyUntil, characterAt, readEscapes, type Refuse } from './escapes';

const ESCAPED = new RegExp(String.raw`['\\]|${UNPRINTED}`, 'gu');
const ANSI_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|c\\\\|c[ -~]|[^])/gu;
const GAP = /(?:[ \t\n]|\r\n|\\\r?\n)+/y;
const PLAIN = /(?:[^ \t\r\n'"\\$]|\$(?!['"])|\r(?!\n)){1,4096}/y;
const EXPANSION = /\$(?:\w+|[{(@*#?$!-])|`/;
const OPERATOR = /[*?[<>|&;()]|\{[^}]{0,100}(?:,|\.\.)/;

export function quoteForShell(bytes: Bytes, style: 'single' | 'double' | 'ansi'): string {
  if (bytes.includes(0)) throw new OperationError('The input holds a zero byte, which no argument of a command can.');
  const text = toByteText(bytes);
  if (style === 'ansi') return `$'${text.replace(ESCAPED, escapeAsInC)}'`;
  if (!isUtf8(bytes)) {
    const fixes = [{ label: "Write $'…'", config: { style: 'ansi' } }];
    throw new OperationError("The input is not UTF-8 text, so only $'…' can spell it.", { fixes });
  }
  if (style === 'single') return shellQuote(text);
  // At a prompt, bash reads ! inside double quotes as its history, and a backslash before it would stay.
  return `"${text.replace(/["\\$`]/g, '\\$&').replace(/!+/g, `"'$&'"`)}"`;
}

function readAnsi(escape: string, refuse: Refuse): string {
  const letter = escape.slice(1);
  if (/^[0-7]/.test(letter)) return byteAsText(parseInt(letter, 8) & 0xff);
  if (/^x./.test(letter)) return byteAsText(parseInt(letter.slice(1), 16));
  if (/^u./i.test(letter)) return characterAt(parseInt(letter.slice(1), 16), escape, refuse);
  if (/^c./.test(letter)) return byteAsText(letter === 'c?' ? 0x7f : letter.charCodeAt(1) & 0x1f);
  if (/^e$/i.test(letter)) return '\x1b';
  return CONTROLS[letter] ?? (/["'\\?]/.test(letter) ? letter : escape);
}

/**
 * As bash reads arguments, byte for byte. The reader of pasted commands is no use here: it forgives what pasting does
 * to a command, and gives text.
 */
export function unquoteShell(input: string, warn: Context['warn']): Bytes {
  let at = 0;
  const take = (syntax: RegExp) => {
    const text = matchAt(syntax, input, at);
    at += text.length;
    return text;
  };
  function quoted(closing: string, isRaw = false): Body {
    const body = bodyUntil(input, at, closing, isRaw);
    at += body.text.length + 1;
    return body;
  }
  function keep(special: string | undefined) {
    if (special) warn(`A shell would act on ${quote(special)}, which was kept as text.`);
  }

  function readPart(): string {
    if (take(/'/y)) return quoted("'", true).text;
    if (take(/\$'/y)) {
      const [text = '', ...cut] = readEscapes(input, quoted("'"), ANSI_ESCAPE, readAnsi).split('\0');
      if (cut.length > 0) warn("Bash ends $'…' at a zero byte, so the rest of it was left out.");
      return text;
    }
    if (take(/\$?"/y)) {
      const { text } = quoted('"');
      keep(EXPANSION.exec(text.replace(/\\[^]/g, ' '))?.[0]);
      return text.replace(/\\(?:\n|(["\\$`]))/g, '$1');
    }
    if (take(/\\\r?\n/y)) return '';
    if (take(/\\/y)) return take(/[^]/uy) || '\\';
    const plain = take(PLAIN);
    keep((EXPANSION.exec(plain) ?? OPERATOR.exec(plain))?.[0]);
    return plain;
  }

  const words: string[] = [];
  for (take(GAP); at < input.length; take(GAP)) {
    keep(matchAt(/[#~]/y, input, at));
    let word = '';
    while (at < input.length && !matchAt(/[ \t\n]|\r\n/y, input, at)) word += readPart();
    words.push(word);
  }
  if (words.length > 1) warn(`The input is ${plural(words.length, 'argument')}, and each is on a line of its own.`);
  return fromByteText(words.join('\n'));
}
