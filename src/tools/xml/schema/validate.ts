import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { type Diagnostic, NAMESPACE, NODE, type Pointer } from '../document/libxml';
import { createLineFinder, type Span } from '../document/matches';
import { asSentence, readXml, type XmlSource } from '../document/read-xml';
import { findSpans } from '../document/xml-spans';
import { compileSchema } from './compile';
import { findPaddedValue, trimValue, withoutAddedLetters } from './corrections';
import { readSchemaFiles, schemaError, type SchemaFile } from './files';

const MOST_ERRORS = 10_000;
/** `XML_SCHEMAV_CVC_ELT_1`. */
const NOT_DECLARED = 1845;

export interface Violation {
  line: number;
  message: string;
  /** The start tag of the element at fault. */
  span?: Span;
}

function askForSchema({ libxml, document }: XmlSource): OperationError {
  const attributes = libxml.elementsIn(document).flatMap((root) => libxml.attributesOf(root));
  const named = attributes.flatMap((attribute) => {
    const [name, words] = [libxml.nameOf(attribute), libxml.textOf(attribute).trim().split(/\s+/)];
    if (name.endsWith(':noNamespaceSchemaLocation')) return [words.join(' ')];
    return name.endsWith(':schemaLocation') ? words.filter((_, index) => index % 2 === 1) : [];
  });
  if (named.length === 0) return schemaError('There is no schema. Give an XSD in the option "schema".');
  const list = named.map((address) => quote(address, 200)).join(', ');
  return schemaError(`The document names ${list}. No schema is ever fetched or read from disk, so give it here.`);
}

/** The commonest cause of a root that is not declared is a namespace that differs. */
function adviseOnRoot({ libxml, document }: XmlSource, files: SchemaFile[]): string {
  const [root = 0] = libxml.elementsIn(document);
  const namespace = libxml.field(root, NODE.ns);
  const uri = namespace ? libxml.stringField(namespace, NAMESPACE.uri) : '';
  if (files.some((file) => file.namespace === uri)) return '';
  const spell = (name: string) => (name ? quote(name, 200) : 'no namespace');
  const targets = [...new Set(files.map((file) => spell(file.namespace)))].slice(0, 5);
  return ` The element is in ${spell(uri)}, and the schema is for ${targets.join(', ')}.`;
}

function check({ libxml, document, faults }: XmlSource, schema: Pointer, { warn }: Context) {
  const { api } = libxml;
  const errors: Diagnostic[] = [...faults];
  const padded: Pointer[] = [];
  let count = errors.length;
  const collect = libxml.handler((diagnostic) => {
    if (diagnostic.level === 'warning') return warn(asSentence(diagnostic.message));
    if (++count <= MOST_ERRORS) errors.push(diagnostic);
    const text = findPaddedValue(libxml, diagnostic);
    if (text) padded.push(text);
  });
  const validator = api._xmlSchemaNewValidCtxt(schema);
  api._xmlSchemaSetValidStructuredErrors(validator, collect, 0);
  const status = api._xmlSchemaValidateDoc(validator, document);
  if (status < 0 || (status > 0 && count === 0)) {
    throw new OperationError(`libxml2 could not finish the check. ${asSentence(errors.at(-1)?.message ?? '')}`);
  }
  return { errors, count, padded };
}

/** In the order of their lines. None means that the document is valid. */
export async function validateXml(source: string, schemaText: string, context: Context): Promise<Violation[]> {
  const xml = await readXml(source, context);
  const files = readSchemaFiles(schemaText);
  if (files.length === 0) throw askForSchema(xml);
  const schema = compileSchema(xml.libxml, files, context);

  const first = check(xml, schema, context);
  for (const text of first.padded) trimValue(xml.libxml, text);
  const { errors, count } = first.padded.length > 0 ? check(xml, schema, context) : first;
  if (count > MOST_ERRORS) {
    context.warn(`There are ${formatCount(count)} errors. The first ${formatCount(MOST_ERRORS)} are listed.`);
  }

  // libxml2's own line is that of the tag's end, and is only a guess past 65,535.
  const spans = findSpans(
    xml,
    errors.flatMap(({ node }) => node || []),
  );
  const lineAt = createLineFinder(source);
  const placed = errors.map((error) => ({ ...error, span: spans.get(error.node) }));
  return placed
    .sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0))
    .map(({ code, message, line, span }) => ({
      line: span ? lineAt(span.from) : line,
      message:
        asSentence(withoutAddedLetters(message)) +
        (code === NOT_DECLARED && count === 1 ? adviseOnRoot(xml, files) : ''),
      span: span && { from: span.from, to: span.tagEnd ?? span.to },
    }))
    .sort((a, b) => a.line - b.line);
}

export function writeReport(violations: readonly Violation[]): string {
  const errors = violations.map(({ line, message }) => ({ line, message }));
  return JSON.stringify({ valid: errors.length === 0, errors }, null, 2);
}
