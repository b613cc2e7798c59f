import { forEachGrapheme } from '~/formats/text/grapheme-clusters';
import type { Vocabulary } from './vocabulary';

/** A text's tokens in spans of whole characters. A span is one token, unless a token ends inside a character. */
export interface Spans {
  ids: Uint32Array;
  /** Where each span ends, in the text and in `ids`. */
  textEnds: Uint32Array;
  idEnds: Uint32Array;
  characters: number;
}

interface Piece {
  ids: number[];
  textEnds: number[];
  idEnds: number[];
  characters: number;
}

/**
 * Places where both encodings always start a token, and where cutting leaves the tokens before unchanged: at the
 * start of a line that begins with neither space nor a slash, and before the space between two sentences.
 */
const SAFE_CUT = /(?<=\n)(?=[^\p{White_Space}/])|(?<=[a-z]\.)(?= [A-Za-z])/u;

function utf8Size(text: string, start: number, end: number): number {
  let size = 0;
  for (let offset = start; offset < end; offset++) {
    const code = text.codePointAt(offset) ?? 0;
    size += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code > 0xffff) offset++;
  }
  return size;
}

function splitPiece(text: string, vocabulary: Vocabulary): Piece {
  const piece: Piece = { ids: vocabulary.encode(text), textEnds: [], idEnds: [], characters: 0 };
  let [textBytes, tokenBytes, taken] = [0, 0, 0];
  forEachGrapheme(text, (start, end) => {
    piece.characters++;
    textBytes += utf8Size(text, start, end);
    while (tokenBytes < textBytes && taken < piece.ids.length) tokenBytes += vocabulary.sizeOf(piece.ids[taken++] ?? 0);
    if (tokenBytes !== textBytes) return;
    piece.textEnds.push(end);
    piece.idEnds.push(taken);
  });
  return piece;
}

/** Gives a function that remembers its last text piece by piece, so that an edit costs only the pieces it touches. */
export function createSplitter(vocabulary: Vocabulary): (text: string) => Spans {
  let known = new Map<string, Piece>();

  return (text) => {
    const kept = new Map<string, Piece>();
    const pieces = text.split(SAFE_CUT).map((part) => {
      const piece = known.get(part) ?? kept.get(part) ?? splitPiece(part, vocabulary);
      kept.set(part, piece);
      return piece;
    });
    known = kept;

    const total = (count: (piece: Piece) => number) => pieces.reduce((sum, piece) => sum + count(piece), 0);
    const ids = new Uint32Array(total((piece) => piece.ids.length));
    const textEnds = new Uint32Array(total((piece) => piece.textEnds.length));
    const idEnds = new Uint32Array(textEnds.length);
    let [textStart, idStart, span] = [0, 0, 0];
    for (const piece of pieces) {
      ids.set(piece.ids, idStart);
      piece.textEnds.forEach((end, index) => {
        textEnds[span] = textStart + end;
        idEnds[span++] = idStart + (piece.idEnds[index] ?? 0);
      });
      textStart += piece.textEnds.at(-1) ?? 0;
      idStart += piece.ids.length;
    }
    return { ids, textEnds, idEnds, characters: total((piece) => piece.characters) };
  };
}
