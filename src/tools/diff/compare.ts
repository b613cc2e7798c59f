import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { readAs, toValue } from '~/engine/values';
import { formatCount } from '~/engine/wording';
import type { SettingsFormat } from '~/formats/data/read-settings';
import { type Change, findChanges } from './changes';

const MOST_BYTES = 50_000_000;
const MOST_LINES = 1_000_000;

export interface Leniency {
  ignoreWhitespace: boolean;
  ignoreCase: boolean;
}

export interface CompareOptions extends Leniency {
  formatJson: boolean;
  sortKeys: boolean;
  byMeaning: boolean;
  from: SettingsFormat | 'auto';
  /** The names of files, which may tell their formats. */
  oldName?: string;
  newName?: string;
}

/** Each line holds its own ending. As for `patch`, only a line feed ends one. */
export interface Comparison {
  oldText: string;
  newText: string;
  oldLines: string[];
  newLines: string[];
  changes: Change[];
}

function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    if (lines.push(text.slice(start, (start = text.indexOf('\n', start) + 1 || text.length))) > MOST_LINES) {
      throw new OperationError(`A text is over the limit of ${formatCount(MOST_LINES)} lines. Compare it in parts.`);
    }
  }
  return lines;
}

/** What is compared in place of a line or a word. */
export function keyOf(text: string, { ignoreWhitespace, ignoreCase }: Leniency): string {
  const kept = ignoreWhitespace ? text.replace(/\s+/g, '') : text;
  return ignoreCase ? kept.toLowerCase() : kept;
}

async function prepare(text: string, side: 'old' | 'new', options: CompareOptions, context: Context): Promise<string> {
  checkSize(text.length, MOST_BYTES, `The ${side} text`);
  if (text.includes('\0')) context.warn(`The ${side} text holds NUL characters, so it may be a binary file.`);
  if (!options.formatJson || options.byMeaning || text === '') return text;

  const { formatJson } = await import('~/formats/json/format');
  try {
    const bytes = await readAs('utf8', toValue(text), context);
    const data = await formatJson(bytes, { indent: '  ', sortKeys: options.sortKeys }, context);
    return `${await readAs('text', { data, format: 'json' })}\n`;
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    throw new OperationError(`The ${side} text is not JSON. ${error.message}`, {
      line: error.line,
      column: error.column,
      option: side === 'new' ? 'against' : undefined,
      fixes: [{ label: 'Compare as plain text', config: { formatJson: false } }],
    });
  }
}

export async function compareTexts(
  older: string,
  newer: string,
  options: CompareOptions,
  context: Context,
): Promise<Comparison> {
  let oldText = await prepare(older, 'old', options, context);
  let newText = await prepare(newer, 'new', options, context);
  if (options.byMeaning) {
    const { layOutAlike } = await import('./meaning');
    const { oldName, newName, from } = options;
    [oldText, newText] = await layOutAlike(
      { text: older, fileName: oldName },
      { text: newer, fileName: newName },
      from,
      context,
    );
  }
  const oldLines = linesOf(oldText);
  const newLines = linesOf(newText);

  // When neither text ends with a newline, a last line that gains a line after it has not itself changed.
  const areBothOpen = !oldText.endsWith('\n') && !newText.endsWith('\n');
  const longer = oldLines.length > newLines.length ? oldLines : newLines;
  const ending = longer[0]?.endsWith('\r\n') ? '\r\n' : '\n';
  function keysOf(lines: string[]): string[] {
    const closed = areBothOpen && lines.length > 0 ? lines.with(-1, `${lines.at(-1)}${ending}`) : lines;
    return options.ignoreCase || options.ignoreWhitespace ? closed.map((line) => keyOf(line, options)) : closed;
  }

  const { changes, isCoarse } = findChanges(keysOf(oldLines), keysOf(newLines));
  if (isCoarse) {
    context.warn(
      'The texts are too unlike for the shortest diff. This coarser one is correct, but may mark lines that did not change.',
    );
  }
  return { oldText, newText, oldLines, newLines, changes };
}
