import { remotes } from 'json-schema-library/remotes';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { toData } from '~/formats/data/plain-data';
import { childrenOf } from '../documents';
import type { SuppliedDocuments } from './supplied';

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
const DEFAULT_SITE = 'https://schema.invalid/';
const DEFAULT_BASE = `${DEFAULT_SITE}schema`;
const MOST_NAMED = 10;
const HOLDS_DATA = new Set(['const', 'enum', 'default', 'example', 'examples']);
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

/** "2.0", "3.0" or "3.1", if this is a whole OpenAPI file. YAML reads an unquoted version as a number. */
export function openApiVersion(root: Data): string | undefined {
  const version = root instanceof Map ? (root.get('openapi') ?? root.get('swagger')) : undefined;
  const text = version instanceof DataNumber ? version.spelling : version;
  return typeof text === 'string' ? /^\d\.\d/.exec(text)?.[0] : undefined;
}

export function draftOf(schema: Data): Draft | undefined {
  const version = openApiVersion(schema);
  // Before 3.1, OpenAPI's schemas are draft 4 with a few keywords more.
  if (version) return version < '3.1' ? '4' : (draftAt(follow(schema, '/jsonSchemaDialect')) ?? '2020-12');
  return draftAt(follow(schema, '/$schema'));
}

function draftAt(uri: Data | undefined): Draft | undefined {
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

export function follow(root: Data, pointer: string): Data | undefined {
  let node: Data | undefined = root;
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    node = node instanceof Map ? node.get(key) : Array.isArray(node) ? node[Number(key)] : undefined;
  }
  return node;
}

const builtInAt = (uri: string) => remotes.find(({ $id, id }) => essenceOf(String($id ?? id)) === essenceOf(uri));

/** Every schema that a reference can reach: the user's, and the drafts' own. Nothing is ever fetched. */
export class Registry {
  private readonly resources = new Map<string, Resource>();
  private readonly owners = new Map<DataObject, Resource>();
  private readonly resolved = new Map<string, Data>();

  /** Every reference that was seen, with its base, so that all the missing documents can be named at once. */
  private readonly references: [reference: string, base: string][] = [];
  /** The schemas that were reached outside the user's own JSON Schema, by the reference to each. */
  readonly outside = new Map<string, DataObject>();

  constructor(private readonly supplied?: SuppliedDocuments) {}

  add(root: Data, draft: Draft, uri = DEFAULT_BASE): Resource {
    const resource = this.open(uri, root, draft);
    // Most of an OpenAPI file is not a schema. The schemas in its paths are indexed when they are reached.
    this.index(openApiVersion(root) ? [...childrenOf(follow(root, '/components/schemas') ?? null)] : root, resource);
    const owner = (root instanceof Map && this.owners.get(root)) || resource;
    this.resources.set(uri, owner);
    return owner;
  }

  resourceOf(schema: DataObject): Resource | undefined {
    return this.owners.get(schema);
  }

  resolve(reference: string, base = DEFAULT_BASE): Data {
    const key = `${base} ${reference}`;
    const known = this.resolved.get(key);
    if (known !== undefined) return known;

    const [uri, fragment] = split(reference, base);
    const resource = this.resources.get(uri) ?? this.load(uri, reference, base);
    const target = /^(\/|$)/.test(fragment) ? follow(resource.root, fragment) : resource.anchors.get(fragment);
    if (!(target instanceof Map || typeof target === 'boolean')) {
      refuseSchema(`The reference ${quote(reference, 100)} points at no schema.`);
    }
    if (target instanceof Map) {
      if (!this.owners.has(target)) this.index(target, resource);
      const isOwn = resource.root === this.resources.get(DEFAULT_BASE)?.root && !openApiVersion(resource.root);
      if (!isOwn && !builtInAt(uri)) this.outside.set(reference, target);
    }
    this.resolved.set(key, target);
    return target;
  }

  private load(uri: string, reference: string, base: string): Resource {
    const builtIn = builtInAt(uri);
    const root = builtIn ? toData(builtIn) : this.supplied?.take(uri, reference);
    if (root !== undefined) return this.add(root, draftOf(root) ?? this.resources.get(base)?.draft ?? '2020-12', uri);

    const addresses = this.references.flatMap(([one, base]) => (URL.canParse(one, base) ? [split(one, base)[0]] : []));
    const missing = [...new Set([uri, ...addresses])]
      .filter((one) => !this.resources.has(one) && !builtInAt(one) && !this.supplied?.candidates(one).length)
      .map((one) => quote(one.replace(DEFAULT_SITE, ''), 150));
    const more = missing.length > MOST_NAMED ? ` and ${formatCount(missing.length - MOST_NAMED)} more` : '';
    throw new OperationError(
      `The schema refers to ${missing.slice(0, MOST_NAMED).join(', ')}${more}, and other documents are never fetched. ` +
        `Give ${missing.length > 1 ? 'them' : 'it'} in "references" (Referenced schemas).`,
      { option: 'references' },
    );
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
    const reference = node.get('$ref');
    if (typeof reference === 'string' && !reference.startsWith('#')) this.references.push([reference, resource.uri]);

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
