import { minify } from 'terser';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { isRecord } from '~/engine/steps';
import { faultAt } from '~/formats/text/text-fault';
import type { DroppedComments } from './dropped-comments';
import { MOST_CODE_BYTES } from './limits';

const NAMESPACE = /^[ \t]*(?:export )?(?:namespace|module) [\w$.]+\s*\{/gm;

export async function minifyScript(code: string, mangle: boolean, comments: DroppedComments): Promise<string> {
  checkSize(code.length, MOST_CODE_BYTES);
  // Terser may ask about a comment more than once.
  const verdicts = new Map<number, boolean>();
  const keeps = (_node: unknown, { value, pos }: { value: string; pos: number }) => {
    if (!verdicts.has(pos)) verdicts.set(pos, comments.keeps(value));
    return verdicts.get(pos) === true;
  };
  const run = (module: boolean) =>
    minify(code, {
      module,
      parse: { bare_returns: true },
      // A program can read the names of its functions and classes, and other scripts its top-level ones.
      keep_classnames: true,
      keep_fnames: true,
      mangle,
      compress: mangle && { side_effects: false, directives: false },
      format: { comments: keeps, keep_numbers: true },
    });

  try {
    // Only a module can await at its top level.
    return (await run(false).catch(() => run(true))).code ?? '';
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const { line, col } = isRecord(error) ? error : {};
    const position = typeof line === 'number' ? { line, column: Number(col) + 1 } : {};
    const hint = /operator \(<\)/.test(messageOf(error)) ? ' JSX must be compiled before it is minified.' : '';
    throw new OperationError(`This cannot be minified: ${messageOf(error).slice(0, 300)}.${hint}`, position);
  }
}

/** The code without TypeScript's syntax, line for line. What does not parse is left for terser to explain. */
async function stripTypes(code: string): Promise<string> {
  const { transform } = await import('sucrase');
  let stripped: string;
  try {
    stripped = transform(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports: true }).code;
  } catch {
    return code;
  }
  // Sucrase takes a namespace for types, and drops its code.
  const lost = [...code.matchAll(NAMESPACE)].find(([opening]) => !stripped.includes(opening));
  if (lost) throw faultAt(code, lost.index, 'A TypeScript namespace cannot be minified. Compile it with tsc first.');
  return stripped;
}

export async function minifyJs(
  code: string,
  mangle: boolean,
  comments: DroppedComments,
  warn: (message: string) => void,
) {
  checkSize(code.length, MOST_CODE_BYTES);
  const script = await stripTypes(code);
  if (script !== code) warn('This was read as TypeScript. Its types were removed, and the result is JavaScript.');
  return minifyScript(script, mangle, comments);
}
