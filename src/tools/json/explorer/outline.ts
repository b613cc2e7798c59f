import { type Data, DataNumber } from '~/formats/data/model';
import type { Path } from '~/formats/json/path';
import { childrenOf } from '../documents';

function countNodes(data: Data): number {
  let count = 1;
  for (const child of childrenOf(data)) count += countNodes(child);
  return count;
}

/** Tests a scalar's text, ignoring case. Nothing in `text` is special. */
export function matcherOf(text: string): (data: Data | undefined) => boolean {
  const pattern = new RegExp(text.slice(0, 1000).replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'), 'iu');
  return (data) => {
    if (data instanceof DataNumber) return pattern.test(data.spelling);
    return (data === null || typeof data === 'string' || typeof data === 'boolean') && pattern.test(String(data));
  };
}

/** A document's values, numbered in reading order. A node's descendants are the numbers up to its end. */
export class Outline {
  readonly size: number;
  private readonly values: Data[] = [];
  private readonly keys: (string | number)[] = [];
  private readonly parents: Int32Array;
  private readonly ends: Int32Array;

  constructor(root: Data) {
    this.size = countNodes(root);
    this.parents = new Int32Array(this.size);
    this.ends = new Int32Array(this.size);
    this.add(root, '$', -1);
  }

  valueAt = (node: number): Data => this.values[node] ?? null;
  keyAt = (node: number): string | number => this.keys[node] ?? '';
  /** -1 for the root. */
  parentOf = (node: number): number => this.parents[node] ?? -1;
  endOf = (node: number): number => this.ends[node] ?? this.size;
  hasChildren = (node: number): boolean => this.endOf(node) > node + 1;

  pathTo(node: number): Path {
    const path: (string | number)[] = [];
    for (let at = node; at > 0; at = this.parentOf(at)) path.push(this.keyAt(at));
    return path.reverse();
  }

  /** The node at a path, or nothing if the document has none there. */
  find(path: Path): number | undefined {
    let node = 0;
    for (const key of path) {
      const end = this.endOf(node);
      for (node++; node < end && this.keyAt(node) !== key;) node = this.endOf(node);
      if (node >= end) return undefined;
    }
    return node;
  }

  /** The nodes whose key or scalar value holds the text. */
  search(text: string): number[] {
    const isMatch = matcherOf(text);
    const found: number[] = [];
    for (let node = 0; node < this.size; node++) {
      const key = this.keys[node];
      if (isMatch(this.values[node]) || (node > 0 && typeof key === 'string' && isMatch(key))) found.push(node);
    }
    return found;
  }

  private add(data: Data, key: string | number, parent: number): void {
    const node = this.values.push(data) - 1;
    this.keys.push(key);
    this.parents[node] = parent;
    if (data instanceof Map || Array.isArray(data)) {
      data.forEach((child: Data, name: string | number) => this.add(child, name, node));
    }
    this.ends[node] = this.values.length;
  }
}
