import { tokenize, TokenType } from '@csstools/css-tokenizer';

export interface Declaration {
  /** In lower case, unless it is a custom property. */
  property: string;
  value: string;
  isImportant: boolean;
}

const OPENING: string[] = [TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly];
const CLOSING: string[] = [TokenType.CloseParen, TokenType.CloseSquare, TokenType.CloseCurly];

/** Cuts at the semicolons that are not in a string, an address, a comment or brackets. */
function split(style: string): string[] {
  if (!/["'([{\\/]/.test(style)) return style.split(';');
  const parts: string[] = [];
  let [part, depth] = ['', 0];
  for (const [type, text] of tokenize({ css: style })) {
    if (OPENING.includes(type)) depth++;
    else if (CLOSING.includes(type) && depth > 0) depth--;
    if (type === TokenType.Semicolon && depth === 0) {
      parts.push(part);
      part = '';
    } else part += type === TokenType.Comment || type === TokenType.Whitespace ? ' ' : text;
  }
  return [...parts, part];
}

/** What a `style` attribute declares, and the parts of it that a browser would skip. */
export function readDeclarations(style: string): { declarations: Declaration[]; skipped: string[] } {
  const declarations: Declaration[] = [];
  const skipped: string[] = [];
  for (const part of split(style).map((each) => each.trim())) {
    const [, name, written = ''] = /^([-\w\u0080-\uffff]+)\s*:([^]*)$/.exec(part) ?? [];
    const bare = written.replace(/!\s*important$/i, '');
    const value = bare.trim().replace(/[\r\n]\s*/g, ' ');
    const isImportant = bare !== written;
    if (name?.startsWith('--')) declarations.push({ property: name, value, isImportant });
    else if (name && value) declarations.push({ property: name.toLowerCase(), value, isImportant });
    else if (part !== '') skipped.push(part);
  }
  return { declarations, skipped };
}
