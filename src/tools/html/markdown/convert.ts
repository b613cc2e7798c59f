import type { ElementContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { parseSource } from '../parse';
import { attribute, element, findInside, isElement } from './elements';
import { nestFlatLists } from './flat-lists';
import { Losses } from './losses';
import { prune } from './prune';
import { simplify } from './simplify';
import { writeMarkdown } from './write';

/** Confluence's API gives a code block as CDATA, which HTML's parser would take for a comment, up to its first ">". */
function withMacroCode(source: string): string {
  const [before = '', ...bodies] = source.split('<ac:plain-text-body><![CDATA[');
  const blocks = bodies.map((body) => {
    const end = body.indexOf(']]></ac:plain-text-body>');
    if (end === -1) return body;
    const code = body.slice(0, end).replaceAll(']]]]><![CDATA[>', ']]>');
    return `<pre>${code.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>${body.slice(end + ']]>'.length)}`;
  });
  return before + blocks.join('');
}

interface MarkdownOptions {
  bullet: '-' | '*' | '+';
  baseUrl: string;
  emptyHeader: boolean;
}

function readBody(source: string, warn: Context['warn']): ElementContent[] {
  const nodes = parseSource(withMacroCode(source), warn).nodes.flatMap((node) => {
    const read = fromParse5(node);
    return read.type === 'element' || read.type === 'text' || read.type === 'comment' ? [read] : [];
  });
  const isTablePart = (node: ElementContent) =>
    isElement(node) && /^(t([dhr]|head|body|foot)|caption)$/.test(node.tagName);
  const parts = nodes.filter(isTablePart);
  if (parts.length === 0) return nodes;
  const isRow = parts.some((part) => isElement(part) && /^t[dh]$/.test(part.tagName));
  const table = element('table', isRow ? [element('tr', parts)] : parts);
  return nodes.flatMap((node) => (node === parts[0] ? [table] : isTablePart(node) ? [] : [node]));
}

/** Resolves as a browser would, against the page's address and its `<base>`. With neither, an address stays as it is. */
function createResolver(nodes: ElementContent[], baseUrl: string): (address: string) => string {
  if (baseUrl !== '' && !URL.canParse(baseUrl)) {
    throw new OperationError('The page address must be absolute, such as https://example.com/docs/.', {
      option: 'baseUrl',
    });
  }
  const against = (address: string, base: string | undefined) =>
    URL.canParse(address, base) ? new URL(address, base).href : undefined;
  const declared = findInside(element('div', nodes), (node) => node.tagName === 'base' && 'href' in node.properties);
  const base = against(declared ? attribute(declared, 'href') : '', baseUrl || undefined);
  return (address) => (base && !URL.canParse(address) ? (against(address, base) ?? address) : address);
}

export function toMarkdownText(source: string, options: MarkdownOptions, { warn }: Context): string {
  const losses = new Losses();
  const nodes = readBody(source, warn);
  const resolve = createResolver(nodes, options.baseUrl.trim());
  const content = prune(nestFlatLists(nodes, losses), losses);
  const markdown = writeMarkdown(
    simplify(content, { losses, resolve, emptyHeader: options.emptyHeader }),
    options.bullet,
  );
  if (/\S\s*\n\s*\S/.test(source.slice(0, 10_000)) && !nodes.some(isElement)) {
    warn('The input has no HTML tags. In HTML a line break is only a space, so its lines were joined.');
  }
  losses.report(warn);
  return markdown;
}
