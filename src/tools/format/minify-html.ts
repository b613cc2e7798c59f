import { html as spec } from 'parse5';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { attributeOf, childrenOf, type Dom, isElement, isText, namesOf, parseHtml } from '~/formats/html/tree';
import type { DroppedComments } from './dropped-comments';
import { MOST_CODE_BYTES } from './limits';

// Edits the source where a browser's parser says that it is safe. Tags, entities and attribute values stay as written.

const VERBATIM = namesOf('pre textarea listing xmp plaintext script style iframe noembed noframes');
/** With a browser's own styles, no space shows before, after or just inside these. */
const BLOCKS = namesOf(`
  address article aside blockquote body caption col colgroup dd details div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre section summary table
  tbody td tfoot th thead tr ul`);
const KEEPS_SPACE = /white-space(-collapse)?\s*:\s*(pre|break-spaces)/i;
/** Tailwind's classes for the same. */
const KEEPS_SPACE_CLASS = /\bwhitespace-(pre|break-spaces)/;
/** Code for PHP or a template engine, which a browser's parser would cut into tags and text. */
const TEMPLATE_CODE = /<\?(?!xml).*?(?:\?>|$)|<%.*?(?:%>|$)|\{\{[^{}]*\}\}|\{%[^%]*%\}/gs;
const SCRIPT_TYPE = /^(|module|(text|application)\/(java|ecma)script)$/i;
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
  comments: DroppedComments;
  warn: (message: string) => void;
}

class Minifier {
  readonly edits: Edit[] = [];
  readonly embedded: { element: Dom.Element; edit: Edit }[] = [];

  constructor(
    private readonly source: string,
    private readonly settings: Settings,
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
        if (!this.settings.comments.keeps(node.data, DIRECTIVE.test(node.data))) this.edits.push({ ...edit, text: '' });
      }
    });
  }

  private element(element: Dom.Element, isVerbatim: boolean): void {
    const tag = this.editOf(element.sourceCodeLocation?.startTag);
    if (tag && !/<[?%]|\{[{%]/.test(tag.text)) {
      const text = tag.text.replace(/=[\t\n\f\r ]*("[^"]*"|'[^']*')|[\t\n\f\r ]+/g, (part, value) =>
        value ? part : ' ',
      );
      this.edits.push({ ...tag, text: text.replace(/(?<!\/) >$/, '>') });
    }

    const code = this.editOf(element.childNodes[0]?.sourceCodeLocation);
    const isCode = /^(script|style)$/.test(element.tagName) && element.namespaceURI === spec.NS.HTML;
    if (code && isCode) this.embedded.push({ element, edit: code });
    const keepsSpace =
      KEEPS_SPACE.test(attributeOf(element, 'style') ?? '') ||
      KEEPS_SPACE_CLASS.test(attributeOf(element, 'class') ?? '') ||
      attributeOf(element, 'space') === 'preserve';
    this.visit(element, isVerbatim || keepsSpace || VERBATIM.has(element.tagName));
  }

  private text(edit: Edit, parent: Dom.ParentNode, before: Dom.Node, after: Dom.Node): void {
    // Space after </body> joins the text before it, whose range then covers the tags between.
    const [, own = '', closers = ''] = /^([^<]*)((?:<\/(?:body|html)>\s*)*)$/i.exec(edit.text) ?? [];
    if (own + closers === '' || /\{[{%]/.test(own)) return;

    const isEdge = (node: Dom.Node) =>
      /^(head|html)$/.test(parent.nodeName) ||
      (!this.settings.keepSpaces &&
        isElement(node) &&
        BLOCKS.has(node.tagName) &&
        attributeOf(node, 'hidden') === undefined &&
        !/display/i.test(attributeOf(node, 'style') ?? ''));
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
    if (element.tagName === 'style') return (await import('./minify-css')).minifyCss(code, comments);
    if (!SCRIPT_TYPE.test(attributeOf(element, 'type') ?? '')) return code;
    return await (await import('./minify-js')).minifyScript(code, true, comments);
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    warn(
      `The <${element.tagName}> on line ${element.sourceCodeLocation?.startLine} was left as it is. ${error.message}`,
    );
    return code;
  }
}

export async function minifyHtml(source: string, settings: Settings): Promise<string> {
  checkSize(source.length, MOST_CODE_BYTES);
  const minifier = new Minifier(source, settings);
  minifier.visit(parseHtml(source, { locations: true }), false);

  const { edits, embedded } = minifier;
  const isPinned = /content-security-policy/i.test(source) && /'sha(256|384|512)-/.test(source);
  if (isPinned)
    settings.warn('Scripts and styles were left as they are, because the page’s policy holds their hashes.');
  for (const { element, edit } of embedded) {
    if (!isPinned) edits.push({ ...edit, text: await minifyEmbedded(element, edit.text, settings) });
    if (element.tagName !== 'style') continue;
    if (KEEPS_SPACE.test(edit.text))
      settings.warn('A style sheet sets "white-space". Text that it applies to lost its extra spaces.');
    if (!settings.keepSpaces && /display\s*:\s*inline(?!-flex)/i.test(edit.text)) {
      settings.warn(
        'A style sheet makes elements inline. If gaps between them have closed, keep spaces between blocks.',
      );
    }
  }

  let result = '';
  let kept = 0;
  const templates = source.matchAll(TEMPLATE_CODE);
  let template = templates.next().value;
  for (const { start, end, text } of edits.sort((one, other) => one.start - other.start)) {
    // A misnested tag opens several elements, and text that a table moves out overlaps others.
    if (start < kept) continue;
    while (template && template.index + template[0].length <= start) template = templates.next().value;
    if (template && template.index < end) continue;
    result += source.slice(kept, start) + text;
    kept = end;
  }
  return (result + source.slice(kept)).replace(PROLOGUE, '$1$2');
}
