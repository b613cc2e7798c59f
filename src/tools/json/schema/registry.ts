import { remotes } from 'json-schema-library/remotes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Data, DataObject } from '~/formats/data/model';
import { toData } from '~/formats/data/plain-data';

export const DRAFTS = {
  '4': 'http://json-schema.org/draft-04/schema',
  '6': 'http://json-schema.org/draft-06/schema',
  '7': 'http://json-schema.org/draft-07/schema',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export type Draft = keyof typeof DRAFTS;

/** A schema with an address of its own, against which its references are resolved. */
export interface Resource {
  uri: string;
  root: Data;
  draft: Draft;
  anchors: Map<string, DataObject>;
  dynamicAnchors: Map<string, DataObject>;
}

/** The base of a schema that has no `$id`. The reserved domain can name nothing real. */
const DEFAULT_BASE = 'https://schema.invalid/schema';
const HOLDS_DATA = new Set(['const', 'enum', 'default', 'examples']);
const HOLDS_NAMES = new Set([
  'properties',
  'patternProperties',
  '$defs',
  'definitions',
  'dependentSchemas',
  'dependencies',
]);

const isDraft = (name: string): name is Draft => Object.hasOwn(DRAFTS, name);
const essenceOf = (uri: string) => uri.replace(/^https?:|#$/g, '');

/** Up to draft 7, `$ref` hides the keywords beside it. */
export const isLegacy = (draft: Draft) => draft.length === 1;

export function draftOf(schema: Data): Draft | undefined {
  const uri = schema instanceof Map ? schema.get('$schema') : undefined;
  if (typeof uri !== 'string') return undefined;
  return Object.keys(DRAFTS)
    .filter(isDraft)
    .find((draft) => essenceOf(DRAFTS[draft]) === essenceOf(uri));
}

export function refuseSchema(message: string): never {
  throw new OperationError(message, { option: 'schema' });
}

function split(reference: string, base: string): [uri: string, fragment: string] {
  const [address = '', fragment = ''] = reference.split('#');
  try {
    return [address === '' ? base : new URL(address, base).href, decodeURIComponent(fragment)];
  } catch {
    return refuseSchema(`${quote(reference, 100)} in the schema is not a valid address.`);
  }
}

function follow(root: Data, pointer: string): Data | undefined {
  let node: Data | undefined = root;
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    node = node instanceof Map ? node.get(key) : Array.isArray(node) ? node[Number(key)] : undefined;
  }
  return node;
}

/** Every schema that a reference can reach: the user's, and the drafts' own. Nothing is ever fetched. */
export class Registry {
  private readonly resources = new Map<string, Resource>();
  private readonly owners = new Map<DataObject, Resource>();
  private readonly resolved = new Map<string, Data>();

  add(root: Data, draft: Draft, uri = DEFAULT_BASE): void {
    this.index(root, this.open(uri, root, draft));
  }

  resourceOf(schema: DataObject): Resource | undefined {
    return this.owners.get(schema);
  }

  resolve(reference: string, base = DEFAULT_BASE): Data {
    const key = `${base} ${reference}`;
    const known = this.resolved.get(key);
    if (known !== undefined) return known;

    const [uri, fragment] = split(reference, base);
    const resource = this.resources.get(uri) ?? this.loadBuiltIn(uri, reference);
    const target = /^(\/|$)/.test(fragment) ? follow(resource.root, fragment) : resource.anchors.get(fragment);
    if (!(target instanceof Map || typeof target === 'boolean')) {
      refuseSchema(`The reference ${quote(reference, 100)} points at no schema.`);
    }
    this.resolved.set(key, target);
    return target;
  }

  private loadBuiltIn(uri: string, reference: string): Resource {
    const found = remotes.find(({ $id, id }) => essenceOf(String($id ?? id)) === essenceOf(uri));
    if (!found) {
      refuseSchema(
        `The schema refers to ${quote(reference, 100)}, and other documents are never fetched. Paste that schema into "$defs", with its "$id".`,
      );
    }
    const root = toData(found);
    const resource = this.open(uri, root, draftOf(root) ?? '2020-12');
    this.index(root, resource);
    return resource;
  }

  private open(uri: string, root: Data, draft: Draft): Resource {
    const resource: Resource = { uri, root, draft, anchors: new Map(), dynamicAnchors: new Map() };
    this.resources.set(uri, resource);
    return resource;
  }

  private index(node: Data, outer: Resource): void {
    if (Array.isArray(node)) return node.forEach((item) => this.index(item, outer));
    if (!(node instanceof Map)) return;

    let resource = outer;
    const id = node.get(outer.draft === '4' ? 'id' : '$id');
    if (typeof id === 'string' && !(isLegacy(outer.draft) && node.has('$ref') && node !== outer.root)) {
      const [uri, fragment] = split(id, outer.uri);
      if (uri !== outer.uri) resource = this.open(uri, node, draftOf(node) ?? outer.draft);
      if (fragment) resource.anchors.set(fragment, node);
    }
    this.owners.set(node, resource);

    const [anchor, dynamic] = [node.get('$anchor'), node.get('$dynamicAnchor')];
    for (const name of [anchor, dynamic]) if (typeof name === 'string') resource.anchors.set(name, node);
    if (typeof dynamic === 'string') resource.dynamicAnchors.set(dynamic, node);
    // Draft 2019-09's recursive anchor acts as a dynamic one with no name.
    if (node.get('$recursiveAnchor') === true) resource.dynamicAnchors.set('', node);

    for (const [keyword, value] of node) {
      if (HOLDS_NAMES.has(keyword) && value instanceof Map) this.index([...value.values()], resource);
      else if (!HOLDS_DATA.has(keyword)) this.index(value, resource);
    }
  }
}
