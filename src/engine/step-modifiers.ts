import { type Bytes, concatBytes, encodeUtf8 } from './bytes';
import type { Context } from './context';
import { OperationError } from './errors';
import { splitKeepingEndings } from './lines';
import type { Configured } from './operation';
import { compilePattern } from './pattern';
import type { Condition } from './steps';
import { isStream, readAs, toValue, type Value } from './values';

/** Runs the operation only on input that meets the condition. Other input flows on untouched. */
export function onlyWhen(condition: Condition, operation: Configured): Configured {
  const warnings: Parameters<Context['warn']>[] = [];
  const pattern = compilePattern(condition.pattern, condition.flags, {
    subject: 'the condition',
    warn: (...warning) => void warnings.push(warning),
    conditionOf: (respelled, flags) => ({ ...condition, pattern: respelled, flags }),
  });
  return {
    format: operation.format,
    async run(input, context) {
      for (const warning of warnings) context.warn(...warning);
      const value: Value = isStream(input.data) ? { ...input, data: await readAs('bytes', input, context) } : input;
      const matches = (await readAs('text', value)).search(pattern) !== -1;
      return matches === Boolean(condition.invert) ? value : operation.run(value, context);
    },
  };
}

/** Runs the operation on each line, keeping the line endings. Empty lines stay empty. */
export function onEachLine(operation: Configured): Configured {
  const isBinary = operation.format === 'bytes';

  async function runLine(text: string, line: number, context: Context): Promise<string | Bytes> {
    try {
      const result = await operation.run(toValue(text), context);
      return await readAs(isBinary ? 'bytes' : 'text', result, context);
    } catch (error) {
      if (error instanceof OperationError && !error.option) Object.assign(error, { line, fixes: undefined });
      throw error;
    }
  }

  return {
    format: isBinary ? 'bytes' : 'text',
    async run(input, context) {
      const parts = splitKeepingEndings(await readAs('text', input, context));
      const lineContext = { ...context, progress: () => undefined };
      const results: (string | Bytes)[] = [];
      for (const [index, part] of parts.entries()) {
        results.push(index % 2 === 1 || part === '' ? part : await runLine(part, index / 2 + 1, lineContext));
        if (index % 2048 === 0) context.progress(index / parts.length);
      }
      if (!isBinary) return toValue(results.join(''));
      return toValue(concatBytes(results.map((part) => (typeof part === 'string' ? encodeUtf8(part) : part))));
    },
  };
}
