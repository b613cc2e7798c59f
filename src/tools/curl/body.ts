import type { Argument } from './arguments';
import type { Command } from '~/formats/shell/scanner';
import { VARIABLE_MARK } from '~/formats/shell/variables';

/** Text, which may name variables, or something that the code works out when it runs. */
export type Piece = string | { file: string; dropsNewlines?: boolean } | { encoded: Piece };

/** As curl does it: all but letters, digits and `-._~`, with a plus for a space. */
export function urlEncode(text: string): string {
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

/** Puts what the command line gives as standard input in the place of the file "-". */
export function withInput(piece: Piece, input: Command['input']): Piece {
  if (typeof piece === 'string' || input === undefined) return piece;
  if ('encoded' in piece) {
    const content = withInput(piece.encoded, input);
    return typeof content === 'string' && !VARIABLE_MARK.test(content) ? urlEncode(content) : { encoded: content };
  }
  if (piece.file !== '-') return piece;
  if (typeof input !== 'string') return { ...piece, ...input };
  return piece.dropsNewlines ? input.replace(/[\r\n]/g, '') : input;
}

/** The path, if the pieces are one file as it stands. */
export function wholeFileOf([only, ...others]: Piece[]): string | undefined {
  return others.length === 0 && typeof only === 'object' && 'file' in only && !only.dropsNewlines
    ? only.file
    : undefined;
}
