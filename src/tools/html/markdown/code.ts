import type { Element, ElementContent } from 'hast';
import { attribute, element, findInside, isElement, styleOf, textNode, textOf } from './elements';
import { hasMonospacedFont } from './marks';

const LINE_NUMBERS = /(^| )(linenumber|line-number|linenos?|gutter|hljs-ln-numbers)( |$)/;
const LINE = /^(div|p|li|tr)$/;

/** Code editors and Confluence copy a block of code as an element that is only styled like `<pre>`. */
export function isCodeBlock(node: Element): boolean {
  if (/^(pre|listing|xmp|plaintext)$/.test(node.tagName)) return true;
  if (node.tagName === 'div' && /(^| )syntaxhighlighter( |$)/.test(attribute(node, 'className'))) return true;
  const space = styleOf(node, 'white-space');
  if (node.tagName === 'code') return space.startsWith('pre') && textOf(node).includes('\n');
  return node.tagName === 'div' && space === 'pre' && hasMonospacedFont(node);
}

/** From the ways in which highlighters, GitHub and Confluence name it. */
export function languageOf(node: Element): string | undefined {
  const named = /(?:^| )(?:language-|lang-|highlight-source-|brush: ?)([\w#+.-]+)/.exec(
    `${attribute(node, 'className')} ${attribute(node, 'dataSyntaxhighlighterParams')}`,
  );
  const given = ['dataLanguage', 'dataLang', 'dataCodeLang'].map((name) => attribute(node, name));
  return named?.[1] ?? given.find((name) => /^[\w#+.-]+$/.test(name));
}

function sourceOf(block: Element): string {
  const parts: string[] = [];
  const endLine = () => parts.at(-1)?.endsWith('\n') === false && parts.push('\n');
  function visit(node: ElementContent) {
    if (!isElement(node)) return void (textOf(node) && parts.push(textOf(node)));
    if (node.tagName === 'br') return void parts.push('\n');
    if (node.tagName === 'button' || LINE_NUMBERS.test(attribute(node, 'className'))) return;
    if (LINE.test(node.tagName)) endLine();
    node.children.forEach(visit);
    if (LINE.test(node.tagName)) endLine();
  }
  block.children.forEach(visit);
  return parts.join('');
}

/** Editors indent with no-break spaces, which a compiler would refuse. */
function codeBlock(source: string, language?: string): Element {
  const text = textNode(source.replaceAll('\xa0', ' '));
  return element('pre', [element('code', [text], { className: language ? [`language-${language}`] : [] })]);
}

export function readCodeBlock(node: Element, languageOutside?: string): Element[] {
  const source = sourceOf(node);
  const code = findInside(node, ({ tagName }) => tagName === 'code');
  return source.trim() === ''
    ? []
    : [codeBlock(source, (code && languageOf(code)) ?? languageOf(node) ?? languageOutside)];
}

/** Makes a block of code from each series of `line` elements. A `gap` is an empty line, which counts only inside one. */
export function joinCodeLines(blocks: Element[]): Element[] {
  const result: Element[] = [];
  let lines: string[] = [];
  function close() {
    const source = lines
      .join('\n')
      .trimEnd()
      .replace(/^\s*\n/, '');
    if (source !== '') result.push(codeBlock(source));
    lines = [];
  }
  for (const block of blocks) {
    if (block.tagName === 'line' || block.tagName === 'gap') lines.push(textOf(block));
    else {
      close();
      result.push(block);
    }
  }
  close();
  return result;
}
