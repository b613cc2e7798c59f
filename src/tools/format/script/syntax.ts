import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { offsetAt } from '~/engine/position';
import { quote } from '~/engine/wording';
import { languageOfFile } from '../languages';
import { findTemplateTags } from '../template-tags';
import { parseScript } from './syntax-tree';
import { treePieces } from './tree-pieces';

export type ScriptSyntax = 'auto' | 'js' | 'ts';

const NAMES = { js: 'JavaScript', ts: 'TypeScript' };
/** Only this shape is valid in both languages and means something else in each. */
export const TYPE_ARGUMENTS = /[\w$]\s?<[^<>;\n]{1,200}>\s?[(`]/;
const TYPED = /^(\w*Type|Interface|Declare|Enum|ClassImplements)|^(Import|Export)\w+ .*Kind=type/;

/** The option decides, and else the file's name. */
export function chosenSyntax(syntax: ScriptSyntax, fileName: string | undefined): ScriptSyntax {
  const named = languageOfFile(fileName);
  return syntax === 'auto' && (named === 'js' || named === 'ts') ? named : syntax;
}

/** Whether code that is said to be JavaScript has none of TypeScript's syntax. Babel would take types for Flow's. */
export function isJavaScript(code: string): boolean {
  try {
    return !treePieces(parseScript(code, 'babel').program).some(({ text }) => TYPED.test(text));
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}

function hasTypeArguments(code: string): boolean {
  try {
    return treePieces(parseScript(code, 'babel-ts').program).some(({ text }) =>
      text.startsWith('TSTypeParameterInstantiation'),
    );
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}

/** Tells of the other reading where `f<T>(x)` could be a call or two comparisons. */
export function showSyntax(code: string, read: 'js' | 'ts', context: Pick<Context, 'note' | 'warn'>): void {
  if (!TYPE_ARGUMENTS.test(code) || !isJavaScript(code) || !hasTypeArguments(code)) return;
  const reading = (syntax: 'js' | 'ts') => ({
    name: NAMES[syntax],
    meaning: `f<T>(x) is ${syntax === 'ts' ? 'a call' : 'two comparisons'}`,
    config: { syntax },
  });
  showGuess(context, 'Syntax', reading(read), [reading(read === 'js' ? 'ts' : 'js')]);
}

/** A syntax error inside a template tag, said as that. */
export function blameTemplate(code: string, error: unknown): unknown {
  if (!(error instanceof OperationError) || error.line === undefined) return error;
  const position = { line: error.line, column: error.column ?? 1 };
  const offset = offsetAt(code, position);
  const tag = findTemplateTags(code).find(({ start, end }) => start <= offset + 1 && offset < end);
  if (!tag) return error;
  const written = quote(code.slice(tag.start, tag.end));
  return new OperationError(`${error.message} If ${written} is a template tag, render the template first.`, position);
}
