import type { MarkdownIt } from 'markdown-it';

// Section 6.5 of the GFM specification: one tilde or two strike text through, and more do not. markdown-it knows only pairs.

const TILDE = 0x7e;
/** A marker of its own, so that one tilde is never closed by two. */
const SINGLE = -TILDE;

export function tildes(parser: MarkdownIt): void {
  parser.inline.ruler.before('strikethrough', 'tildes', (state, isSilent) => {
    if (isSilent || state.src.charCodeAt(state.pos) !== TILDE) return false;
    const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
    if (length === 2) return false;

    state.push('text', '', 0).content = '~'.repeat(length);
    const token = state.tokens.length - 1;
    if (length === 1) state.delimiters.push({ marker: SINGLE, length: 0, token, end: -1, open, close });
    state.pos += length;
    return true;
  });

  // Once they are paired, markdown-it's own rule makes the tags.
  parser.inline.ruler2.before('strikethrough', 'tildes', (state) => {
    for (const delimiters of [state.delimiters, ...state.tokens_meta.map((meta) => meta?.delimiters ?? [])]) {
      for (const delimiter of delimiters) if (delimiter.marker === SINGLE) delimiter.marker = TILDE;
    }
  });
}
