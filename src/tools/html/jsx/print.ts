// Prettier takes seconds on a page, and cannot be told which spaces show.
import type { Prop } from './props';
import type { Child, Tag } from './tree';

const WIDTH = 80;
const INDENT = '  ';
/** JSX drops the space at either end of a line, and joins lines of text with one. */
const SPACE = '{" "}';

const inline = (prop: Prop) => (typeof prop === 'string' ? prop : `style={{ ${prop.style.join(', ')} }}`);
const opening = ({ name, props }: Tag) => `<${[name, ...props.map(inline)].join(' ')}`;

/** The child as one line, if it fits and reads well so. */
function oneLine(child: Child, room: number): string | undefined {
  if (child.kind === 'space') return ' ';
  let line = child.kind === 'tag' ? opening(child) : child.text;
  if (child.kind === 'tag' && child.name !== '' && child.children.length === 0) line += ' />';
  else if (child.kind === 'tag') {
    const hasWords = child.children.some(({ kind }) => kind === 'word');
    if (child.children.length > 1 && (!hasWords || child.name === '')) return undefined;
    line += '>';
    for (const inner of child.children) {
      const text = line.length < room ? oneLine(inner, room - line.length) : undefined;
      if (text === undefined) return undefined;
      line += text;
    }
    line += `</${child.name}>`;
  }
  return line.length <= room && !line.includes('\n') ? line : undefined;
}

function printTag(tag: Tag, indent: string, lines: string[]): void {
  const isEmpty = tag.children.length === 0;
  const start = opening(tag) + (isEmpty ? ' />' : '>');
  const isLoneText = tag.props.length === 1 && typeof tag.props[0] === 'string';
  if (indent.length + start.length <= WIDTH || tag.props.length === 0 || isLoneText) lines.push(indent + start);
  else {
    const deeper = indent + INDENT;
    lines.push(`${indent}<${tag.name}`);
    for (const prop of tag.props) {
      if (typeof prop === 'string' || deeper.length + inline(prop).length <= WIDTH) lines.push(deeper + inline(prop));
      else lines.push(`${deeper}style={{`, ...prop.style.map((entry) => `${deeper}${INDENT}${entry},`), `${deeper}}}`);
    }
    lines.push(indent + (isEmpty ? '/>' : '>'));
  }
  if (isEmpty) return;
  printChildren(tag.children, indent + INDENT, lines);
  lines.push(`${indent}</${tag.name}>`);
}

/** Fills lines with words and the short tags among them. Tags with no text between them take a line each. */
function printChildren(children: Child[], indent: string, lines: string[]): void {
  const room = Math.max(WIDTH - indent.length, WIDTH / 2);
  let line = '';
  let previous: Child | undefined;
  let hasSpace = false;
  function endLine(isSpaceImplied: boolean) {
    const space = hasSpace && !isSpaceImplied ? SPACE : '';
    if (line + space !== '') lines.push(indent + line + space);
    line = '';
  }

  for (const child of children) {
    if (child.kind === 'space') {
      hasSpace = true;
      continue;
    }
    const text = child.kind === 'tag' ? oneLine(child, room) : child.text;
    const wordCount = Number(previous?.kind === 'word') + Number(child.kind === 'word');
    const isAfterBreak = previous?.kind === 'tag' && previous.name === 'br';
    const fits = text !== undefined && line.length + text.length < room;
    // Two words with no space between them would gain one from a new line.
    const mustJoin = wordCount === 2 && !hasSpace;
    if (mustJoin || (line !== '' && wordCount > 0 && fits && !isAfterBreak)) line += `${hasSpace ? ' ' : ''}${text}`;
    else {
      // A brace is written as an expression, beside which a line break is no space.
      endLine(wordCount === 2 && !line.endsWith('}') && !text?.startsWith('{'));
      if (text !== undefined) line = text;
      else if (child.kind === 'tag') {
        printTag(child, indent, lines);
        line = lines.pop()?.slice(indent.length) ?? '';
      }
    }
    [previous, hasSpace] = [child, false];
  }
  endLine(false);
}

/** One expression. Anything but a single tag needs a fragment around it. */
export function printJsx(children: Child[], depth: number): string {
  const isSingle = children.length === 1 && children[0]?.kind === 'tag';
  const lines: string[] = [];
  printChildren(isSingle ? children : [{ kind: 'tag', name: '', props: [], children }], INDENT.repeat(depth), lines);
  return lines.join('\n');
}
