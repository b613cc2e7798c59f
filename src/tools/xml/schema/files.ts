import { type ErrorDetails, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { quote } from '~/engine/wording';
import { parseXml, type XmlElement } from '~/formats/xml/parse';
import { blankDeclaration } from '../document/prolog';

export const XSD = 'http://www.w3.org/2001/XMLSchema';

const MOST_SCHEMA_BYTES = 20_000_000;
/** libxml2 compiles by recursion, on a stack of 64 kB whose overflow does not trap. It holds some 700 levels. */
const MOST_NESTING = 256;
const HEADER = /^==> (.+) <==\r?\n/m;
const ELEMENTS_OF_1_1 = ['assert', 'assertion', 'alternative', 'openContent', 'defaultOpenContent', 'override'];

export interface SchemaFile {
  /** Empty for one that was pasted with no name. */
  name: string;
  text: string;
  /** How many lines of the option stand before it. */
  linesBefore: number;
  root: XmlElement;
  /** Empty for none. */
  namespace: string;
}

export const localName = ({ name }: XmlElement) => name.slice(name.indexOf(':') + 1);
export const elementsIn = ({ children }: XmlElement) => children.filter((child) => child.kind === 'element');
export const valueOf = ({ attributes }: XmlElement, name: string) =>
  attributes.find((attribute) => attribute.name === name)?.value.trim();

/** An error at a line of one file, placed in the option's whole text. */
export function schemaError(
  message: string,
  file?: Pick<SchemaFile, 'name' | 'linesBefore'>,
  { line, column }: ErrorDetails = {},
): OperationError {
  const where = file?.name ? `In ${quote(file.name, 200)}${line ? `, line ${line}` : ''}: ` : '';
  return new OperationError(where + message, {
    option: 'schema',
    ...(file && line && { line: file.linesBefore + line, column }),
  });
}

function describeOther(root: XmlElement): string {
  const declared = root.attributes.map(({ value }) => value).join(' ');
  if (declared.includes('relaxng.org')) return 'This is a RELAX NG schema. Only XSD is supported.';
  if (/schematron/i.test(declared)) return 'This is a Schematron schema. Only XSD is supported.';
  if (/^(definitions|description)$/.test(localName(root))) {
    return 'This is WSDL. Give the <schema> from its <types>, with the xmlns attributes of the root.';
  }
  return `This is no XSD: its root is <${root.name}>, not <schema> in the namespace ${XSD}.`;
}

function findLaterElement(parent: XmlElement): XmlElement | undefined {
  for (const element of elementsIn(parent)) {
    if (ELEMENTS_OF_1_1.includes(localName(element))) return element;
    const found = localName(element) === 'annotation' ? undefined : findLaterElement(element);
    if (found) return found;
  }
  return undefined;
}

const depthOf = (element: XmlElement): number =>
  1 + elementsIn(element).reduce((most, child) => Math.max(most, depthOf(child)), 0);

function readFile(name: string, source: string, linesBefore: number): SchemaFile {
  const place = { name, linesBefore };
  const text = blankDeclaration(source);
  if (/<!(ELEMENT|ATTLIST)\s/.test(text) && !text.includes(XSD)) {
    throw schemaError('This is a DTD. Only XSD is supported.', place);
  }
  let root: XmlElement;
  try {
    root = parseXml(text).root;
  } catch (error) {
    throw error instanceof OperationError
      ? schemaError(`The schema is not well-formed. ${error.message}`, place, error)
      : error;
  }

  const prefix = root.name.slice(0, -'schema'.length - 1);
  if (localName(root) !== 'schema' || valueOf(root, prefix ? `xmlns:${prefix}` : 'xmlns') !== XSD) {
    throw schemaError(describeOther(root), place, positionAt(text, root.offset));
  }
  if (depthOf(root) > MOST_NESTING)
    throw schemaError(`The schema nests deeper than the limit of ${MOST_NESTING} levels.`, place);
  const later = findLaterElement(root);
  if (later) {
    throw schemaError(`<${later.name}> needs XSD 1.1, and this checks XSD 1.0.`, place, positionAt(text, later.offset));
  }
  return { name, text, linesBefore, root, namespace: valueOf(root, 'targetNamespace') ?? '' };
}

/** One schema, or several that each follow a line such as `==> types.xsd <==`. */
export function readSchemaFiles(option: string): SchemaFile[] {
  checkSize(option.length, MOST_SCHEMA_BYTES, 'The schema');
  const parts = ['', ...option.split(HEADER)];
  const files: SchemaFile[] = [];
  for (let index = 0, linesBefore = 0; index < parts.length; index += 2) {
    const [name = '', text = ''] = parts.slice(index, index + 2);
    if (text.trim() !== '') files.push(readFile(name, text, linesBefore));
    linesBefore += positionAt(text, text.length).line;
  }
  return files;
}
