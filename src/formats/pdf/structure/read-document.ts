import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { sniff } from '~/engine/sniff';
import { plural } from '~/engine/wording';
import { type Decrypter, openEncryption } from './ciphers';
import { type CrossReferences, readCrossReferences } from './cross-references';
import { readBody, readObjectStream } from './indirect';
import {
  at,
  damaged,
  type Dict,
  dictOf,
  type Direct,
  listOf,
  numberAt,
  type PdfObject,
  Ref,
  resolve,
  Stream,
  toChars,
} from './objects';
import { findWord, Parser, type Surroundings } from './parser';

export interface Page {
  /** As it is in the file, which is what links point at. */
  node: Dict;
  /** With what it inherits. */
  dict: Dict;
}

export interface PdfDocument {
  version: string;
  catalog: Dict;
  info?: PdfObject;
  pages: Page[];
  /** The inner nodes of the page tree. */
  branches: Dict[];
  isEncrypted: boolean;
  /** What was wrong and how it was read. It grows as objects are read. */
  repairs: Set<string>;
}

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];
const HEADER_WITHIN = 1024;
const MOST_CHAINED = 100;
const LETTER = [0, 0, 612, 792];

export const findHeader = (bytes: Bytes) => findWord(bytes.subarray(0, HEADER_WITHIN), '%PDF-', 0);

/** ISO 32000-2, section 7.7.3. A page that cannot be found is an error, since the rest would pass for the whole. */
function readPages(catalog: Dict, repairs: Set<string>): Pick<PdfDocument, 'pages' | 'branches'> {
  const pages: Page[] = [];
  const branches = new Set<Dict>();
  const waiting: [PdfObject | undefined, Dict | undefined][] = [[catalog.get('Pages'), undefined]];
  for (let next; (next = waiting.pop());) {
    const [object, parent] = next;
    const node = dictOf(object);
    const type = at(node, 'Type');
    const isBranch = type === 'Pages' || (type !== 'Page' && node?.has('Kids'));
    const isPage = type === 'Page' || node?.has('Contents') || node?.has('MediaBox');
    if (!node || branches.has(node) || !(isBranch || isPage)) throw damaged(`page ${pages.length + 1} is missing`);

    const dict = new Map(node);
    for (const key of INHERITED) if (at(node, key) === null) dict.set(key, parent?.get(key) ?? null);
    if (isBranch) {
      branches.add(node);
      for (const kid of listOf(node.get('Kids')).toReversed()) waiting.push([kid, dict]);
      continue;
    }
    if (listOf(dict.get('MediaBox')).length < 4) {
      repairs.add('a page with no size was given that of US Letter');
      dict.set('MediaBox', LETTER);
    }
    pages.push({ node, dict });
  }

  const stated = numberAt(catalog.get('Pages'), 'Count') ?? pages.length;
  if (pages.length < stated) throw damaged(`it should have ${plural(stated, 'page')}, and holds ${pages.length}`);
  if (pages.length > stated) repairs.add('its page count was corrected');
  if (pages.length === 0) throw damaged('it has no pages');
  return { pages, branches: [...branches] };
}

/** Reads the file's tables and its page tree. Every other object is read when it is first needed. */
export function readDocument(file: Bytes, password: string): PdfDocument {
  const start = findHeader(file);
  if (start < 0) {
    const type = sniff(file);
    throw new OperationError(`This is not a PDF file${type ? ` (${type.label})` : ': it does not start with %PDF-'}.`);
  }
  const bytes = file.subarray(start);
  const repairs = new Set<string>();
  const refs = new Map<number, Ref>();
  const groups = new Map<number, Map<number, () => PdfObject>>();
  let table: CrossReferences | undefined = undefined;
  let decrypter: Decrypter | undefined;
  let depth = 0;

  function refTo(number: number): Ref {
    const ref = refs.get(number) ?? new Ref(null, () => load(number));
    refs.set(number, ref);
    return ref;
  }
  const plain: Surroundings = { refTo, onRepair: (what) => repairs.add(what) };

  function membersOf(group: number) {
    const members = groups.get(group) ?? readObjectStream(refTo(group).target, plain);
    groups.set(group, members);
    return members;
  }

  function loadAt(offset: number): Direct {
    const parser = new Parser(bytes, offset, plain);
    const header = parser.header();
    const cipher = decrypter;
    if (!header || !cipher) return readBody(bytes, parser.position, plain).value;
    const { value } = readBody(bytes, parser.position, { ...plain, reveal: (data) => cipher.string(data, header) });
    return value instanceof Stream ? cipher.stream(value, header) : value;
  }

  function load(number: number): Direct {
    if (!table) throw damaged('its table of objects depends on itself');
    const place = table.places.get(number);
    // A reference to nothing is null (section 7.3.10), but in a rebuilt table it is a sign of loss.
    if (!place && table.groups) repairs.add('objects that could not be found were left out');
    if (!place) return null;
    try {
      if (++depth > MOST_CHAINED) throw damaged('its references go on without end');
      if ('offset' in place) return loadAt(place.offset);
      const member = membersOf(place.group).get(number);
      if (!member) throw damaged(`object ${number} is missing`);
      return resolve(member());
    } finally {
      depth--;
    }
  }

  table = readCrossReferences(bytes, plain);
  const { trailer, places } = table;
  const encryption = dictOf(trailer.get('Encrypt'));
  if (trailer.get('Encrypt') && !encryption) throw damaged('the record of its password is missing');
  if (encryption) {
    const id = resolve(listOf(trailer.get('ID'))[0]);
    decrypter = openEncryption(encryption, id instanceof Uint8Array ? id : new Uint8Array(), password);
  } else if (table.groups && /\/Filter\s*\/Standard\b/.test(around(bytes, '/Standard'))) {
    throw damaged('it is encrypted, and the end that says how is missing');
  }

  for (const group of table.groups ?? []) {
    for (const number of membersOf(group.number).keys()) {
      const known = places.get(number);
      if (!known || !('offset' in known) || known.offset < group.offset) places.set(number, { group: group.number });
    }
  }

  const catalog = dictOf(trailer.get('Root'));
  if (!catalog) throw damaged('its catalog is missing');
  const version = /^\d\.\d/.exec(toChars(bytes, 5, 8))?.[0] ?? '1.7';
  const info = trailer.get('Info');
  return { version, catalog, info, ...readPages(catalog, repairs), isEncrypted: Boolean(encryption), repairs };
}

/** The text about each place where a word stands. */
function around(bytes: Bytes, word: string): string {
  let text = '';
  for (let found = findWord(bytes, word, 0); found >= 0; found = findWord(bytes, word, found + 1)) {
    text += toChars(bytes, found - 12, found + word.length + 1);
  }
  return text;
}
