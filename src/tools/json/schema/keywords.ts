import type { Data, DataObject } from '~/formats/data/model';
import type { Draft } from './registry';

const ORDER: Draft[] = ['4', '6', '7', '2019-09', '2020-12'];

/** The keywords that judge data, by the draft that brought them. */
const ADDED: Partial<Record<Draft, string[]>> = {
  '6': ['const', 'contains', 'propertyNames'],
  '7': ['if', 'then', 'else'],
  '2019-09': [
    'dependentRequired',
    'dependentSchemas',
    'maxContains',
    'minContains',
    'unevaluatedItems',
    'unevaluatedProperties',
  ],
  '2020-12': ['prefixItems'],
};

/** Shows a schema as its draft sees it: a keyword of a later draft is unknown there, and means nothing. */
export class DraftKeywords {
  readonly ignored = new Set<string>();
  private readonly known = new Map<DataObject, DataObject>();

  of(schema: DataObject, draft: Draft): DataObject {
    const found = this.known.get(schema);
    if (found) return found;

    const kept = new Map<string, Data>(schema);
    for (const keyword of ORDER.slice(ORDER.indexOf(draft) + 1).flatMap((later) => ADDED[later] ?? [])) {
      if (kept.delete(keyword)) this.ignored.add(keyword);
    }
    this.known.set(schema, kept);
    return kept;
  }
}
