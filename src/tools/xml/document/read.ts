import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import type { Syntax } from '../options';
import { type HtmlSource, readHtml } from './read-html';
import type { XmlSource } from './read-xml';
import { startsLikeHtml, statedSyntax } from './syntax';

const readAs = (syntax: 'xml' | 'html'): Fix[] => [{ label: `Read as ${syntax.toUpperCase()}`, config: { syntax } }];

/** Outside a table, HTML's parser drops these tags and keeps their text. */
const TABLE_PART = /^\s*<(tr|td|th|tbody|thead)[\s>]/i;

/** Reads XML or HTML. A piece that could be either is read as `preferred`. */
export async function readMarkup(
  source: string,
  { syntax, preferred }: { syntax: Syntax; preferred: 'xml' | 'html' },
  context: Context,
): Promise<XmlSource | HtmlSource> {
  const stated = syntax === 'auto' ? statedSyntax(source, context.fileName) : syntax;
  const mayBeHtml = stated === undefined && startsLikeHtml(source);
  const tablePart = TABLE_PART.exec(source)?.[1];

  function asHtml() {
    if (tablePart) context.warn(`HTML drops a <${tablePart}> that stands outside a table. Put <table> before it.`);
    context.note('Read as', 'HTML');
    return readHtml(source);
  }

  if (stated === 'html' || (mayBeHtml && preferred === 'html' && !tablePart)) return asHtml();
  try {
    const xml = await (await import('./read-xml')).readXml(source, context);
    context.note('Read as', 'XML');
    return xml;
  } catch (error) {
    if (!(error instanceof OperationError) || error.line === undefined) throw error;
    if (!mayBeHtml) throw Object.assign(error, { fixes: readAs('html') });
    context.warn('This is not well-formed XML, so it was read as HTML, inside <html> and <body>.', readAs('xml'));
    return asHtml();
  }
}
