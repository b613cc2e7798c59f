import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { quote } from '~/engine/wording';
import { parseXml } from '~/formats/xml/parse';
import { type Diagnostic, Libxml, NAMESPACE, NODE, type Pointer } from './libxml';
import { prepare, type Prepared } from './prolog';

/** libxml2's tree takes up to twenty times the size of its text, and it has 2 GB. */
const MOST_XML_BYTES = 100_000_000;
const MOST_REREAD_BYTES = 5_000_000;
const MOST_WARNINGS = 3;

/** `xmlParserOption`. With `noXxe`, no entity or DTD is loaded, whatever else is set. */
const PARSE = {
  entities: 2,
  defaults: 8,
  noNetwork: 2048,
  joinCdata: 16384,
  huge: 1 << 19,
  bigLines: 1 << 22,
  noXxe: 1 << 23,
};

/** `XML_WAR_NS_URI` and its relative form: any text serves as a namespace's name. */
const ODD_NAMESPACE_CODES = [99, 100];
const RESOURCE_LIMIT = 114;

export interface XmlSource extends Omit<Prepared, 'text'> {
  syntax: 'xml';
  source: string;
  libxml: Libxml;
  document: Pointer;
  /** What breaks a rule but leaves a tree, such as a prefix that is not declared. */
  faults: Diagnostic[];
}

export const asSentence = (message: string) => message.replace(/\s+/g, ' ').replace(/[^.]$/, '$&.');

/** Our own parser says more about how to mend a document, so it has the first word. */
function refuse(source: string, fault: Diagnostic | undefined): never {
  if (fault?.code === RESOURCE_LIMIT) {
    const message = fault.message.replace(/,? (use|see|try) (XML_|xml).*/s, '');
    throw new OperationError(`The XML is over a limit of the parser. ${asSentence(message)}`);
  }
  if (source.length <= MOST_REREAD_BYTES) parseXml(source);
  const position = fault && { line: fault.line, column: Math.max(1, fault.column) };
  throw new OperationError(`The XML is not well-formed. ${asSentence(fault?.message ?? '')}`, position);
}

export function parseDocument(libxml: Libxml, text: string): { document: Pointer; diagnostics: Diagnostic[] } {
  const { api } = libxml;
  const diagnostics: Diagnostic[] = [];
  const parser = api._xmlNewParserCtxt();
  api._xmlCtxtSetErrorHandler(
    parser,
    libxml.handler((diagnostic) => diagnostics.push(diagnostic)),
    0,
  );
  const flags = Object.values(PARSE).reduce((all, flag) => all | flag);
  const document = libxml.withString(text, (buffer, length) =>
    api._xmlCtxtReadMemory(parser, buffer, length, 0, 0, flags),
  );
  return { document, diagnostics };
}

export async function readXml(source: string, { warn }: Pick<Context, 'warn'>): Promise<XmlSource> {
  checkSize(source.length, MOST_XML_BYTES, 'The XML');
  // libxml2 takes a NUL for the end of the text.
  if (source.includes('\0')) parseXml(source);
  const libxml = await Libxml.create();
  const { text, ...prolog } = prepare(source, warn);
  const { document, diagnostics } = parseDocument(libxml, text);
  const fatal = diagnostics.find(({ level }) => level === 'fatal');
  if (fatal || !document) refuse(source, fatal ?? diagnostics[0]);

  const faults = diagnostics.filter(({ level, code }) => level === 'error' && !ODD_NAMESPACE_CODES.includes(code));
  for (const { line, message } of faults.slice(0, MOST_WARNINGS)) warn(`Line ${line}: ${asSentence(message)}`);
  if (source.includes('/XInclude')) warnOfIncludes(libxml, document, warn);
  return { syntax: 'xml', source, libxml, document, faults, ...prolog };
}

function warnOfIncludes(libxml: Libxml, document: Pointer, warn: Context['warn']): void {
  let count = 0;
  libxml.forEachElement(document, (element) => {
    const namespace = libxml.field(element, NODE.ns);
    const href = namespace && /(^|:)include$/.test(libxml.nameOf(element)) && libxml.attributeOf(element, 'href');
    if (!href || !libxml.stringField(namespace, NAMESPACE.uri).endsWith('/XInclude') || ++count > MOST_WARNINGS) return;
    warn(`The XInclude of ${quote(libxml.textOf(href), 200)} is never fetched or read, so its element stays as it is.`);
  });
}
