import type { Context } from '~/engine/context';
import { compilePattern } from '~/engine/pattern';
import { segmentsFor, staysInLine } from '~/engine/patterns/by-line';
import { escapeRegex } from '~/engine/patterns/escape';
import { checkReplacement } from '~/engine/patterns/replacement';
import type { TextSource } from '~/engine/text-source';
import { expandEscapes } from '~/formats/text/field-escapes';
import { changeItems, type Items } from './items';
import { keepLines, selectLines } from './keep';

interface Filter {
  items: Items;
  pattern: string;
  invert: boolean;
  ignoreCase: boolean;
  regex: boolean;
  unicode: boolean;
}

interface Replacement {
  find: string;
  replace: string;
  regex: boolean;
  flags: string;
  escapes: boolean;
}

/** Searches a whole batch for a line that may match, which is quicker than testing each line where few do. */
function seekerOf(pattern: RegExp): ((batch: string, from: number) => number) | undefined {
  const anywhere = new RegExp(pattern, `${pattern.flags}gm`);
  // With the m flag, ^ and $ also match at U+2028, which a negative lookaround would turn into a missed line.
  if (!staysInLine(anywhere) || /\(\?<?!/.test(pattern.source)) return undefined;
  return (batch, from) => {
    anywhere.lastIndex = from;
    return anywhere.exec(batch)?.index ?? -1;
  };
}

export async function* filterLines(input: TextSource, options: Filter, warn: Context['warn']): AsyncIterable<string> {
  const { items, pattern, invert, ignoreCase, regex, unicode } = options;
  const compiled = compilePattern(
    regex ? pattern : escapeRegex(pattern),
    (ignoreCase ? 'i' : '') + (unicode ? 'u' : ''),
    {
      option: 'pattern',
      warn: regex ? warn : undefined,
      configOf: (pattern, flags) => ({
        pattern,
        ...(flags.includes('i') && { ignoreCase: true }),
        ...(flags.includes('u') && { unicode: true }),
      }),
    },
  );
  const matches = (line: string) => compiled.test(line);
  if (items !== 'lines') {
    yield changeItems(await input.whole(), items, (all) => all.filter((item) => matches(item) !== invert));
    return;
  }
  const seek = seekerOf(compiled);
  yield* keepLines(input, (batch) => selectLines(batch, matches, { invert, seek }));
}

async function* replaceMatches(input: TextSource, pattern: RegExp, replacement: string): AsyncIterable<string> {
  const quotesTheRest = /\$[`']/.test(replacement.replaceAll('$$', ''));
  let isDone = false;
  for await (const { text, gap } of segmentsFor(pattern, input, quotesTheRest)) {
    yield (isDone ? text : text.replace(pattern, replacement)) + gap;
    isDone ||= !pattern.global && gap !== '' && pattern.test(text);
  }
}

export async function* findReplace(
  input: TextSource,
  options: Replacement,
  warn: Context['warn'],
): AsyncIterable<string> {
  const { find, replace, regex, flags, escapes } = options;
  const literal = expandEscapes(find, escapes);
  const pattern = compilePattern(regex ? find : escapeRegex(literal), flags, {
    option: 'find',
    warn: regex ? warn : undefined,
    configOf: (find, flags) => ({ find, flags }),
  });
  if (find === '') {
    yield* input.batches();
    return;
  }
  const replacement = expandEscapes(replace, escapes);
  if (!regex) {
    const plain = replacement.split('$').join('$$');
    // Text that stops at its line's ending lies inside one batch.
    const isInBatch = pattern.global && !pattern.sticky && /^[^\r\n]*\r?\n?$/.test(literal);
    if (!isInBatch) {
      yield* replaceMatches(input, pattern, plain);
      return;
    }
    for await (const batch of input.batches()) yield batch.replace(pattern, plain);
    return;
  }

  checkReplacement(replace, pattern, 'replace', warn);
  const escape = escapes ? undefined : /(?<![\\:])\\[nrt]/.exec(replace)?.[0];
  if (escape)
    warn(`In the replacement, ${escape} is plain text.`, [{ label: 'Read escapes', config: { escapes: true } }]);
  yield* replaceMatches(input, pattern, replacement);
}
