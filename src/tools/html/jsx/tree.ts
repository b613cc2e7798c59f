import { html as spec } from 'parse5';
import { childrenOf, type Dom, isElement, isText } from '~/formats/html/tree';
import { escapeWord, multilineLiteral } from './literals';
import { hasContentProp, type Prop, propsOf } from './props';
import type { Remarks } from './remarks';
import { isBlock, isPreformatted, isSpaceless, laysOutChildren, takesNoRoom } from './spaces';

export interface Tag {
  kind: 'tag';
  /** Empty for a fragment. */
  name: string;
  props: Prop[];
  children: Child[];
}

/** Words are JSX text. Code is an expression in braces. A space is one that shows. */
export type Child = Tag | { kind: 'word' | 'code'; text: string } | { kind: 'space' };

interface Scope {
  remarks: Remarks;
  /** Each space and line break counts. */
  isExact: boolean;
}

/** JSX reads a dot as a member, and React has no namespaces. Word's `<o:p>` holds text, an editor's SVG element none. */
function nameable(nodes: Dom.ChildNode[], remarks: Remarks): Dom.ChildNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node) || /^[a-z][-\w]*$/i.test(node.tagName)) return [node];
    const isEditorData = node.namespaceURI === spec.NS.SVG;
    remarks.add(isEditorData ? 'namespaced' : 'unnamed', `<${node.tagName}>`);
    return isEditorData ? [] : nameable(childrenOf(node), remarks);
  });
}

function toTag(element: Dom.Element, scope: Scope): Tag {
  const props = propsOf(element, scope.remarks);
  const inside = { ...scope, isExact: scope.isExact || isPreformatted(element) };
  const children = hasContentProp(element) ? [] : toChildren(childrenOf(element), inside, element);
  return { kind: 'tag', name: element.tagName, props, children };
}

/** Without a parent, the nodes are the top ones, and space at their ends is not part of them. */
export function toChildren(nodes: Dom.ChildNode[], scope: Scope, parent?: Dom.Element): Child[] {
  const children: Child[] = [];
  const hasNoSpace = parent !== undefined && isSpaceless(parent);
  const isLayout = parent !== undefined && laysOutChildren(parent);
  const hasBlockEdges = !parent || isLayout || isBlock(parent) || /^(button|title)$/.test(parent.tagName);
  // A space waits until what follows it is known. It keeps its place before what takes no room.
  let spaceAt: number | undefined;
  let isAtBlockEdge = hasBlockEdges;

  function add(child: Child, isBlockLevel: boolean) {
    if (spaceAt !== undefined && !isAtBlockEdge && !isBlockLevel) children.splice(spaceAt, 0, { kind: 'space' });
    [spaceAt, isAtBlockEdge] = [undefined, isBlockLevel];
    children.push(child);
  }

  const all = nameable(nodes, scope.remarks);
  for (const [index, node] of all.entries()) {
    if (isText(node)) {
      const isBlank = !/[^ \t\n\f\r]/.test(node.value);
      if (isBlank && (hasNoSpace || (!parent && (index === 0 || index === all.length - 1)))) continue;
      if (scope.isExact && /[\t\n\f\r]| {2}|^ | $/.test(node.value)) {
        add({ kind: 'code', text: `{${multilineLiteral(node.value)}}` }, false);
        continue;
      }
      for (const [at, word] of node.value.split(/[ \t\n\f\r]+/).entries()) {
        if (at > 0) spaceAt ??= children.length;
        if (word !== '') add({ kind: 'word', text: escapeWord(word) }, false);
      }
    } else if (!isElement(node)) {
      if ('data' in node) children.push({ kind: 'code', text: `{/*${node.data.replaceAll('*/', '* /')}*/}` });
    } else if (takesNoRoom(node)) children.push(toTag(node, scope));
    else add(toTag(node, scope), isLayout || isBlock(node) || node.tagName === 'br');
  }
  if (spaceAt !== undefined && !hasBlockEdges && !isAtBlockEdge) children.splice(spaceAt, 0, { kind: 'space' });
  return children;
}
