import type { Entry } from '~/formats/archive/entry';

export type Layout = 'tree' | 'list' | 'size';

export interface Arrangement {
  layout: Layout;
  /** Words that a path must all hold. A search lists its matches flat. */
  query: string;
}

export interface TreeNode {
  name: string;
  depth: number;
  /** A folder's is that of all that it holds. */
  size: number;
  /** A file's place among the entries. */
  index?: number;
  parent?: TreeNode;
  children?: TreeNode[];
  isOpen?: boolean;
}

/** What lies deeper keeps the rest of its path as its name. */
const DEEPEST = 40;
/** An archive of up to this many files starts with every folder open. */
const FEW_FILES = 40;

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The folders that the paths imply, whether or not the archive lists them. */
export class Tree {
  readonly files: TreeNode[] = [];
  private readonly root: TreeNode = { name: '', depth: -1, size: 0, children: [], isOpen: true };
  private readonly sorted = new WeakSet<TreeNode>();
  private lowerPaths?: string[];

  constructor(private readonly entries: readonly Entry[]) {
    const folders = new Map<string, TreeNode>([['', this.root]]);
    function folderAt(parts: readonly string[]): TreeNode | undefined {
      const key = parts.join('/');
      const known = folders.get(key);
      if (known) return known;
      const folder = add(folderAt(parts.slice(0, -1)), {
        name: parts.at(-1) ?? '',
        depth: parts.length - 1,
        size: 0,
        children: [],
      });
      folders.set(key, folder);
      return folder;
    }

    for (const [index, { path, type, size }] of entries.entries()) {
      const parts = path.split('/').filter((part) => part !== '' && part !== '.');
      const name = type === 'folder' ? '' : parts.splice(Math.min(DEEPEST, parts.length - 1)).join('/');
      const parent = folderAt(parts.slice(0, DEEPEST));
      if (type !== 'folder') this.files.push(add(parent, { name: name || path, depth: parts.length, size, index }));
    }
    for (const folder of folders.values()) {
      folder.isOpen ??= this.files.length <= FEW_FILES || folder.parent?.children?.length === 1;
    }
  }

  /** Opens the folders around a file. */
  reveal(index: number | undefined): void {
    for (let node = this.files.find((file) => file.index === index)?.parent; node; node = node.parent)
      node.isOpen = true;
  }

  rows({ layout, query }: Arrangement): TreeNode[] {
    const words = query.normalize().toLowerCase().split(/\s+/).filter(Boolean);
    if (layout === 'tree' && words.length === 0) return this.unfold(this.root, []);
    const paths = (this.lowerPaths ??= this.entries.map(({ path }) => path.normalize().toLowerCase()));
    const matches = this.files.filter(({ index = 0 }) => words.every((word) => paths[index]?.includes(word)));
    return layout === 'size' ? matches.sort((a, b) => b.size - a.size) : matches;
  }

  private unfold(folder: TreeNode, rows: TreeNode[]): TreeNode[] {
    const { children = [] } = folder;
    if (!this.sorted.has(folder))
      children.sort((a, b) => Number(!a.children) - Number(!b.children) || byName(a.name, b.name));
    this.sorted.add(folder);
    for (const child of children) {
      rows.push(child);
      if (child.isOpen) this.unfold(child, rows);
    }
    return rows;
  }
}

function add(parent: TreeNode | undefined, node: TreeNode): TreeNode {
  node.parent = parent;
  parent?.children?.push(node);
  for (let folder = parent; folder; folder = folder.parent) folder.size += node.size;
  return node;
}
