// Which lines start an entry. The answer depends on a line, the one before it and the layout, and on nothing else, so
// reading can begin anywhere in a file.
import { readAccess } from './access';
import type { Head, Layout, LogFormat } from './head';
import { readJson } from './json';
import { readLogfmt } from './logfmt';
import { readSyslog } from './syslog';
import { readText } from './text';
import { UNWRAP, type Unwrapped, withoutEscapes } from './wrappers';

type Reader = (line: string, layout: Layout) => Head | undefined;

const READERS: Record<LogFormat, Reader> = {
  json: readJson,
  logfmt: readLogfmt,
  access: readAccess,
  syslog: readSyslog,
  text: readText,
};
const IN_TURN = Object.values(READERS);

/** What stack traces are made of, in Java, Python, Node, Go, .NET and PHP. */
const TRACE =
  /^(?:\s|$|[}\])][,;)]*$|Caused by:|Traceback \(most|During handling of|The above exception|goroutine \d+ \[|created by |--- End of |Stack trace:|#\d+ |(?:[\w$]+\.)+[\w$]*(?:Exception|Error|Throwable)(?::|$)|[\w./*()[\]-]{1,200}\.\w+\(.{0,400}\)$)/;
/** The line that ends a Python traceback. */
const RAISED = /^[\w.]+(?:Error|Exception|Warning|Interrupt|Exit|Iteration|Exist|Found|Timeout)(?::|$)/;
/** java.util.logging writes the time and the method on one line, and the level and the message on the next. */
export const JAVA_HEADER = /^[A-Z][a-z]{2} \d\d?, \d{4} \d\d?:\d\d:\d\d\s[AP]M [\w.$]+(?: [\w$<>]+)?$/;

export const isTraceLine = (text: string) => TRACE.test(text);

export function readHead(text: string, layout: Layout): Head | undefined {
  const code = text.charCodeAt(0);
  if (!(code > 0x20)) return layout.format === 'json' ? readJson(text.trimStart(), layout) : undefined;
  if (layout.isChosen) return READERS[layout.format](text, layout);
  // Text would take the time of a line in any other format, so it is always tried last.
  const own = layout.format === 'text' ? undefined : READERS[layout.format](text, layout);
  if (own) return own;
  for (const read of IN_TURN) {
    const head = read(text, layout);
    // A payload inside a message is no entry.
    if (head && (head.stamp || head.level || !layout.joinsAll)) return head;
  }
  return undefined;
}

export function unwrap(raw: string, { wrapper, indent }: Pick<Layout, 'wrapper' | 'indent'>): Unwrapped {
  const whole = indent && raw.startsWith(indent) ? raw.slice(indent.length) : raw;
  const line = (wrapper && UNWRAP[wrapper](whole)) || { text: whole };
  line.text = withoutEscapes(line.text);
  return line;
}

export function startsEntry(line: Unwrapped, head: Head | undefined, before: Unwrapped, layout: Layout): boolean {
  if (line.source !== before.source) return line.source !== undefined || line.text !== '';
  if (before.isPartial) return false;
  if (head) return head.stamp !== undefined || !JAVA_HEADER.test(before.text);
  if (line.isPartial) return true;
  return !layout.joinsAll && !isTraceLine(line.text) && !(/^\s/.test(before.text) && RAISED.test(line.text));
}

/** Calls back with each line of a text, without its ending, and the offset after that ending. */
export function forEachLine(text: string, visit: (line: string, next: number) => void): void {
  let carriageReturn = text.indexOf('\r');
  let lineFeed = text.indexOf('\n');
  for (let start = 0; start < text.length;) {
    if (carriageReturn !== -1 && carriageReturn < start) carriageReturn = text.indexOf('\r', start);
    if (lineFeed !== -1 && lineFeed < start) lineFeed = text.indexOf('\n', start);
    const limit = lineFeed === -1 ? text.length : lineFeed;
    const end = carriageReturn !== -1 && carriageReturn < limit ? carriageReturn : limit;
    const next = Math.min(text.length, end + (end + 1 === lineFeed ? 2 : 1));
    visit(text.slice(start, end), next);
    start = next;
  }
}
