import { OperationError, toFailure } from '~/engine/errors';
import { declaredDelimiter, guessDelimiter } from '../csv/dialect';
import { Losses } from './losses';
import { readEnv } from '../env/read';
import { readJson } from '../json/read';
import { readToml } from '../toml/read';
import type { DataFormat } from './table';

export interface Guess {
  format: DataFormat;
  /** Set when another reading was as likely. */
  doubt?: string;
}

const SAMPLE_UNITS = 100_000;
const SAMPLE_LINES = 100;

const SECTION = /^\[\[?[^[\]{},]+\]\]?\s*([#;].*)?$/;
const ASSIGNMENT = /^(export\s+)?[\p{L}\w"'][\p{L}\w."' [\]-]*=/u;
const VARIABLE = /^(export\s+[\w.-]+|[A-Z_][A-Z\d_]*)=/;
const YAML_LINE = /^(---|%YAML|%TAG|[-?](\s|$)|("[^"]*"|'[^']*'|[^\s,;"][^,;\t]*):(\s|$))/;
const QUERY = /^(\S*\?)?[^\s=&,;]+=\S*$/;
const ONLY_IN_TOML = /^[ \t]*\[\[|=[ \t]*(\[|\{|"""|''')/m;

/** The line of the first fault, or 0 if there is none. */
function faultLine(read: () => unknown): number {
  try {
    read();
    return 0;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    return toFailure(error).line ?? 1;
  }
}

/** TOML, INI and .env all have lines of `name=value`, so only a parse tells them apart. */
function guessSettings(head: string, lines: string[], isWhole: boolean): Guess {
  const hasSections = lines.some((line) => SECTION.test(line));
  const looksLikeEnv = !hasSections && lines.every((line) => !ASSIGNMENT.test(line) || VARIABLE.test(line));
  if (looksLikeEnv) return { format: 'env' };

  const line = faultLine(() => readToml(head, new Losses()));
  const isCut = !isWhole && line >= head.split('\n').length - 1;
  if (line === 0 || isCut || ONLY_IN_TOML.test(head)) return { format: 'toml' };
  const isTight = !hasSections && lines.every((content) => !/^[^=]*\s=/.test(content));
  if (isTight && faultLine(() => readEnv(head, new Losses())) === 0) return { format: 'env' };

  const hasTomlText = lines.some((content) => /=\s"/.test(content));
  return {
    format: 'ini',
    doubt: hasTomlText ? `The input was read as INI, because line ${line} is not TOML.` : undefined,
  };
}

/** The format that a text is meant to be in, by its start. A text with a mistake still gets its format, and so its error. */
export function guessFormat(text: string): Guess | undefined {
  const head = text.slice(0, SAMPLE_UNITS);
  const isWhole = head.length === text.length;
  const all = head.split(/\r\n?|\n/, SAMPLE_LINES * 10).filter((line) => !/^\s*(#|$)|^;[^;]*$/.test(line));
  const lines = all.slice(0, SAMPLE_LINES).map((line) => line.trim().slice(0, 1000));
  const [first = '', second] = lines;
  const isJson = (source: string) => faultLine(() => readJson(source)) === 0;

  if (first.startsWith('<') && !first.startsWith('<<')) return { format: 'xml' };
  if (declaredDelimiter(head)) return { format: 'csv' };
  if (isWhole && isJson(head)) return { format: 'json' };
  const isJsonLine = second !== undefined && /^[[{]/.test(second) && isJson(all[0] ?? '');
  if (SECTION.test(first) && !isJsonLine && !/^\[\[?["'\d-]/.test(first)) return guessSettings(head, lines, isWhole);
  if (/^([[{]|\/[/*])/.test(first)) return { format: isJsonLine ? 'jsonl' : 'json' };
  if (second === undefined && QUERY.test(first) && /^[^=]*\?|^[^?]*&/.test(first)) return { format: 'query' };
  if (ASSIGNMENT.test(first)) return guessSettings(head, lines, isWhole);

  const margin = (all[0] ?? '').search(/\S/);
  const outer = lines.filter((_, index) => all[index]?.search(/\S/) === margin);
  const isYaml = YAML_LINE.test(first) && outer.filter((line) => YAML_LINE.test(line)).length * 2 >= outer.length;
  if (isYaml) return { format: 'yaml' };
  return guessDelimiter(head) && { format: 'csv' };
}
