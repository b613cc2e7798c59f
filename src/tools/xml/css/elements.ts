/** How to read one kind of tree. */
export interface TreeReader<Node> {
  elementsIn(parent: Node): Node[];
  /** As it is written, with any prefix. */
  nameOf(element: Node): string;
  attributeOf(element: Node, name: string): string | undefined;
  textOf(element: Node): string;
}

/** An element with the links that a selector follows. */
export interface Linked<Node> {
  node: Node;
  name: string;
  parent: Linked<Node> | null;
  previous: Linked<Node> | null;
  children: Linked<Node>[];
}

/** Every element, in document order. */
export function linkElements<Node>(document: Node, reader: TreeReader<Node>): Linked<Node>[] {
  const all: Linked<Node>[] = [];
  function link(of: Node, parent: Linked<Node> | null): Linked<Node>[] {
    let previous: Linked<Node> | null = null;
    return reader.elementsIn(of).map((node) => {
      const element: Linked<Node> = { node, name: reader.nameOf(node), parent, previous, children: [] };
      all.push(element);
      element.children = link(node, element);
      return (previous = element);
    });
  }
  link(document, null);
  return all;
}

export const siblingsOf = <Node>(element: Linked<Node>) => element.parent?.children ?? [element];
