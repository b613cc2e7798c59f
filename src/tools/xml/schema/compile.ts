import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';
import type { Diagnostic, Libxml, Pointer } from '../document/libxml';
import { prepare } from '../document/prolog';
import { asSentence, parseDocument } from '../document/read-xml';
import { completeLetters } from './corrections';
import { schemaError, type SchemaFile, XSD } from './files';
import { linkSchemas } from './link';

const MOST_NAMED = 5;
const WORDS_OF_1_1 =
  /\b(explicitTimezone|defaultAttributes(Apply)?|xpathDefaultNamespace|inheritable|notNamespace|notQName|dateTimeStamp|dayTimeDuration|yearMonthDuration|anyAtomicType)\b/;

/** Compiles the files as one schema. libxml2 can open nothing but them. */
export function compileSchema(libxml: Libxml, files: SchemaFile[], { warn }: Pick<Context, 'warn'>): Pointer {
  const { api } = libxml;
  const { main, texts, origins, missing } = linkSchemas(files);
  // Many of the W3C's schemas name the DTD for schemas, which changes nothing in them.
  const warnOfEntity = (message: string) => !message.includes('XMLSchema.dtd') && warn(message);
  for (const [name, text] of texts) libxml.files.set(name, prepare(completeLetters(text), warnOfEntity).text);

  const diagnostics: Diagnostic[] = [];
  const parser = api._xmlSchemaNewDocParserCtxt(parseDocument(libxml, main).document);
  api._xmlSchemaSetParserStructuredErrors(
    parser,
    libxml.handler((diagnostic) => diagnostics.push(diagnostic)),
    0,
  );
  const schema = api._xmlSchemaParse(parser);

  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  const names = missing.slice(0, MOST_NAMED).map((name) => quote(name, 200));
  const lack = `The schema imports ${names.join(', ')}${more}, which ${missing.length > 1 ? 'are' : 'is'} never fetched or read from disk.`;
  if (schema) {
    if (files.some(({ text }) => /(type|base)\s*=\s*["']([\w.-]+:)?IDREFS?["']/.test(text))) {
      warn('The schema has the type IDREF. Whether each such value names an ID in the document is not checked.');
    }
    if (missing.length > 0) warn(`${lack} What is declared there was not checked.`);
    return schema;
  }

  const errors = diagnostics.filter(({ level }) => level !== 'warning');
  const unresolved =
    missing.length > 0 ? errors.find(({ message }) => message.includes('does not resolve')) : undefined;
  const { message = '', file = '', line = undefined } = unresolved ?? errors[0] ?? {};
  const cause = asSentence(message.replaceAll(`{${XSD}}`, 'xs:'));
  const origin = origins.get(file);
  const later = WORDS_OF_1_1.exec(cause)?.[0];
  if (later) throw schemaError(`${quote(later)} needs XSD 1.1, and this checks XSD 1.0.`, origin, { line });
  if (unresolved) throw schemaError(`${lack} Add the missing files to the schema. ${cause}`, origin, { line });
  const mayBeLater =
    /minVersion\s*=\s*["']1\.1/.test(origin?.root.openTag ?? '') ||
    /xs:(all|element)'.*maxOccurs.*\(0 \| 1\)|must be 0 or 1/.test(cause);
  const lead = mayBeLater ? 'The schema seems to need XSD 1.1, and this checks XSD 1.0.' : 'The schema is not valid.';
  throw schemaError(`${lead} ${cause}`, origin, { line });
}
