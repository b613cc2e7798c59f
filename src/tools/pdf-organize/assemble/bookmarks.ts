// The document outline: ISO 32000-2, section 12.3.3.
import { plural } from '~/engine/wording';
import { at, damaged, type Dict, dictOf, makeDict, numberAt, Ref } from '~/formats/pdf/structure/objects';
import type { Destinations } from './destinations';
import type { Part } from './part';

export interface Bookmark {
  /** Its title, look and target, copied. */
  entries: Dict;
  isOpen: boolean;
  children: Bookmark[];
}

const MOST_LEVELS = 500;
const OWN_KEYS = ['Title', 'Dest', 'A', 'C', 'F'];

/** A bookmark of a removed page goes, unless some under it stay: it is then only their heading. */
export function keepBookmarks(part: Part, { isDead }: Destinations): Bookmark[] {
  const seen = new Set<Dict>();
  let lost = 0;

  function childrenOf(parent: Dict | undefined, level: number): Bookmark[] {
    if (level > MOST_LEVELS) throw damaged(`its bookmarks are nested more than ${MOST_LEVELS} deep`);
    const bookmarks: Bookmark[] = [];
    for (let item = dictOf(at(parent, 'First')); item && !seen.has(item); item = dictOf(item.get('Next'))) {
      seen.add(item);
      const children = childrenOf(item, level + 1);
      const isEmptied = !part.isWhole && item.has('First') && !item.has('Dest') && !item.has('A');
      if (children.length === 0 && (isDead(item) || isEmptied)) lost++;
      else {
        const entries = part.copier.copyEntries(new Map([...item].filter(([key]) => OWN_KEYS.includes(key))));
        bookmarks.push({ entries, isOpen: (numberAt(item, 'Count') ?? 0) > 0, children });
      }
    }
    return bookmarks;
  }

  const bookmarks = childrenOf(dictOf(part.pdf.catalog.get('Outlines')), 0);
  if (lost > 0 && part.isSplit) part.warn('Each file has only the bookmarks of its own pages.');
  else if (lost > 0) part.warn(`Left out ${plural(lost, 'bookmark')} of pages that are not in the result.`);
  return bookmarks;
}

/** Links the bookmarks under `parent`, and gives the entries that the parent needs. */
function link(bookmarks: Bookmark[], parent: Ref) {
  const placed = bookmarks.map((bookmark) => ({ ...bookmark, ref: new Ref() }));
  let shown = placed.length;
  for (const [index, { entries, isOpen, children, ref }] of placed.entries()) {
    const { Count: below, ...ends } = link(children, ref);
    if (isOpen) shown += below;
    const neighbors = { Parent: parent, Prev: placed[index - 1]?.ref, Next: placed[index + 1]?.ref };
    ref.target = makeDict({ ...neighbors, ...ends, Count: (isOpen ? below : -below) || undefined }, entries);
  }
  return { First: placed[0]?.ref, Last: placed.at(-1)?.ref, Count: shown };
}

export function makeOutline(bookmarks: Bookmark[]): Ref | undefined {
  if (bookmarks.length === 0) return undefined;
  const root = new Ref();
  root.target = makeDict({ Type: 'Outlines', ...link(bookmarks, root) });
  return root;
}
