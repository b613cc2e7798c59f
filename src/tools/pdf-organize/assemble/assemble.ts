import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { formatPageRange } from '~/formats/pdf/page-range';
import {
  at,
  damaged,
  type Dict,
  dictOf,
  listOf,
  makeDict,
  numberAt,
  type PdfObject,
  Ref,
  resolve,
  Stream,
  unlessEmpty,
} from '~/formats/pdf/structure/objects';
import { makeProtection } from '~/formats/pdf/structure/passwords';
import { writeDocument } from '~/formats/pdf/structure/write-document';
import { prepareCatalog, copyCatalog } from './catalog';
import { Copier } from './copier';
import { removeSignatures } from './forms';
import { joinPageLabels } from './page-labels';
import { naming, type Part, type Placement, type Source } from './part';
import { contentsOf } from './resources';

interface Settings {
  /** Encrypts the result. */
  password?: string;
  /** The result is a piece of a split. */
  isOneOfMany?: boolean;
  /** Each warning names its file. By default it does where the result is made of several. */
  namesFiles?: boolean;
}

interface Sheet extends Placement {
  part: Part;
  dict: Dict;
  annotations: Dict[];
  ref: Ref;
}

/** Adobe's mark for a version 1.7 file that uses revision 6 of the security handler. */
const AES_256_EXTENSION = makeDict({ ADBE: makeDict({ BaseVersion: '1.7', ExtensionLevel: 8 }) });

const annotationsOn = (page: Dict) => listOf(page.get('Annots')).flatMap((annotation) => dictOf(annotation) ?? []);

/** An annotation belongs to one page, so a page that comes again needs its own. */
function cloneAnnotations(annotations: Dict[]): Dict[] {
  const clones = new Map(annotations.map((annotation) => [annotation, makeDict({ P: undefined }, annotation)]));
  for (const clone of clones.values()) {
    for (const key of ['Popup', 'Parent', 'IRT']) {
      const other = dictOf(clone.get(key));
      const twin = other && clones.get(other);
      if (twin) clone.set(key, new Ref(twin));
    }
  }
  return [...clones.values()];
}

function laySheets(placements: readonly Placement[], settings: Settings, warn: Context['warn']): Sheet[] {
  const parts = new Map<Source, Part>();
  const isSeveral = settings.namesFiles ?? placements.some(({ source }) => source !== placements[0]?.source);
  return placements.map((placement) => {
    const { source, number } = placement;
    const part: Part = parts.get(source) ?? {
      ...source,
      copier: new Copier(),
      kept: new Map(),
      isWhole: true,
      isSplit: settings.isOneOfMany ?? false,
      warn: (message) => warn(isSeveral ? `${source.name}: ${message}` : message),
    };
    parts.set(source, part);
    const page = source.pdf.pages[number - 1];
    if (!page) throw new OperationError(`There is no page ${number} in ${source.name}.`);

    const ref = new Ref();
    const annotations = naming(isSeveral ? source.name : undefined, () => annotationsOn(page.node));
    const isRepeat = part.kept.has(page.node);
    if (!isRepeat) part.kept.set(page.node, ref);
    return {
      ...placement,
      part,
      dict: page.dict,
      annotations: isRepeat ? cloneAnnotations(annotations) : annotations,
      ref,
    };
  });
}

/** Closes every way by which a kept object could lead to a removed page. */
function fenceOff(part: Part, tree: Ref, root: Ref): void {
  const { pdf, copier, kept } = part;
  copier.redirect(pdf.catalog, root);
  for (const branch of pdf.branches) copier.redirect(branch, tree);
  for (const [node, ref] of kept) copier.redirect(node, ref);

  const removed = pdf.pages.filter(({ node }) => !kept.has(node));
  part.isWhole = removed.length === 0;
  for (const { node } of removed) for (const object of [node, ...annotationsOn(node)]) copier.dropped.add(object);
  for (const node of kept.keys()) for (const annotation of annotationsOn(node)) copier.dropped.delete(annotation);
  // Some files still hold a page that an earlier program took out of the tree.
  copier.edits.push((dict) => (dict.has('Parent') && at(dict, 'Type') === 'Page' ? makeDict({}) : dict));
}

function copyPage({ part, dict, number, annotations, turn }: Sheet, tree: Ref, isIntact: boolean): Dict {
  if (!contentsOf(dict).every((content) => resolve(content) instanceof Stream)) {
    if (part.pdf.repairs.size > 0) throw damaged(`the content of page ${number} is missing`);
    part.warn(`Page ${number} refers to content that is not in the file, so it may be blank.`);
  }
  const degrees = (numberAt(dict, 'Rotate') ?? 0) + turn;
  const contents = contentsOf(dict).filter((content) => resolve(content) instanceof Stream);
  const changes: Record<string, PdfObject | undefined> = {
    Type: 'Page',
    Parent: undefined,
    Contents: Array.isArray(at(dict, 'Contents')) ? unlessEmpty(contents) : contents[0] && dict.get('Contents'),
    Resources: dictOf(dict.get('Resources')) ? dict.get('Resources') : makeDict({}),
    Rotate: ((degrees % 360) + 360) % 360 || undefined,
    Annots: unlessEmpty(annotations.map((annotation) => new Ref(annotation))),
    ...(!isIntact && { B: undefined, DPart: undefined, SeparationInfo: undefined }),
  };
  return makeDict({ Parent: tree }, part.copier.copyEntries(makeDict(changes, dict)));
}

function reportDamage({ pdf, copier, warn }: Part, pages: ReadonlySet<number> | undefined): void {
  if (pdf.repairs.size > 0)
    warn(`The file is damaged and was repaired: ${[...pdf.repairs].join('; ')}. Check the result.`);
  if (copier.unsound === 0) return;
  const where = pages ? `, first used on ${pages.size === 1 ? 'page' : 'pages'} ${formatPageRange(pages)}` : '';
  warn(
    `The file is damaged in ${plural(copier.unsound, 'compressed stream')}${where}. The damage was copied as it is.`,
  );
}

/** A PDF of these pages, which are copied and never drawn. */
export function assemble(placements: readonly Placement[], settings: Settings, context: Context): Blob {
  const { password = '' } = settings;
  const protection = password === '' ? undefined : makeProtection(password);
  const sheets = laySheets(placements, settings, context.warn);
  const parts = [...new Set(sheets.map(({ part }) => part))];
  const [first] = parts;
  if (!first) throw new OperationError('A PDF needs at least one page.');
  const nameOf = ({ name }: Part) => (parts.length > 1 ? name : undefined);

  const [tree, root] = [new Ref(), new Ref()];
  for (const part of parts) {
    naming(nameOf(part), () => {
      fenceOff(part, tree, root);
      removeSignatures(part);
    });
  }
  const isIntact = parts.length === 1 && first.isWhole && sheets.length === first.pdf.pages.length;
  const annotationsOf = (part: Part) => sheets.flatMap((sheet) => (sheet.part === part ? sheet.annotations : []));
  const copyRest = isIntact ? () => copyCatalog(first) : prepareCatalog(parts, annotationsOf);

  const damagedPages = new Map<Part, Set<number>>();
  for (const [index, sheet] of sheets.entries()) {
    const { part } = sheet;
    const before = part.copier.unsound;
    sheet.ref.target = naming(nameOf(part), () => copyPage(sheet, tree, isIntact));
    if (part.copier.unsound > before)
      damagedPages.set(part, (damagedPages.get(part) ?? new Set<number>()).add(sheet.number));
    context.progress((index + 1) / sheets.length);
  }
  tree.target = makeDict({ Type: 'Pages', Kids: sheets.map(({ ref }) => ref), Count: sheets.length });

  const catalog = copyRest();
  const stated = parts.flatMap(({ pdf }) => [pdf.version, at(pdf.catalog, 'Version')]);
  const version = stated.reduce<string>(
    (most, next) => (typeof next === 'string' && /^\d\.\d$/.test(next) && next > most ? next : most),
    '1.3',
  );
  const Extensions = protection && version < '2.0' ? AES_256_EXTENSION : catalog.get('Extensions');
  root.target = makeDict(
    { Type: 'Catalog', Version: undefined, Extensions, Pages: tree, PageLabels: joinPageLabels(placements) },
    catalog,
  );
  const info = dictOf(first.pdf.info) && first.copier.copy(first.pdf.info);

  for (const part of parts) reportDamage(part, damagedPages.get(part));
  if (password !== password.normalize('NFKC')) {
    context.warn(
      'Some viewers rewrite characters of this password (by Unicode NFKC) and will then refuse it. Check that yours opens the file.',
    );
  }
  return writeDocument({ version, root, info }, protection);
}
