import { OperationError } from '~/engine/errors';
import { readJson } from '../json/read';

/** The start of a text, prepared once for every format to make its claim on. */
export interface Probe {
  head: string;
  /** The head is the whole text. */
  isWhole: boolean;
  /** The first lines that are neither blank nor a comment, trimmed. */
  lines: string[];
  /** The same lines as they stand. */
  rawLines: string[];
  first: string;
  /** The text has a second line, be it a comment. */
  isMultiline: boolean;
  /** The first line is JSON, and the second opens as JSON does. */
  opensAsJsonLines: boolean;
  /** It opens with `[section]` or `name=value`, as TOML, INI and .env all do. */
  opensAsSettings: boolean;
}

const SAMPLE_UNITS = 100_000;
const SAMPLE_LINES = 100;

export const SECTION = /^\[\[?[^[\]{},]+\]\]?\s*([#;].*)?$/;
export const ASSIGNMENT = /^(export\s+)?[\p{L}\w"'][\p{L}\w."' [\]-]*=/u;

/** The line of the first fault, or 0 if there is none. */
export function faultLine(read: () => unknown): number {
  try {
    read();
    return 0;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return error.line ?? 1;
  }
}

export const isJson = (text: string) => faultLine(() => readJson(text)) === 0;

export function probeText(text: string): Probe {
  const head = text.slice(0, SAMPLE_UNITS);
  const rawLines = head
    .split(/\r\n?|\n/, SAMPLE_LINES * 10)
    .filter((line) => !/^\s*(#|$)|^;[^;]*$/.test(line))
    .slice(0, SAMPLE_LINES);
  const lines = rawLines.map((line) => line.trim().slice(0, 1000));
  const [first = '', second = ''] = lines;
  const opensAsJsonLines = /^[[{]/.test(second) && isJson(rawLines[0] ?? '');
  const opensWithSection = SECTION.test(first) && !opensAsJsonLines && !/^\[\[?["'\d-]/.test(first);
  return {
    head,
    isWhole: head.length === text.length,
    lines,
    rawLines,
    first,
    isMultiline: /[\r\n]/.test(head.trim()),
    opensAsJsonLines,
    opensAsSettings: opensWithSection || ASSIGNMENT.test(first),
  };
}

/** Without sections or quoted values, settings may be Java's, which reads backslashes and `#` in its own way. */
export function mayBeProperties({ lines }: Probe): boolean {
  return !lines.some((line) => SECTION.test(line) || /^[^=]*=\s*["']/.test(line));
}

/** One line of `name=value` may be a padded Base64 word, or code. */
export function isSureOfSettings({ isMultiline, head }: Probe): boolean {
  return isMultiline || /^[A-Z_]+=[^=\s]/.test(head);
}
