import { at, type Dict, dictOf, fromChars, listOf, makeDict, type PdfObject, resolve, toChars } from './objects';

/** The pairs of a name tree or a number tree, in order (ISO 32000-2, sections 7.9.6 and 7.9.7). */
export function treeEntries(root: PdfObject, kind: 'Names' | 'Nums'): [key: PdfObject, value: PdfObject][] {
  const entries: [PdfObject, PdfObject][] = [];
  const seen = new Set<Dict>();
  for (let waiting = [root], next; (next = waiting.pop()) !== undefined;) {
    const node = dictOf(next);
    if (!node || seen.has(node)) continue;
    seen.add(node);
    const pairs = listOf(at(node, kind));
    for (let index = 0; index + 1 < pairs.length; index += 2)
      entries.push([resolve(pairs[index]), pairs[index + 1] ?? null]);
    for (const kid of listOf(at(node, 'Kids')).toReversed()) waiting.push(kid);
  }
  return entries;
}

/** Each key has a character for each byte. */
export function readNameTree(root: PdfObject): Map<string, PdfObject> {
  return new Map(
    treeEntries(root, 'Names').flatMap(([key, value]) => (key instanceof Uint8Array ? [[toChars(key), value]] : [])),
  );
}

export function makeNameTree(entries: ReadonlyMap<string, PdfObject>): Dict | undefined {
  const Names = [...entries.keys()].sort().flatMap((key) => [fromChars(key), entries.get(key) ?? null]);
  return Names.length > 0 ? makeDict({ Names }) : undefined;
}
