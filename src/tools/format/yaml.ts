import { isAlias, isMap, isNode, isPair, isScalar, Lexer, parseAllDocuments } from 'yaml';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import type { Piece } from '~/engine/rewrite';
import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import { formatChecked, type Reading, withLineFeeds } from './format-checked';
import { MOST_CODE_BYTES } from './limits';
import { checkYamlDepth } from './nesting';
import { prettify, type Style } from './prettier';
import { type Span, spanAt } from './spans';
import { findTemplateTags, Masks } from './template-tags';

/** The failsafe schema leaves each scalar as its text. */
const OPTIONS = { schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false } as const;
/** Helm's way to write YAML at a fixed column. */
const WRITES_LINES = /\bn?indent[ (]+\d/;

interface Lexeme extends Span {
  kind: 'comment' | 'quoted' | 'plain' | 'block';
}

function lexemesOf(text: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let start = 0;
  let scalar: 'plain' | 'block' | undefined;
  let isAfterHeader = false;
  for (const token of new Lexer().lex(text)) {
    // The lexer announces a scalar, a document and the end of a flow with characters that are not in the text.
    if (!scalar && /^[\x02\x18\x1f]$/.test(token)) {
      if (token === '\x1f') scalar = isAfterHeader ? 'block' : 'plain';
      continue;
    }
    const kind = scalar ?? (token.startsWith('#') ? 'comment' : /^["']/.test(token) ? 'quoted' : undefined);
    if (kind) lexemes.push({ kind, start, end: start + token.length });
    isAfterHeader = !scalar && (isAfterHeader || /^[|>]/.test(token));
    scalar = undefined;
    start += token.length;
  }
  return lexemes;
}

/** Nodes with their tags and anchors, and then comments. Each entry at the top of a document is a part. */
export function readYaml(source: string): Reading {
  const pieces: Piece[] = [];
  const parts: Span[] = [];

  function visit(node: unknown, around: number): void {
    if (isPair(node)) return [node.key, node.value].forEach((member) => visit(member, around));
    if (!isNode(node)) return void pieces.push({ text: '', offset: around });
    const offset = node.range?.[0] ?? around;
    const add = (text: string) => pieces.push({ text, offset });
    if (node.tag) add(`!${node.tag}`);
    if (isAlias(node)) return void add(`*${node.source}`);
    if (node.anchor) add(`&${node.anchor}`);
    // Only a plain scalar can be a number, a date or null, so it is never the same as a quoted one.
    if (isScalar(node)) return void add(node.type === 'PLAIN' ? (node.source ?? '') : `"${node.source}"`);
    add(`${isMap(node) ? 'a mapping' : 'a list'} of ${node.items.length}`);
    for (const item of node.items) visit(item, offset);
  }

  for (const { contents, errors, range } of parseAllDocuments(source, { ...OPTIONS, prettyErrors: false })) {
    if (errors[0]) throw faultAt(source, errors[0].pos[0], `This is not valid YAML: ${errors[0].message}.`);
    if (!contents || (isScalar(contents) && contents.range[0] === contents.range[1] && !contents.tag)) continue;
    pieces.push({ text: '---', offset: range[0] });
    visit(contents, range[0]);
    const entries =
      isMap(contents) && !contents.flow
        ? contents.items.map(({ key, value }) => [key, value ?? key])
        : [[contents, contents]];
    for (const [first, last] of entries) {
      const [start, end] = [first?.range[0] ?? 0, last?.range[1] ?? 0];
      parts.push({ start, end: source[end - 1] === '\n' ? end - 1 : end });
    }
  }
  for (const { kind, start, end } of lexemesOf(source)) {
    if (kind === 'comment') pieces.push({ text: source.slice(start, end).trimEnd(), offset: start });
  }
  return { pieces, parts };
}

function isReadable(text: string): boolean {
  try {
    return readYaml(text) !== undefined;
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}

export async function formatYaml(input: string, style: Style, { warn }: Context): Promise<string> {
  const source = withLineFeeds(input);
  checkSize(source.length, MOST_CODE_BYTES);
  const allTags = findTemplateTags(source);
  if (allTags.length === 0) return formatChecked(source, await prettify(source, 'yaml', style), readYaml, warn);
  await checkYamlDepth(source);

  // Ansible and GitHub read the YAML first, so their tags are inside its text. Helm and Salt fill theirs in first.
  const lexemes = lexemesOf(source);
  const kindAt = (offset: number) => lexemes[spanAt(lexemes, offset)]?.kind;
  const live = allTags.filter(({ start }) => kindAt(start) !== 'comment');
  const isFilledFirst = live.some(({ start }) => !kindAt(start)) || !isReadable(source);

  const fixed = live.find(({ start, end }) => {
    const tag = source.slice(start, end);
    const startsLine = /(^|\n)[ \t]*$/.test(source.slice(Math.max(0, start - 200), start));
    return (
      WRITES_LINES.test(tag) || (isFilledFirst && (tag.includes('\n') || (startsLine && kindAt(start) !== 'block')))
    );
  });
  if (fixed) {
    const tag = quote(source.slice(fixed.start, fixed.end));
    const { line } = positionAt(source, fixed.start);
    warn(
      `Nothing was changed: the template tag ${tag} on line ${line} writes or chooses whole lines, so their indents must stay.`,
    );
    return input;
  }

  const masks = new Masks(source);
  function hide(text: string): string {
    const masked = masks.hide(
      text,
      findTemplateTags(text).filter(({ start, end }) => !text.slice(start, end).includes('\n')),
    );
    // The quotes around a tag suit what it holds, or what it will write.
    const quoted = lexemesOf(masked).filter(
      ({ kind, start, end }) => kind === 'quoted' && masks.isIn(masked.slice(start, end)),
    );
    return masks.hide(
      masked,
      quoted.flatMap((span) => (masked.slice(span.start, span.end).includes('\n') ? [] : [span])),
    );
  }
  function read(text: string): Reading {
    const { pieces, parts } = readYaml(isFilledFirst ? hide(text) : text);
    return { pieces: masks.showPieces(pieces), parts };
  }
  // What a tag writes may not be text that can be folded.
  const width = isFilledFirst ? Infinity : style.width;
  const formatted = await masks.through(hide(source), (masked) => prettify(masked, 'yaml', { ...style, width }));
  return formatChecked(source, formatted, read, warn);
}
