export interface Lines {
  lines: string[];
  /** The first line ending in the text, or LF where there is none. */
  ending: string;
  hasFinalNewline: boolean;
  /** Whether the text uses more than one kind of line ending, which joining makes alike. */
  isMixed: boolean;
}

const OTHER_ENDING: Record<string, RegExp> = { '\n': /\r/, '\r': /\n/, '\r\n': /\r(?!\n)|(?<!\r)\n/ };

/** The first line ending in a text, or LF where there is none. */
export function firstEnding(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The line ending at the end of a text, or nothing. */
export function finalEnding(text: string): string {
  return text.endsWith('\r\n') ? '\r\n' : text.endsWith('\n') || text.endsWith('\r') ? text.slice(-1) : '';
}

/** Passes up to `most` lines, and says how many they were and where they end. */
export function passLines(text: string, most = Infinity): { count: number; end: number } {
  const ending = /\r\n?|\n/g;
  const hasCr = text.includes('\r');
  let [count, end] = [0, 0];
  for (; count < most && end < text.length; count++) {
    end = (hasCr ? ending.test(text) && ending.lastIndex : text.indexOf('\n', end) + 1) || text.length;
  }
  return { count, end };
}

/** Empty text has no lines, and a final newline starts none. */
export function splitLines(text: string): Lines {
  const ending = firstEnding(text);
  const isMixed = OTHER_ENDING[ending]?.test(text) ?? false;
  const lines = text.split(isMixed ? /\r\n?|\n/ : ending);
  const endsEmpty = lines.at(-1) === '';
  if (endsEmpty) lines.pop();
  return { lines, ending, hasFinalNewline: endsEmpty && text !== '', isMixed };
}

export function joinLines({ lines, ending, hasFinalNewline }: Omit<Lines, 'isMixed'>): string {
  return lines.join(ending) + (hasFinalNewline && lines.length > 0 ? ending : '');
}

/** Lines at the even places and each one's own ending at the odd places, so that joining gives the text back. */
export function splitKeepingEndings(text: string): string[] {
  const parts = text.split(/(\r\n?|\n)/);
  if (parts.at(-1) === '') parts.pop();
  return parts;
}

/** Changes each line, and leaves every line ending as it is. */
export function mapLines(text: string, change: (line: string, index: number) => string): string {
  if (!text.includes('\r')) {
    const split = splitLines(text);
    return joinLines({ ...split, lines: split.lines.map(change) });
  }
  return splitKeepingEndings(text)
    .map((part, index) => (index % 2 === 0 ? change(part, index / 2) : part))
    .join('');
}
