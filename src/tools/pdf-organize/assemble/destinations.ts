// Where links and bookmarks lead: ISO 32000-2, section 12.3.2.
import { plural } from '~/engine/wording';
import {
  at,
  type Dict,
  dictOf,
  fromChars,
  listOf,
  makeDict,
  type PdfObject,
  resolve,
  toChars,
} from '~/formats/pdf/structure/objects';
import { readNameTree } from '~/formats/pdf/structure/trees';
import { claimName, type Part } from './part';

export interface Destinations {
  /** The named destinations that still lead somewhere, by their names in the result, not yet copied. */
  named: Map<string, PdfObject>;
  /** Whether a link or a bookmark leads to a page that is not in the result. */
  isDead: (link: Dict) => boolean;
}

const explicitOf = (destination: PdfObject | undefined) => listOf(at(destination, 'D') ?? destination);

function nameOf(destination: PdfObject): string | undefined {
  const value = resolve(destination);
  return typeof value === 'string' ? value : value instanceof Uint8Array ? toChars(value) : undefined;
}

/** Makes the part's copier point links at the result's pages. A name that another file has `taken` is changed. */
export function followDestinations(part: Part, taken: Set<string>): Destinations {
  const { pdf, copier, kept } = part;
  const all = new Map([
    ...(dictOf(pdf.catalog.get('Dests')) ?? []),
    ...readNameTree(at(pdf.catalog, 'Names', 'Dests')),
  ]);

  /** Some writers give a page's index, as if it were in another file. */
  function pageOf([first]: PdfObject[]): Dict | undefined {
    return typeof first === 'number' ? pdf.pages[first]?.node : dictOf(first);
  }
  function moved(destination: PdfObject): PdfObject[] | undefined {
    const explicit = explicitOf(destination);
    const page = pageOf(explicit);
    return page && kept.has(page) ? [page, ...explicit.slice(1)] : undefined;
  }

  const named = new Map<string, PdfObject>();
  const newNames = new Map<string, string>();
  for (const [name, destination] of all) {
    const explicit = moved(destination);
    if (!explicit) continue;
    const free = claimName(name, taken, all);
    newNames.set(name, free);
    named.set(free, explicit);
  }

  function translate(destination: PdfObject): PdfObject | undefined {
    const name = nameOf(destination);
    if (name === undefined) return moved(destination);
    const newName = newNames.get(name);
    return newName === undefined ? undefined : fromChars(newName);
  }
  const isGoTo = (action: PdfObject | undefined) => at(action, 'S') === 'GoTo';
  const destinationOf = (link: Dict) => at(link, 'Dest') ?? (isGoTo(link.get('A')) ? at(link, 'A', 'D') : null);

  const nodes = new Set(pdf.pages.map(({ node }) => node));
  function isDead(link: Dict): boolean {
    const destination = destinationOf(link);
    const name = nameOf(destination);
    const page = pageOf(explicitOf(name === undefined ? destination : all.get(name)));
    return page !== undefined && nodes.has(page) && !kept.has(page);
  }

  copier.edits.push((dict) => {
    if (isGoTo(dict)) return makeDict({ D: translate(at(dict, 'D')), SD: undefined }, dict);
    const destination = destinationOf(dict);
    if (destination === null) return dict;
    const translated = translate(destination);
    if (!translated) return makeDict({ Dest: undefined, A: undefined }, dict);
    return dict.has('Dest') ? makeDict({ Dest: translated }, dict) : dict;
  });

  const links = [...kept.keys()].flatMap((page) => listOf(page.get('Annots')).flatMap((link) => dictOf(link) ?? []));
  const dead = links.filter(isDead).length;
  if (dead > 0 && part.isSplit) part.warn('Links to pages that are not in the same file now lead nowhere.');
  else if (dead > 0)
    part.warn(
      `${plural(dead, 'link')} led to pages that are not in the result, and now ${dead === 1 ? 'leads' : 'lead'} nowhere.`,
    );
  return { named, isDead };
}
