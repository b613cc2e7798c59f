import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Argument } from './arguments';
import { showVariables, VARIABLE_MARK } from './variables';

/** Text, which may name variables, or something that the code works out when it runs. */
export type Piece = string | { file: string; dropsNewlines?: boolean } | { encoded: Piece };

export interface FormField {
  name: string;
  value: Piece;
  /** Set for an upload. */
  fileName?: string;
  type?: string;
}

/** As curl does it: all but letters, digits and `-._~`, with a plus for a space. */
function urlEncode(text: string): string {
  const escape = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'))
    .replace(/[!'()*]/g, escape)
    .replaceAll('%20', '+');
}

/** The forms of `--data-urlencode`: content, =content, name=content, @file and name@file. */
function encodedPieces(value: string): Piece[] {
  const split = value.includes('=') ? value.indexOf('=') : value.indexOf('@');
  const prefix = split > 0 ? `${value.slice(0, split)}=` : '';
  const content = value.slice(split + 1);
  if (value[split] === '@') return [prefix, { encoded: { file: content } }];
  return [prefix, VARIABLE_MARK.test(content) ? { encoded: content } : urlEncode(content)];
}

function piecesOf({ name, value }: Argument): Piece[] {
  if (name === 'url-query' && value.startsWith('+')) return [value.slice(1)];
  if (name === 'data-urlencode' || name === 'url-query') return encodedPieces(value);
  if (name === 'data-raw' || !value.startsWith('@')) return [value];
  return [{ file: value.slice(1), dropsNewlines: name === 'data' || name === 'data-ascii' }];
}

/** Joins neighbouring texts, and drops empty ones. */
export function mergePieces(pieces: Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof last === 'string' && typeof piece === 'string') merged[merged.length - 1] = last + piece;
    else if (piece !== '') merged.push(piece);
  }
  return merged;
}

/** Several data options are joined by "&", except those of `--json`. */
export function joinData(options: Argument[]): Piece[] {
  return mergePieces(
    options.flatMap((option, index) => [index > 0 && option.name !== 'json' ? '&' : '', ...piecesOf(option)]),
  );
}

/** `name=text`, `name=@file` to upload, or `name=<file` for its text, then any `;type=` and `;filename=`. */
export function readFormField({ name: option, value: source }: Argument): FormField {
  const split = source.indexOf('=');
  if (split < 0) throw new OperationError(`The form field ${quote(showVariables(source))} must read like name=value.`);
  const name = source.slice(0, split);
  if (option === 'form-string') return { name, value: source.slice(split + 1) };

  const unquote = (text: string) => (/^".*"$/s.test(text) ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text);
  const [content = '', ...extras] = source.slice(split + 1).split(/; ?(?=type=|filename=)/);
  const extra = (key: string) => extras.find((part) => part.startsWith(key))?.slice(key.length);
  const [type, given] = [extra('type='), extra('filename=')];
  const fileName = given && unquote(given);
  if (!/^[@<]/.test(content)) return { name, value: unquote(content), fileName, type };

  const file = unquote(content.slice(1));
  const isUpload = content.startsWith('@');
  return { name, value: { file }, fileName: fileName ?? (isUpload ? file.split(/[/\\]/).at(-1) : undefined), type };
}
