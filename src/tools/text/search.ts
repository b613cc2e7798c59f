import type { Context } from '~/engine/context';
import { openPattern } from '~/engine/pattern';
import { segmentsFor, staysInLine } from '~/engine/patterns/by-line';
import { escapeRegex } from '~/engine/patterns/escape';
import type { Searcher } from '~/engine/patterns/searcher';
import type { Flavor } from '~/engine/steps';
import { mapBatches, textResult, type TextSource } from '~/engine/text-source';
import type { Output } from '~/engine/values';
import { expandEscapes } from '~/formats/text/field-escapes';
import { changeItems, type Items } from './items';
import { keepLines, selectLines } from './keep';
import { undecoded } from './undecoded';

interface Filter {
  items: Items;
  pattern: string;
  invert: boolean;
  ignoreCase: boolean;
  regex: boolean;
  unicode: boolean;
  flavor: Flavor;
}

interface Replacement {
  find: string;
  replace: string;
  regex: boolean;
  flags: string;
  escapes: boolean;
  flavor: Flavor;
}

/** Searches a whole batch for a line that may match, which is quicker than testing each line where few do. */
function seekerOf({ regexp: pattern }: Searcher): ((batch: string, from: number) => number) | undefined {
  if (!pattern) return undefined;
  const anywhere = new RegExp(pattern, `${pattern.flags}gm`);
  // With the m flag, ^ and $ also match at U+2028, which a negative lookaround would turn into a missed line.
  if (!staysInLine(anywhere) || /\(\?<?!/.test(pattern.source)) return undefined;
  return (batch, from) => {
    anywhere.lastIndex = from;
    return anywhere.exec(batch)?.index ?? -1;
  };
}

export async function filterLines(input: TextSource, options: Filter, context: Context): Promise<Output> {
  const { items, pattern, invert, ignoreCase, regex, unicode, flavor } = options;
  const flags = (ignoreCase ? 'i' : '') + (unicode ? 'u' : '');
  const compiled = await openPattern(regex ? { pattern, flags, flavor } : { pattern: escapeRegex(pattern), flags }, {
    option: 'pattern',
    warn: regex ? context.warn : undefined,
    configOf: (pattern, flags) => ({
      pattern,
      ...(flags.includes('i') && { ignoreCase: true }),
      ...(flags.includes('u') && { unicode: true }),
    }),
  });
  const matches = (line: string) => compiled.test(line);
  if (items !== 'lines') {
    return changeItems(await input.whole(), items, (all) => all.filter((item) => matches(item) !== invert));
  }

  const required = compiled.requiredText();
  const raw = required.length > 1 ? undecoded(input) : undefined;
  const needle = raw?.encode(required) ?? required;
  const seek = required.length > 1 ? (batch: string, from: number) => batch.indexOf(needle, from) : seekerOf(compiled);
  const passes = raw ? (line: string) => matches(raw.decode(line)) : matches;
  const batches = raw && !invert ? raw.batchesWith(required) : (raw ?? input).batches();
  const kept = keepLines(batches, (batch) => selectLines(batch, passes, { invert, seek }));
  return raw?.result(kept) ?? textResult(input, kept, context);
}

const asPlain = (replacement: string) => replacement.split('$').join('$$');

/** For plain text that stops at its line's ending, and so lies inside one batch. */
async function replaceText(input: TextSource, find: string, replacement: string, context: Context): Promise<Output> {
  const raw = find.isWellFormed() && replacement.isWellFormed() ? undecoded(input) : undefined;
  const pattern = new RegExp(escapeRegex(raw?.encode(find) ?? find), 'g');
  const plain = asPlain(raw?.encode(replacement) ?? replacement);
  async function* replaced(): AsyncIterable<string> {
    for await (const batch of (raw ?? input).batches()) yield batch.replace(pattern, plain);
  }
  return raw?.result(replaced()) ?? textResult(input, replaced(), context);
}

async function* replaceMatches(input: TextSource, pattern: Searcher, replacement: string): AsyncIterable<string> {
  const quotesTheRest = pattern.regexp !== undefined && /\$[`']/.test(replacement.replaceAll('$$', ''));
  let isDone = false;
  for await (const { text, gap } of segmentsFor(pattern, input, quotesTheRest)) {
    yield (isDone ? text : pattern.replace(text, replacement)) + gap;
    isDone ||= !pattern.global && gap !== '' && pattern.test(text);
  }
}

export async function findReplace(input: TextSource, options: Replacement, context: Context): Promise<Output> {
  const { warn } = context;
  const { find, replace, regex, flags, escapes, flavor } = options;
  const literal = expandEscapes(find, escapes);
  const pattern = await openPattern(
    regex ? { pattern: find, flags, flavor } : { pattern: escapeRegex(literal), flags },
    {
      option: 'find',
      warn: regex ? warn : undefined,
      configOf: (find, flags) => ({ find, flags }),
    },
  );
  if (find === '') return mapBatches(input, (batch) => batch, context);
  const replacement = expandEscapes(replace, escapes);
  if (regex) {
    pattern.checkReplacement(replace, 'replace', warn);
    const escape = escapes ? undefined : /(?<![\\:])\\[nrt]/.exec(replace)?.[0];
    if (escape) {
      warn(`In the replacement, ${escape} is plain text.`, [{ label: 'Read escapes', config: { escapes: true } }]);
    }
  }

  const isPlain = !regex || (find === escapeRegex(find) && !replacement.includes('$'));
  const text = regex ? find : literal;
  if (isPlain && /^(?:gm?|mg)$/.test(flags) && /^[^\r\n]*\r?\n?$/.test(text)) {
    return replaceText(input, text, replacement, context);
  }
  return textResult(input, replaceMatches(input, pattern, regex ? replacement : asPlain(replacement)), context);
}
