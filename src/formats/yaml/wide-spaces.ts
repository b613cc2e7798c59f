// Text copied from a web page or a document is often indented with no-break spaces, which YAML takes for letters.
import { CST, Lexer } from 'yaml';

const WIDE = /[^\P{Zs} ]/gu;
/** A line's margin, its dashes, and its key with the space after the colon. */
const LAYOUT = /^[\p{Zs}-]*(?:(?<=\p{Zs}|^)[^\s:#"'-][^\s:]*:\p{Zs}+)?/gmu;
const OPENS_WIDE = /(?:^|\n) *(?:-|[^\s:]+:)?[^\P{Zs} ]/u;

/** Whether such a space stands where the layout needs a real one. Inside quotes or a `|` block it is content. */
function laysOutWithWideSpaces(text: string): boolean {
  let isLineStart = true;
  let isScalarText = false;
  let isBlock = false;
  for (const lexeme of new Lexer().lex(text)) {
    if (isScalarText) {
      if (!isBlock && OPENS_WIDE.test(isLineStart ? lexeme : `: ${lexeme}`)) return true;
      isLineStart = isBlock;
      isBlock = false;
    } else {
      const type = CST.tokenType(lexeme);
      if (type === 'block-scalar-header') isBlock = true;
      isLineStart = type === 'newline' || (isLineStart && /^(space|scalar|doc-mode)$/.test(type ?? ''));
    }
    isScalarText = lexeme === CST.SCALAR;
  }
  return false;
}

/** Puts real spaces in the layout, one for one, so that positions hold. */
export function mendWideSpaces(text: string, warn: (message: string) => void): string {
  if (!laysOutWithWideSpaces(text)) return text;
  warn('The YAML is laid out with no-break or other wide spaces, such as U+00A0. They were read as plain spaces.');
  const mend = (part: string) => part.replace(WIDE, ' ');
  return text.includes(' ') ? text.replace(LAYOUT, mend) : mend(text);
}
