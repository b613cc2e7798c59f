import { checkSize } from '~/engine/limits';
import { PositionCounter } from '~/engine/position';
import type { OutputKind } from '../options';

/** Elements can hold one another, so a result can be far larger than its document. */
const MOST_RESULT_BYTES = 200_000_000;

export interface Span {
  from: number;
  to: number;
}

export interface Match {
  /** An element with its tags. For an attribute or a text, its value. */
  markup: string;
  text(): string;
  /** Absent for what the parser added, such as a `<tbody>`. */
  span?: Span;
}

/** Nodes in document order, made as they are asked for, or the value of an expression such as `count(…)`. */
export type Answer =
  { count: number; matches(): Iterable<Match> } | { type: 'string' | 'number' | 'boolean'; value: string };

/** Gives the line of each offset. It is quick for offsets in order. */
export function createLineFinder(source: string): (offset: number) => number {
  let counter = new PositionCounter();
  let passed = 0;
  return (offset) => {
    if (offset < passed) counter.line -= new PositionCounter().pass(source.slice(offset, passed)).line - 1;
    else counter = counter.pass(source.slice(passed, offset));
    passed = offset;
    return counter.line;
  };
}

export const onOneLine = (text: string) => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

export function writeAnswer(answer: Answer, source: string, output: OutputKind): string {
  if ('value' in answer) {
    const isLiteral = answer.type !== 'string' && !/NaN|Infinity/.test(answer.value);
    return output === 'json' && !isLiteral ? JSON.stringify(answer.value) : answer.value;
  }

  const lineAt = createLineFinder(source);
  const parts: string[] = [];
  let size = 0;
  for (const match of answer.matches()) {
    const { markup, span } = match;
    const part =
      output === 'json'
        ? JSON.stringify({ line: span ? lineAt(span.from) : null, markup, text: match.text() })
        : output === 'text'
          ? onOneLine(match.text())
          : markup;
    checkSize((size += part.length + 1), MOST_RESULT_BYTES, 'The result');
    parts.push(part);
  }
  if (output !== 'json') return parts.join('\n');
  return parts.length === 0 ? '[]' : `[\n  ${parts.join(',\n  ')}\n]`;
}
