import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';

/** Refuses the input, and points at the escape being read. */
export type Refuse = (message: string) => never;

/** The inside of a literal, and its offset in the input. */
export interface Body {
  text: string;
  at: number;
}

/** Replaces each match of `escape` in a part of the input. */
export function readEscapes(
  input: string,
  body: Body,
  escape: RegExp,
  read: (escape: string, refuse: Refuse) => string,
): string {
  let at = 0;
  const refuse: Refuse = (message) => {
    throw faultAt(input, body.at + at, message);
  };
  return body.text.replace(escape, (found, offset: number) => {
    at = offset;
    return found === '\\'
      ? refuse('The text ends in a backslash. A backslash itself is written \\\\.')
      : read(found, refuse);
  });
}

/** The text from `at` up to `closing`, which a backslash escapes unless the quotes are `raw`. */
export function bodyUntil(input: string, at: number, closing: string, raw = false): Body {
  for (let end = at; end < input.length; end += !raw && input[end] === '\\' ? 2 : 1) {
    if (input.startsWith(closing, end)) return { text: input.slice(at, end), at };
  }
  throw faultAt(input, at - 1, `This string has no closing ${closing}.`);
}

export function characterAt(code: number, escape: string, refuse: Refuse): string {
  if (code > 0x10ffff) refuse(`${escape} is beyond U+10FFFF, the last code point.`);
  if (code >= 0xd800 && code <= 0xdfff) refuse(`${escape} is half of a surrogate pair, which UTF-8 cannot hold.`);
  return String.fromCodePoint(code);
}

/** Gives the reader of `\N{…}`. The names are large, so they load only for a text that has one. */
export async function nameReaderFor(input: string): Promise<(escape: string, refuse: Refuse) => string> {
  const names = input.includes('\\N{') ? await import('./character-names') : undefined;
  return (escape, refuse) => {
    const name = escape.slice(3, -1);
    return names?.characterNamed(name) ?? refuse(`Unicode has no character named ${quote(name)}.`);
  };
}
