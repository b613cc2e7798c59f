// The yaml package's tokens, and the faults that show in them before any tree is built.
import { CST, Lexer, Parser, type YAMLError } from 'yaml';
import type { OperationError } from '~/engine/errors';
import { faultAt, matchAt } from '../text/text-fault';
import { YAML_NESTING } from './scalars';

export const TOO_DEEP = `The YAML is nested deeper than the limit of ${YAML_NESTING} levels.`;

/** YAML would take `{{ name }}` for a mapping whose key is a mapping. */
const TEMPLATE_TAG = /\{\{[^{}]*\}\}|\{\{[-/]|\{%/y;
const RENDER = 'Render the template first, as with "helm template", or put the whole value in quotes.';

/** Drives the parser token by token, to note comments and to refuse deep nesting before any tree is complete. */
export function* tokensOf(text: string, comments: number[]): Generator<CST.Token> {
  const parser = new Parser();
  let isScalarText = false;
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalarText && lexeme.startsWith('#')) comments.push(parser.offset);
    if (!isScalarText && lexeme === '{' && matchAt(TEMPLATE_TAG, text, parser.offset)) {
      const marks = text[parser.offset + 1] === '%' ? '{% %}' : '{{ }}';
      throw faultAt(
        text,
        parser.offset,
        `This ${marks} belongs to a Helm or Jinja template, and is not YAML. ${RENDER}`,
      );
    }
    isScalarText = lexeme === CST.SCALAR;
    yield* parser.next(lexeme);
    // Beside the collections, the stack holds the document and a scalar.
    if (parser.stack.length > YAML_NESTING + 2) throw faultAt(text, parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

function explain({ code, message }: YAMLError, line: string): string {
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP;
  if (code === 'TAB_AS_INDENT') return 'YAML cannot be indented with tabs. Use spaces.';
  const fault = `${message.slice(0, 200)}.`;
  if (line.includes('{{')) return `${fault} If {{ }} belongs to a Helm or Jinja template, render that first.`;
  const isColon = code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MULTILINE_IMPLICIT_KEY';
  return isColon ? `${fault} Check the indentation, and quote text that holds ": ".` : fault;
}

export function faultOf(text: string, error: YAMLError): OperationError {
  const [start, end] = error.pos;
  const lineEnd = text.indexOf('\n', end);
  const line = text.slice(text.lastIndexOf('\n', start) + 1, lineEnd < 0 ? undefined : lineEnd);
  return faultAt(text, start, explain(error, line));
}
