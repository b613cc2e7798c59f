// Interactive forms: ISO 32000-2, section 12.7.
import { plural, quote } from '~/engine/wording';
import {
  at,
  bytesAt,
  type Dict,
  dictOf,
  fromChars,
  listOf,
  makeDict,
  numberAt,
  type PdfObject,
  Ref,
  toChars,
  unlessEmpty,
} from '~/formats/pdf/structure/objects';
import { decodeText, encodeText } from '~/formats/pdf/structure/text';
import { claimName, type Part } from './part';

/** The names that earlier files have used. */
export interface FormNames {
  fields: Set<string>;
  fonts: Set<string>;
}

const isWidget = (annotation: PdfObject) => at(annotation, 'Subtype') === 'Widget';

/** Each field and widget in the form's own order, with the field that lists it. */
function listFields(form: Dict | undefined): Map<Dict, Dict | undefined> {
  const parents = new Map<Dict, Dict | undefined>();
  function add(kids: PdfObject, parent?: Dict) {
    for (const kid of listOf(kids).flatMap((item) => dictOf(item) ?? []))
      if (!parents.has(kid)) parents.set(kid, parent);
  }
  add(at(form, 'Fields'));
  for (const field of parents.keys()) add(at(field, 'Kids'), field);
  return parents;
}

/** Renames the form's fonts where another file has their names, and makes each `DA` string follow. */
function keepFonts({ copier }: Part, form: Dict | undefined, taken: Set<string>): Dict {
  const fonts = dictOf(at(form, 'DR', 'Font')) ?? makeDict({});
  const newNames = new Map([...fonts.keys()].map((name) => [name, claimName(name, taken, fonts)]));
  const renamed = (named: Dict): Dict => new Map([...named].map(([name, font]) => [newNames.get(name) ?? name, font]));
  // LibreOffice gives each field a list of fonts too, which viewers prefer to the form's.
  copier.edits.push((dict) => {
    const own = dict.has('Fields') ? undefined : dictOf(at(dict, 'DR', 'Font'));
    return own ? makeDict({ DR: makeDict({ Font: renamed(own) }, dictOf(dict.get('DR'))) }, dict) : dict;
  });
  copier.edits.push((dict) => {
    const appearance = bytesAt(dict, 'DA');
    if (!appearance) return dict;
    const rename = (whole: string, name: string) => (newNames.has(name) ? `/${newNames.get(name)}` : whole);
    return makeDict({ DA: fromChars(toChars(appearance).replace(/\/([^\s/]+)(?=\s+\S+\s+Tf)/g, rename)) }, dict);
  });
  return renamed(fonts);
}

/**
 * Keeps the fields that have a widget among `annotations`, and gives the part's form, not yet copied. Fields with one
 * name share one value, so a name that another file has is changed.
 */
export function keepForm(part: Part, annotations: Dict[], taken: FormNames): Dict | undefined {
  const { pdf, copier } = part;
  const form = dictOf(pdf.catalog.get('AcroForm'));
  const listed = listFields(form);
  const parentOf = (field: Dict) => listed.get(field) ?? dictOf(field.get('Parent'));

  // A field with no widget holds data for the whole document.
  const alive = new Set([...(part.isWhole ? listed.keys() : []), ...annotations.filter(isWidget)]);
  for (const field of alive) {
    const parent = parentOf(field);
    if (parent) alive.add(parent);
  }
  for (const field of listed.keys()) if (!alive.has(field)) copier.dropped.add(field);
  if (!form || alive.size === 0) return undefined;

  const kids = new Map<Dict | undefined, Dict[]>();
  for (const field of new Set([...listed.keys(), ...alive])) {
    const siblings = kids.get(parentOf(field)) ?? [];
    if (alive.has(field)) siblings.push(field);
    kids.set(parentOf(field), siblings);
  }
  const change = (field: Dict, entries: Record<string, PdfObject | undefined>) =>
    copier.replaced.set(field, makeDict(entries, copier.replaced.get(field) ?? field));
  const refsTo = (fields: Dict[] = []) => fields.map((field) => new Ref(field));

  for (const field of alive) {
    const parent = parentOf(field);
    change(field, { Parent: parent && new Ref(parent), Kids: unlessEmpty(refsTo(kids.get(field))) });
    // The result has one default for all its files, so each file's own moves down to its fields.
    if (!parent) change(field, { DA: field.get('DA') ?? form.get('DA'), Q: field.get('Q') ?? form.get('Q') });
  }

  // A field with no name adds nothing to its children's, so theirs are the ones that can clash.
  const tops = new Set(kids.get(undefined));
  for (const field of tops) if (!field.has('T')) for (const kid of kids.get(field) ?? []) tops.add(kid);
  const titled = [...tops].flatMap((field) => {
    const title = bytesAt(field, 'T');
    return title ? [{ field, name: decodeText(title) }] : [];
  });
  const own = new Set(titled.map(({ name }) => name));
  const changes = new Map(
    [...own].map((name) => [name, claimName(name, taken.fields, own)] as const).filter(([old, name]) => old !== name),
  );
  for (const { field, name } of titled) {
    const newName = changes.get(name);
    if (newName !== undefined) change(field, { T: encodeText(newName) });
  }
  const [example] = changes;
  if (example) {
    part.warn(
      `Renamed ${plural(changes.size, 'form field')} that an earlier file also has (${quote(example[0])} to ${quote(example[1])}), ` +
        'so that each keeps its own value. A script that uses an old name finds the earlier file’s field.',
    );
  }

  return makeDict({
    Fields: refsTo(kids.get(undefined)),
    DR: makeDict({ Font: keepFonts(part, form, taken.fonts), Encoding: at(form, 'DR', 'Encoding') }),
    DA: form.get('DA'),
    CO: listOf(form.get('CO')),
    NeedAppearances: form.get('NeedAppearances'),
    SigFlags: (numberAt(form, 'SigFlags') ?? 0) & 1 || undefined,
  });
}

/** One form from the copied forms of several files. */
export function joinForms(forms: Dict[]): Dict | undefined {
  const [first] = forms;
  if (!first) return undefined;
  const all = (key: string) => forms.flatMap((form) => listOf(form.get(key)));
  const Font = new Map(forms.flatMap((form) => [...(dictOf(at(form, 'DR', 'Font')) ?? [])]));
  return makeDict(
    {
      Fields: all('Fields'),
      CO: unlessEmpty(all('CO')),
      DR: makeDict({ Font }, dictOf(first.get('DR'))),
      NeedAppearances: forms.some((form) => at(form, 'NeedAppearances') === true) || undefined,
    },
    first,
  );
}

/** A signature covers the bytes of the file that was signed, so in any other it would only show as broken. */
export function removeSignatures({ pdf, copier, warn }: Part): void {
  const report = () =>
    warn('The digital signature was removed, since it only holds for the unchanged file. Its picture stays.');
  const isSignature = (value: PdfObject | undefined) => dictOf(value)?.has('ByteRange') === true;
  if ([...listFields(dictOf(pdf.catalog.get('AcroForm'))).keys()].some((field) => isSignature(field.get('V'))))
    report();
  if (at(pdf.catalog, 'Perms', 'UR3'))
    warn('The extra rights for Adobe Reader were removed, since they only hold for the unchanged file.');

  copier.edits.push((dict) => {
    if (!isSignature(dict.get('V'))) return dict;
    report();
    return makeDict({ V: undefined }, dict);
  });
}
