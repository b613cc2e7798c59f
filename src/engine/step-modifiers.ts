import { type Bytes, type ByteStream, concatBytes } from './bytes';
import type { Context } from './context';
import { type Fix, OperationError, type Position } from './errors';
import { splitKeepingEndings } from './lines';
import type { Configured } from './operation';
import { compilePattern, openPattern } from './pattern';
import { segmentsFor } from './patterns/by-line';
import { searcherOf } from './patterns/javascript';
import type { PatternSource } from './patterns/source';
import { PositionCounter } from './position';
import type { Condition, Scope, Within } from './steps';
import { encodeText, type TextSource } from './text-source';
import { isStream, readAs, toValue, type Value } from './values';

/**
 * A bad JavaScript pattern is refused when the step is planned. RE2 is not loaded until a run, and what either warns of
 * waits for one.
 */
function compile(scope: Scope, subject: string, fix: (scope: Scope) => Pick<Fix, 'when' | 'within'>) {
  const warnings: Parameters<Context['warn']>[] = [];
  const source: PatternSource = {
    subject,
    warn: (...warning) => void warnings.push(warning),
    modifierOf: (pattern, flags) => fix({ pattern, flags }),
    flavorOf: (flavor) => fix({ ...scope, flavor }),
  };
  let searcher = scope.flavor === 're2' ? undefined : searcherOf(compilePattern(scope.pattern, scope.flags, source));
  return async ({ warn }: Context) => {
    searcher ??= await openPattern(scope, source);
    warnings.forEach((warning) => warn(...warning));
    return searcher;
  };
}

/** Runs the operation only on input that meets the condition. Other input flows on untouched. */
export function onlyWhen(condition: Condition, operation: Configured): Configured {
  const open = compile(condition, 'the condition', (scope) => ({ when: { ...condition, ...scope } }));
  return {
    format: operation.format,
    async run(input, context) {
      const pattern = await open(context);
      const value: Value = isStream(input.data) ? { ...input, data: await readAs('bytes', input, context) } : input;
      const matches = pattern.test(await readAs('text', value));
      return matches === Boolean(condition.invert) ? value : operation.run(value, context);
    },
  };
}

/** A stretch of text: parts to keep at the odd places, and at the even ones parts to run on, unless they are empty. */
interface Parts {
  parts: string[];
  placeOf: (index: number) => Partial<Position>;
}

/** Runs the operation on parts of a text, at any size, and keeps what lies between them. */
function onParts(
  operation: Configured,
  cut: (input: TextSource, context: Context) => AsyncIterable<Parts>,
): Configured {
  const format = operation.format === 'bytes' ? 'bytes' : 'text';

  async function change({ parts, placeOf }: Parts, context: Context, progress?: Context['progress']) {
    const partContext = { ...context, progress: () => undefined };
    const results: (string | Bytes)[] = [...parts];
    for (let index = 0; index < parts.length; index += 2) {
      if (index % 2048 === 0) progress?.(index / parts.length);
      const part = parts[index];
      if (!part) continue;
      try {
        results[index] = await readAs(format, await operation.run(toValue(part), partContext), partContext);
      } catch (error) {
        if (error instanceof OperationError && !error.option)
          Object.assign(error, placeOf(index), { fixes: undefined });
        throw error;
      }
    }
    if (format === 'text') return results.join('');
    return concatBytes(results.map((part) => (typeof part === 'string' ? encodeText(part, context.warn) : part)));
  }

  return {
    format,
    async run(value, context) {
      const input = await readAs('lines', value, context);
      async function* stream(): ByteStream {
        for await (const parts of cut(input, context)) {
          const result = await change(parts, context);
          yield typeof result === 'string' ? encodeText(result, context.warn) : result;
        }
      }
      if (input.held === undefined) return { data: stream(), format };
      // Text that is held comes as one stretch, or as none if it is empty.
      for await (const parts of cut(input, context)) return toValue(await change(parts, context, context.progress));
      return toValue(format === 'text' ? '' : new Uint8Array());
    },
  };
}

/** Runs the operation on each line, keeping the line endings. Empty lines stay empty. */
export function onEachLine(operation: Configured): Configured {
  return onParts(operation, async function* (input) {
    let line = 1;
    for await (const batch of input.batches()) {
      const parts = splitKeepingEndings(batch);
      yield { parts, placeOf: (index) => ({ line: line + index / 2 }) };
      line += parts.length / 2;
    }
  });
}

/** Runs the operation on each match that is not empty. An error points at the start of its match. */
export function withinMatches(scope: Within, operation: Configured): Configured {
  const { group = 0, flags = '' } = scope;
  // JavaScript tells where a group lies only with the d flag.
  const needsPlaces = group > 0 && scope.flavor !== 're2' && !flags.includes('d');
  const open = compile(
    needsPlaces ? { ...scope, flags: `${flags}d` } : scope,
    'the pattern to run within',
    (within) => ({
      within: { ...within, flags: needsPlaces ? within.flags?.replace('d', '') : within.flags, group: scope.group },
    }),
  );
  return onParts(operation, async function* (input, context) {
    const pattern = await open(context);
    const passed = new PositionCounter();
    for await (const { text, gap } of segmentsFor(pattern, input)) {
      const parts = [''];
      let end = 0;
      for (const found of pattern.matchAll(text)) {
        if (group >= found.length) throw new OperationError(`The pattern to run within has no group ${group}.`);
        const [match, index = found.index] = [found[group], found.indices?.[group]?.[0]];
        // A group in a lookahead or a lookbehind can overlap the one before.
        if (!match || index < end) continue;
        parts.push(text.slice(end, index), match);
        end = index + match.length;
      }
      parts.push(text.slice(end) + gap);
      yield {
        parts,
        placeOf(index) {
          const { line, column } = passed.pass(parts.slice(0, index).join(''));
          return { line, column };
        },
      };
      passed.pass(text).pass(gap);
    }
  });
}
