// What belongs to a document and not to a page: ISO 32000-2, section 7.7.2.
import { plural } from '~/engine/wording';
import { decodeStream } from '~/formats/pdf/structure/filters';
import {
  at,
  type Dict,
  dictOf,
  listOf,
  makeDict,
  numberAt,
  type PdfObject,
  Stream,
  toChars,
  unlessEmpty,
} from '~/formats/pdf/structure/objects';
import { makeNameTree, readNameTree } from '~/formats/pdf/structure/trees';
import { keepBookmarks, makeOutline } from './bookmarks';
import { type Destinations, followDestinations } from './destinations';
import { type FormNames, joinForms, keepForm } from './forms';
import { joinLayers } from './layers';
import { claimName, type Part } from './part';
import { pruneResources } from './resources';

interface Prepared {
  part: Part;
  destinations: Destinations;
  form?: Dict;
}

/** A result takes these from its first file. */
const SETTINGS = ['Lang', 'PageLayout', 'PageMode', 'ViewerPreferences', 'URI', 'AA'];

/** Tags, article threads and an editor's private data can all hold the words of a removed page. */
const OF_THE_WHOLE = { StructParents: undefined, StructParent: undefined, PieceInfo: undefined };

/** The catalog of a file whose pages all stay, once each and with no others. Nothing but its signatures is lost. */
export function copyCatalog({ pdf, copier }: Part): Dict {
  const form = dictOf(pdf.catalog.get('AcroForm'));
  if (form) copier.replaced.set(form, makeDict({ SigFlags: (numberAt(form, 'SigFlags') ?? 0) & 1 || undefined }, form));
  return copier.copyEntries(makeDict({ Pages: undefined, Perms: undefined, DSS: undefined }, pdf.catalog));
}

function reportLosses({ pdf: { catalog }, isWhole, warn }: Part): void {
  if (at(catalog, 'StructTreeRoot', 'K'))
    warn('The tags, which tell a screen reader the document’s structure, are not kept.');
  if (at(catalog, 'AcroForm', 'XFA')) {
    const isDynamic = at(catalog, 'NeedsRendering') === true;
    warn(
      isDynamic
        ? 'Its content is an XFA form, which is not kept: only the stand-in pages are.'
        : 'The XFA version of the form is not kept. The ordinary fields are.',
    );
  }
  if (listOf(catalog.get('Threads')).length > 0) warn('The article threads are not kept.');
  if (catalog.has('Collection'))
    warn('It is a portfolio. Its cover page is used, and not the pages of the files inside it.');

  const metadata = at(catalog, 'Metadata');
  const standard =
    metadata instanceof Stream && /pdf(a|ua|x)id:/.exec(toChars(decodeStream(metadata) ?? new Uint8Array()))?.[1];
  if (standard) warn(`The result is no longer marked as PDF/${standard.toUpperCase()}.`);

  const attached = readNameTree(at(catalog, 'Names', 'EmbeddedFiles')).size;
  if (!isWhole && attached > 0)
    warn(`Left out ${plural(attached, 'attachment')}, which may hold what the removed pages showed.`);
}

function joinNameTrees(parts: Part[], tree: string): Dict | undefined {
  const taken = new Set<string>();
  const entries = parts.flatMap(({ pdf, copier }) =>
    [...readNameTree(at(pdf.catalog, 'Names', tree))].map(([name, value]): [string, PdfObject] => [
      claimName(name, taken),
      copier.copy(value),
    ]),
  );
  return makeNameTree(new Map(entries));
}

/**
 * For pages of several files, or some of one: sets each copier's edits, and gives the function that makes the catalog
 * once the pages are copied.
 */
export function prepareCatalog(parts: Part[], annotationsOf: (part: Part) => Dict[]): () => Dict {
  const destinationNames = new Set<string>();
  const formNames: FormNames = { fields: new Set(), fonts: new Set() };
  const prepared = parts.map((part): Prepared => {
    reportLosses(part);
    const isOfTheWhole = (dict: Dict) => Object.keys(OF_THE_WHOLE).some((key) => dict.has(key));
    part.copier.edits.push((dict) => (isOfTheWhole(dict) ? makeDict(OF_THE_WHOLE, dict) : dict));
    if (!part.isWhole) part.copier.edits.push(pruneResources(part));
    return {
      part,
      destinations: followDestinations(part, destinationNames),
      form: keepForm(part, annotationsOf(part), formNames),
    };
  });
  const redrawn = prepared.find(({ form }) => at(form, 'NeedAppearances') === true)?.part;
  for (const { part, form } of prepared) {
    if (redrawn && form && at(form, 'NeedAppearances') !== true) {
      part.warn(`Its form fields may look different, since ${redrawn.name} asks the viewer to draw every field anew.`);
    }
  }
  return () => buildCatalog(prepared);
}

function buildCatalog(prepared: Prepared[]): Dict {
  const parts = prepared.map(({ part }) => part);
  const named = prepared.flatMap(({ part, destinations }) =>
    [...destinations.named].map(([name, destination]): [string, PdfObject] => [name, part.copier.copy(destination)]),
  );
  const whole = parts.filter(({ isWhole }) => isWhole);
  const Names = makeDict({
    Dests: makeNameTree(new Map(named)),
    EmbeddedFiles: joinNameTrees(whole, 'EmbeddedFiles'),
    JavaScript: joinNameTrees(parts, 'JavaScript'),
  });

  const [first] = parts;
  const settings = first?.copier.copyEntries(new Map([...first.pdf.catalog].filter(([key]) => SETTINGS.includes(key))));
  const managed = parts.find(({ pdf }) => pdf.catalog.has('OutputIntents'));
  return makeDict(
    {
      Names: Names.size > 0 ? Names : undefined,
      Outlines: makeOutline(prepared.flatMap(({ part, destinations }) => keepBookmarks(part, destinations))),
      AcroForm: joinForms(prepared.flatMap(({ part, form }) => (form ? [part.copier.copyEntries(form)] : []))),
      OCProperties: joinLayers(parts),
      OutputIntents: managed?.copier.copy(managed.pdf.catalog.get('OutputIntents')),
      AF: unlessEmpty(whole.flatMap(({ pdf, copier }) => listOf(copier.copy(pdf.catalog.get('AF'))))),
    },
    settings,
  );
}
