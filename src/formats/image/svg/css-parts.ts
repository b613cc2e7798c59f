import { tokenizer, TokenType } from '@csstools/css-tokenizer';
import { OperationError } from '~/engine/errors';

/** A component value (CSS Syntax 3, section 5): a token, or a function or block with what it holds. */
export interface Part {
  /** The token, or the opening one: `red`, `rgb(`, `{`. Any white space is one space. */
  text: string;
  inner?: Part[];
}

export interface Declaration {
  /** In lower case, unless it is a custom property. */
  name: string;
  value: string;
  isImportant: boolean;
}

const MOST_NESTED = 100;
const closerOf = (opener: string) => (opener === '{' ? '}' : opener === '[' ? ']' : ')');
const OPENERS = new Set([TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly]);
const SKIPPED = new Set([TokenType.Comment, TokenType.CDO, TokenType.CDC, TokenType.EOF]);

export function readParts(css: string): Part[] {
  const tokens = tokenizer({ css });
  const top: Part[] = [];
  const open: Part[] = [];
  while (!tokens.endOfFile()) {
    const [type, text] = tokens.nextToken();
    const block = open.at(-1);
    if (SKIPPED.has(type)) continue;
    if (block && text === closerOf(block.text)) {
      open.pop();
      continue;
    }
    const part: Part = OPENERS.has(type) ? { text, inner: [] } : { text: type === TokenType.Whitespace ? ' ' : text };
    (block?.inner ?? top).push(part);
    if (part.inner && open.push(part) > MOST_NESTED) {
      throw new OperationError(`The SVG’s CSS is nested over ${MOST_NESTED} levels deep.`);
    }
  }
  return top;
}

export const enclose = (opener: string, inner: string) => opener + inner + closerOf(opener);

export function writeParts(parts: readonly Part[]): string {
  return parts.map(({ text, inner }) => (inner ? enclose(text, writeParts(inner)) : text)).join('');
}

export function splitParts(parts: readonly Part[], mark: string): Part[][] {
  const groups: Part[][] = [[]];
  for (const part of parts) {
    if (part.text === mark) groups.push([]);
    else groups.at(-1)?.push(part);
  }
  return groups;
}

/** The items of a list with commas or spaces between them, as text. */
export function listItems(parts: readonly Part[], mark: ',' | ' '): string[] {
  return splitParts(parts, mark)
    .map((item) => writeParts(item).trim())
    .filter(Boolean);
}

export function toDeclaration(statement: readonly Part[]): Declaration | undefined {
  const [, name, rest] = /^\s*([^\s:]+)\s*:(.*)$/s.exec(writeParts(statement)) ?? [];
  if (name === undefined || rest === undefined) return undefined;
  const value = rest.trim().replace(/! ?important$/i, '');
  return {
    name: name.startsWith('--') ? name : name.toLowerCase(),
    value: value.trim(),
    isImportant: value !== rest.trim(),
  };
}

/** Of a `style` attribute. */
export function readDeclarations(style: string): Declaration[] {
  if (style === '') return [];
  return splitParts(readParts(style), ';').flatMap((statement) => toDeclaration(statement) ?? []);
}
