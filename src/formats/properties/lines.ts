// The logical lines of java.util.Properties.load.

export interface LogicalLine {
  /** With its escapes, but without its margin and the backslashes that continue it. */
  text: string;
  /** The line that it starts on. */
  line: number;
  /** The comments since the last line. */
  comments: number;
  isContinued: boolean;
}

function continues(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === '\\') start--;
  return (text.length - start) % 2 === 1;
}

/** The last line may have no text, and only comments. */
export function* logicalLines(source: string): Generator<LogicalLine, void> {
  const blank = { text: '', line: 1, comments: 0, isContinued: false };
  let current = { ...blank };
  for (const [index, raw] of source.split(/\r\n?|\n/).entries()) {
    const text = raw.replace(/^[ \t\f]+/, '');
    if (current.text === '') {
      if (/^[#!]/.test(text)) current.comments++;
      if (/^([#!]|$)/.test(text)) continue;
      current.line = index + 1;
    }
    if (continues(text)) {
      current.text += text.slice(0, -1);
      current.isContinued = true;
    } else {
      yield { ...current, text: current.text + text };
      current = { ...blank };
    }
  }
  yield current;
}

/** The key ends at the first "=", ":" or space that is not escaped. Both parts keep their escapes. */
export function splitLine(text: string): { key: string; separator: string; value: string } {
  let end = 0;
  while (end < text.length && !'=: \t\f'.includes(text.charAt(end))) end += text[end] === '\\' ? 2 : 1;
  const rest = text.slice(end);
  const [gap = '', separator = ''] = /^[ \t\f]*([=:]?)[ \t\f]*/.exec(rest) ?? [];
  return { key: text.slice(0, end), separator, value: rest.slice(gap.length) };
}
