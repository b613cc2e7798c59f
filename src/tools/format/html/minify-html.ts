import { html as spec } from 'parse5';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { rewriteChecked } from '~/engine/rewrite';
import { attributeOf, childrenOf, type Dom, isElement, isText, parseHtml } from '~/formats/html/tree';
import type { DroppedComments } from '../dropped-comments';
import { MOST_CODE_BYTES } from '../limits';
import { Masks } from '../template-tags';
import { CODE_IS_PINNED, languageIn, pinsCode } from './embedded-code';
import { BLOCKS } from './flow';
import { type Freedoms, readPage, readTemplate } from './read-html';
import { KEEPS_SPACE, keepsSpace } from './tokens';

// Edits the source where a browser's parser says that it is safe. Tags, entities and attribute values stay as written.

/** A style sheet that is elsewhere, or that sets `display`, may make any block inline. */
const RESTYLES = /\brel\s*=\s*["']?[\w ]{0,20}stylesheet|@import|[{;]\s*display\s*:\s*(?!none|block)\w/i;
/** Conditional comments, server-side includes, and the markers of Knockout and React. */
const DIRECTIVE = /^(\[if |<!\[endif|#|\s*\/?ko\b|\/?\$)/;

/** The parser keeps no node for the space around the first tags. */
const PROLOGUE = /^[ \t\r\n]*(<!doctype[^>]*>)?[ \t\r\n]*(<html\b[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>)?[ \t\r\n]*/i;

interface Edit {
  start: number;
  end: number;
  text: string;
}

interface Settings {
  keepSpaces: boolean;
  joinBlocks: boolean;
  comments: DroppedComments;
  warn: (message: string) => void;
}

/** Tells which blocks may be shown inline, or not at all, so that the space beside them must stay. */
function doubtsFor(source: string, { keepSpaces, joinBlocks }: Settings): (element: Dom.Element) => boolean {
  const isRestyled = RESTYLES.test(source);
  // A rule such as `.menu li` reaches an element through any of those around it.
  const named = new WeakMap<Dom.Node, boolean>();
  function isNamed(node: Dom.ParentNode | null): boolean {
    if (!node || !isElement(node)) return false;
    const found =
      named.get(node) ?? (node.attrs.some(({ name }) => /(^id|class\]?)$/.test(name)) || isNamed(node.parentNode));
    named.set(node, found);
    return found;
  }
  return (element) =>
    !/^(html|head|body)$/.test(element.tagName) &&
    (keepSpaces ||
      attributeOf(element, 'hidden') !== undefined ||
      /display/i.test(attributeOf(element, 'style') ?? '') ||
      (!joinBlocks && (isRestyled || isNamed(element))));
}

class Minifier {
  readonly edits: Edit[] = [];
  readonly embedded: { element: Dom.Element; edit: Edit }[] = [];

  constructor(
    private readonly source: string,
    private readonly masks: Masks,
    private readonly keepsComment: (text: string) => boolean,
    private readonly mayBeInline: (element: Dom.Element) => boolean,
  ) {}

  visit(parent: Dom.ParentNode, isVerbatim: boolean): void {
    const nodes = childrenOf(parent);
    const neighbour = (index: number, step: number) => {
      let at = index + step;
      // Text between comments looks past one of them, so that a long run of comments costs no more than its length.
      if (nodes[at]?.nodeName === '#comment') at += step;
      return nodes[at] ?? parent;
    };
    nodes.forEach((node, index) => {
      if (isElement(node)) return this.element(node, isVerbatim);
      const edit = this.editOf(node.sourceCodeLocation);
      if (!edit || isVerbatim) return;
      if (isText(node)) this.text(edit, parent, neighbour(index, -1), neighbour(index, 1));
      else if ('data' in node && edit.text.startsWith('<!--')) {
        if (!this.masks.isIn(node.data) && !this.keepsComment(node.data)) this.edits.push({ ...edit, text: '' });
      }
    });
  }

  private element(element: Dom.Element, isVerbatim: boolean): void {
    const tag = this.editOf(element.sourceCodeLocation?.startTag);
    if (tag && !this.masks.isIn(tag.text)) {
      const text = tag.text.replace(/=[\t\n\f\r ]*("[^"]*"|'[^']*')|[\t\n\f\r ]+/g, (part, value) =>
        value ? part : ' ',
      );
      this.edits.push({ ...tag, text: text.replace(/(?<!\/) >$/, '>') });
    }

    const code = this.editOf(element.childNodes[0]?.sourceCodeLocation);
    const isCode = /^(script|style)$/.test(element.tagName) && element.namespaceURI === spec.NS.HTML;
    if (code && isCode && !this.masks.isIn(code.text)) this.embedded.push({ element, edit: code });
    const { tagName, attrs } = element;
    const isKept = keepsSpace(tagName, attrs) || tagName === 'iframe' || attributeOf(element, 'space') === 'preserve';
    this.visit(element, isVerbatim || isKept);
  }

  private text(edit: Edit, parent: Dom.ParentNode, before: Dom.Node, after: Dom.Node): void {
    // Space after </body> joins the text before it, whose range then covers the tags between.
    const [, own = '', closers = ''] = /^([^<]*)((?:<\/(?:body|html)>\s*)*)$/i.exec(edit.text) ?? [];
    if (own + closers === '' || this.masks.isIn(own)) return;

    const isEdge = (node: Dom.Node) =>
      /^(head|html)$/.test(parent.nodeName) || (isElement(node) && BLOCKS.has(node.tagName) && !this.mayBeInline(node));
    let text = own.replace(/[\t\n\f\r ]+/g, ' ');
    if (isEdge(before)) text = text.replace(/^ /, '');
    if (isEdge(after)) text = text.replace(/ $/, '');
    this.edits.push({ ...edit, text: text + closers.replace(/\s/g, '') });
  }

  private editOf(place: { startOffset: number; endOffset: number } | null | undefined): Edit | undefined {
    if (!place) return undefined;
    return {
      start: place.startOffset,
      end: place.endOffset,
      text: this.source.slice(place.startOffset, place.endOffset),
    };
  }
}

async function minifyEmbedded(element: Dom.Element, code: string, { comments, warn }: Settings): Promise<string> {
  try {
    const language = languageIn(element.tagName, element.attrs);
    if (language === 'css') return await (await import('../styles/minify-css')).minifyCss(code, comments);
    if (language !== 'js') return code;
    return await (await import('../script/minify-js')).minifyScript(code, 'code', comments, warn);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    warn(
      `The <${element.tagName}> on line ${element.sourceCodeLocation?.startLine} was left as it is. ${error.message}`,
    );
    return code;
  }
}

function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let kept = 0;
  for (const { start, end, text } of edits.sort((one, other) => one.start - other.start)) {
    // A misnested tag opens several elements, and text that a table moves out overlaps others.
    if (start < kept) continue;
    result += source.slice(kept, start) + text;
    kept = end;
  }
  return (result + source.slice(kept)).replace(PROLOGUE, '$1$2');
}

async function minifyCode(source: string, embedded: Minifier['embedded'], settings: Settings): Promise<Edit[]> {
  if (pinsCode(source)) {
    settings.warn(CODE_IS_PINNED);
    return [];
  }
  const edits: Edit[] = [];
  for (const { element, edit } of embedded)
    edits.push({ ...edit, text: await minifyEmbedded(element, edit.text, settings) });
  return edits;
}

export async function minifyHtml(source: string, settings: Settings): Promise<string> {
  checkSize(source.length, MOST_CODE_BYTES);
  const masks = new Masks(source);
  const masked = masks.hide(source);
  const page = parseHtml(masked, { locations: true });
  const mayBeInline = doubtsFor(source, settings);

  const minifier = new Minifier(
    masked,
    masks,
    (text) => settings.comments.keeps(text, DIRECTIVE.test(text)),
    mayBeInline,
  );
  minifier.visit(page, false);
  const ownComments = settings.comments.count;
  const code = await minifyCode(source, minifier.embedded, settings);
  if (minifier.embedded.some(({ element, edit }) => element.tagName === 'style' && KEEPS_SPACE.test(edit.text))) {
    settings.warn('A style sheet sets "white-space". Text that it applies to lost its extra spaces.');
  }

  function cautiously(): string {
    const cautious = new Minifier(
      masked,
      masks,
      () => true,
      () => true,
    );
    cautious.visit(page, false);
    return masks.show(applyEdits(masked, cautious.edits.concat(code)));
  }

  // Each script and style sheet has been through a check of its own.
  const freedoms: Freedoms = { attribute: (_, value) => value, code: () => '', keepsComments: false, mayBeInline };
  const read = (html: string) => (masked === source ? readPage(html, freedoms) : readTemplate(html, freedoms, masks));
  const { output, rewrite } = await rewriteChecked(source, 'Minifying', [
    { read, write: () => masks.show(applyEdits(masked, minifier.edits.concat(code))) },
    { read, write: cautiously },
  ]);
  if (rewrite.write === cautiously) {
    settings.comments.count -= ownComments;
    settings.warn('Comments and the spaces between blocks were kept, because removing them would change the page.');
  }
  return output;
}
