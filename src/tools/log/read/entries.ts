import type { Context } from '~/engine/context';
import { formatCount } from '~/engine/wording';
import type { Body, Head, Layout } from './head';
import { JAVA_HEADER, readHead, startsEntry, unwrap } from './lines';
import type { Stamp } from './stamps';
import type { Unwrapped } from './wrappers';

/** An entry is held whole, so one that runs on past this many characters is cut between two lines. */
export const ENTRY_LENGTH = 1_000_000;

export interface Entry {
  first: Unwrapped;
  /** Absent where the first line has no known form. */
  head: Head | undefined;
  /** The lines that continue it. */
  more: string[];
  /** How many lines of the file it takes. */
  lineCount: number;
}

/** A runtime's time has a zone and a year, which the program's own may lack. */
export const stampOf = ({ first, head }: Entry): Stamp | undefined => first.stamp ?? head?.stamp;

export function bodyOf({ first, head, more }: Entry): Body {
  const { message, fields } = head?.body() ?? { message: first.text, fields: [] };
  if (first.stamp && head?.stamp) fields.push(['loggedAt', JSON.stringify(head.stamp.text)]);
  // Blank lines at the end only part two entries.
  const filled = more.findLastIndex((line) => line.trim() !== '') + 1;
  return {
    message: filled > 0 ? `${message}\n${more.slice(0, filled).join('\n')}` : message,
    fields: first.fields ? [...fields, ...first.fields()] : fields,
  };
}

/** Reads the heads that take more than a line. */
function completed(entry: Entry, layout: Layout): Entry {
  const { first, head, more } = entry;
  if (more.length === 0) return entry;
  if (first.text === '{' && !head) {
    const whole = readHead(`{${more.map((line) => line.trim()).join(' ')}`, layout);
    return whole ? { ...entry, head: whole, more: [] } : entry;
  }
  const second = head && !head.level && JAVA_HEADER.test(first.text) ? readHead(more[0] ?? '', layout) : undefined;
  if (!head || !second) return entry;
  const body = (): Body => ({ ...second.body(), fields: [['logger', JSON.stringify(head.body().message)]] });
  return { ...entry, head: { ...head, level: second.level, body }, more: more.slice(1) };
}

/** Gathers lines into entries. */
export class EntryReader {
  #open: Entry | undefined;
  #before: Unwrapped = { text: '' };
  #length = 0;
  #hasEscapes = false;

  constructor(
    private readonly layout: Layout,
    private readonly warn: Context['warn'],
  ) {}

  /** Gives the entry before this line, if the line starts another. */
  push(raw: string): Entry | undefined {
    const { layout } = this;
    const [open, before, line] = [this.#open, this.#before, unwrap(raw, layout)];
    const head = readHead(line.text, layout);
    this.#before = line;
    if (!this.#hasEscapes && (raw.includes('\x1b[') || (layout.wrapper === 'docker' && raw.includes('\\u001b[')))) {
      this.#hasEscapes = true;
      this.warn('Colour codes were left out of the messages.');
    }

    if (open && !startsEntry(line, head, before, layout)) {
      if ((this.#length += raw.length + 1) <= ENTRY_LENGTH) return void this.#extend(open, line, before);
      this.warn(`An entry runs on for over ${formatCount(ENTRY_LENGTH)} characters, and was cut into several.`);
    }
    this.#open = { first: line, head, more: [], lineCount: 1 };
    this.#length = raw.length;
    return open && this.#close(open);
  }

  /** Gives the last entry. */
  end(): Entry | undefined {
    const open = this.#open;
    this.#open = undefined;
    return open && this.#close(open);
  }

  #close(open: Entry): Entry {
    const entry = completed(open, this.layout);
    if (!entry.head && this.layout.format === 'json' && entry.first.text.startsWith('{')) {
      this.warn('Some lines start as JSON but are not valid. They were kept as plain messages.');
    }
    return entry;
  }

  #extend(open: Entry, line: Unwrapped, before: Unwrapped): void {
    open.lineCount++;
    if (!before.isPartial) open.more.push(line.text);
    else if (open.more.length > 0) open.more.push(open.more.pop() + line.text);
    else {
      open.first = { ...open.first, text: open.first.text + line.text };
      open.head = readHead(open.first.text, this.layout);
    }
  }
}
