// Many writers give every page one list of all pictures and forms, which would carry a removed page's content along.
import type { Bytes } from '~/engine/bytes';
import { decodeStream } from '~/formats/pdf/structure/filters';
import {
  at,
  type Dict,
  dictOf,
  listOf,
  makeDict,
  type PdfObject,
  resolve,
  Stream,
  toChars,
} from '~/formats/pdf/structure/objects';
import { isRegular, unescapeName } from '~/formats/pdf/structure/parser';
import type { Part } from './part';

const KINDS = ['XObject', 'Font', 'Pattern', 'Shading', 'ExtGState', 'Properties'];
const MOST_NAME_BYTES = 1000;

/** Whatever looks like a name. One inside a string or a picture only keeps a resource that is not needed. */
function findNames(content: Bytes): Set<string> {
  const names = new Set<string>();
  for (let start = content.indexOf(0x2f), end; start >= 0; start = content.indexOf(0x2f, end)) {
    for (end = start + 1; isRegular(content[end]) && end - start < MOST_NAME_BYTES;) end++;
    names.add(unescapeName(toChars(content, start + 1, end)));
  }
  return names;
}

const namesByStream = new WeakMap<Stream, Set<string> | undefined>();

function namesIn(stream: Stream): Set<string> | undefined {
  if (!namesByStream.has(stream)) {
    const content = decodeStream(stream);
    namesByStream.set(stream, content && findNames(content));
  }
  return namesByStream.get(stream);
}

export function contentsOf(page: Dict): PdfObject[] {
  const contents = at(page, 'Contents');
  return Array.isArray(contents) ? contents : page.get('Contents') ? [contents] : [];
}

const glyphsOf = (font: PdfObject) => [...(dictOf(at(font, 'CharProcs'))?.values() ?? [])];

/** What a resource draws with the resources of its user, for want of its own (section 7.8.3). */
function borrowersIn(resource: PdfObject): PdfObject[] {
  const drawn = at(resource, 'SMask', 'G') ?? resource;
  if (dictOf(at(drawn, 'Resources'))) return [];
  return at(drawn, 'Subtype') === 'Form' || at(drawn, 'PatternType') === 1 ? [drawn] : glyphsOf(drawn);
}

function appearancesOf(page: Dict): PdfObject[] {
  return listOf(page.get('Annots'))
    .flatMap((annotation) => [...(dictOf(at(annotation, 'AP'))?.values() ?? [])].map(resolve))
    .flatMap((states) => (states instanceof Map ? [...states.values()] : [states]))
    .flatMap(borrowersIn);
}

/** Nothing where some content cannot be read. */
function usedResources(resources: Dict, contents: PdfObject[]): Dict | undefined {
  const names = new Set<string>();
  const streams = new Set(contents.map(resolve));
  for (const stream of streams) {
    const found = stream instanceof Stream ? namesIn(stream) : [];
    if (!found) return undefined;
    for (const name of found) {
      if (names.has(name)) continue;
      names.add(name);
      for (const kind of KINDS) for (const inner of borrowersIn(at(resources, kind, name))) streams.add(resolve(inner));
    }
  }

  const used = new Map(resources);
  for (const kind of KINDS) {
    const all = dictOf(resources.get(kind));
    if (!all) continue;
    used.set(kind, new Map([...names].filter((name) => all.has(name)).map((name) => [name, all.get(name) ?? null])));
  }
  return used;
}

/** An edit that leaves each page, form, pattern and Type 3 font only the resources that it names. */
export function pruneResources({ warn }: Part) {
  return (dict: Dict, stream?: Stream): Dict => {
    const resources = dictOf(dict.get('Resources'));
    if (!resources) return dict;
    const contents = stream ? [stream] : [...contentsOf(dict), ...glyphsOf(dict), ...appearancesOf(dict)];
    const used = usedResources(resources, contents);
    if (!used)
      warn('Some content cannot be read, so pictures and fonts that it shares with removed pages stay in the file.');
    return used ? makeDict({ Resources: used }, dict) : dict;
  };
}
