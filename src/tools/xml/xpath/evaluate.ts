import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Libxml, Pointer } from '../document/libxml';
import type { Answer } from '../document/matches';
import { pathError } from './check';
import type { Tree } from './namespaces';

/** Offsets in `xmlXPathObject` and `xmlNodeSet`. */
const RESULT = { type: 0, nodes: 4, boolean: 8, number: 16, string: 24 };
const NODE_SET = { count: 0, table: 8 };
const RESULT_TYPE = { nodes: 1, boolean: 2, number: 3 };

const PLAIN_WORDS = new Map([
  ['Invalid type', 'A function, a step or "|" needs nodes, and was given a string, a number or a boolean.'],
  ['Invalid number of arguments', 'A function is given too many or too few arguments.'],
]);

/** Never an exponent (section 4.2). A fraction has 15 digits, as in libxml2's own string(), whose sums are not exact. */
function spellNumber(number: number): string {
  if (!Number.isFinite(number) || number === 0) return String(number);
  const maximumSignificantDigits = Number.isInteger(number) ? 21 : 15;
  return number.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits });
}

function lastError(libxml: Libxml) {
  const error = libxml.api._xmlGetLastError();
  return error ? libxml.diagnostic(error) : { message: 'Invalid expression', offset: 0 };
}

/** Checks the grammar of the path as the user wrote it, so that an error has its true place. */
export function compile(libxml: Libxml, path: string): Pointer {
  const compiled = libxml.withString(path, (text) => libxml.api._xmlXPathCtxtCompile(0, text));
  if (compiled) return compiled;
  const { message, offset } = lastError(libxml);
  const at = decodeUtf8(encodeUtf8(path).subarray(0, offset)).length;
  const cause = at >= path.trimEnd().length ? 'it ends too soon' : message.toLowerCase();
  throw pathError(`This is not valid XPath 1.0: ${cause}.`, path, at);
}

export function evaluate(
  { libxml, document }: Tree,
  path: string,
  bindings: ReadonlyMap<string, string>,
): Pointer[] | Extract<Answer, { value: string }> {
  const { api } = libxml;
  const context = api._xmlXPathNewContext(document);
  api._xmlXPathSetContextNode(document, context);
  for (const [prefix, uri] of bindings) {
    libxml.withString(prefix, (name) =>
      libxml.withString(uri, (value) => api._xmlXPathRegisterNs(context, name, value)),
    );
  }
  const result = api._xmlXPathCompiledEval(compile(libxml, path), context);
  if (!result) {
    const { message } = lastError(libxml);
    throw pathError(PLAIN_WORDS.get(message) ?? `The path could not be evaluated: ${message}.`, path);
  }

  switch (libxml.field(result, RESULT.type)) {
    case RESULT_TYPE.nodes: {
      const nodes = libxml.field(result, RESULT.nodes);
      if (!nodes) return [];
      const first = libxml.field(nodes, NODE_SET.table) >> 2;
      return Array.from(api.HEAP32.subarray(first, first + libxml.field(nodes, NODE_SET.count)));
    }
    case RESULT_TYPE.boolean:
      return { type: 'boolean', value: String(libxml.field(result, RESULT.boolean) !== 0) };
    case RESULT_TYPE.number:
      return { type: 'number', value: spellNumber(api.getValue(result + RESULT.number, 'double')) };
    default:
      return { type: 'string', value: libxml.stringField(result, RESULT.string) };
  }
}
