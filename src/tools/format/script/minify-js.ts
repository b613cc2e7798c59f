import { minify } from 'terser';
import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { rewriteChecked } from '~/engine/rewrite';
import { isRecord } from '~/engine/steps';
import { faultAt } from '~/formats/text/text-fault';
import type { DroppedComments } from '../dropped-comments';
import { MOST_CODE_BYTES } from '../limits';
import { checkOpeners } from '../nesting';
import { outlineReader, readRenamed } from './minified-pieces';
import { blameTemplate, chosenSyntax, isJavaScript, type ScriptSyntax, showSyntax } from './syntax';

const NAMESPACE = /^[ \t]*(?:export )?(?:namespace|module) [\w$.]+\s*\{/gm;

/** What may be shortened. Each includes those after it. */
type Reach = 'code' | 'names' | 'space';

function explain(error: unknown): OperationError {
  if (error instanceof RangeError) return new OperationError('The JavaScript is nested too deeply.');
  const { line, col } = isRecord(error) ? error : {};
  const position = typeof line === 'number' ? { line, column: Number(col) + 1 } : {};
  const hint = /operator \(<\)/.test(messageOf(error)) ? ' JSX must be compiled before it is minified.' : '';
  return new OperationError(`This cannot be minified: ${messageOf(error).slice(0, 300)}.${hint}`, position);
}

export async function minifyScript(code: string, wanted: Reach, comments: DroppedComments, warn: Context['warn']) {
  checkSize(code.length, MOST_CODE_BYTES);
  checkOpeners(code);
  // Terser may ask about a comment more than once.
  const verdicts = new Map<number, boolean>();
  const keeps = (_node: unknown, { value, pos }: { value: string; pos: number }) => {
    if (!verdicts.has(pos)) verdicts.set(pos, comments.keeps(value));
    return verdicts.get(pos) === true;
  };

  let isModule = false;
  async function write(reach: Reach): Promise<string> {
    try {
      const result = await minify(code, {
        module: isModule,
        parse: { bare_returns: true },
        // A program can read the names of its functions and classes, and other scripts its top-level ones.
        keep_classnames: true,
        keep_fnames: true,
        mangle: reach !== 'space',
        compress: reach === 'code' && { side_effects: false, directives: false },
        format: { comments: keeps, keep_numbers: true },
      });
      return result.code ?? '';
    } catch (error) {
      // Only a module can await at its top level.
      if (isModule || !code.includes('await')) throw explain(error);
      isModule = true;
      return write(reach);
    }
  }

  let readOutline: ReturnType<typeof outlineReader> | undefined;
  const rewriteFor = (reach: Reach) => ({
    reach,
    write: () => write(reach),
    read: (text: string) =>
      reach === 'code' ? (readOutline ??= outlineReader(isModule))(text) : readRenamed(text, isModule),
  });
  const lesser: Reach[] = wanted === 'code' ? ['names', 'space'] : wanted === 'names' ? ['space'] : [];
  const { output, rewrite } = await rewriteChecked(code, 'Minifying', [rewriteFor(wanted), ...lesser.map(rewriteFor)]);
  if (rewrite.reach !== wanted) {
    const done = rewrite.reach === 'names' ? 'Only space and names were shortened' : 'Only space was removed';
    warn(`${done}, because doing more could change what the JavaScript means.`);
  }
  return output;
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
  options: { mangle: boolean; compress: boolean; syntax: ScriptSyntax },
  comments: DroppedComments,
  context: Context,
) {
  checkSize(code.length, MOST_CODE_BYTES);
  checkOpeners(code);
  const syntax = chosenSyntax(options.syntax, context.fileName);
  const script = syntax === 'js' && isJavaScript(code) ? code : await stripTypes(code);
  if (script !== code) {
    context.warn('This was read as TypeScript. Its types were removed, and the result is JavaScript.');
    if (syntax === 'auto') showSyntax(code, 'ts', context);
  }
  try {
    return await minifyScript(
      script,
      !options.mangle ? 'space' : options.compress ? 'code' : 'names',
      comments,
      context.warn,
    );
  } catch (error) {
    throw blameTemplate(script, error);
  }
}
