import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import { toPointer } from '../documents';
import { assertions } from './assertions';
import { follow, openApiVersion } from './registry';

const SHELVES = ['/components/schemas', '/definitions', '/$defs'];
const MOST_OFFERED = 6;
/** With the assertions, every keyword that can refuse a value. */
const APPLICATORS = new Set(
  (
    '$dynamicRef $recursiveRef $ref additionalProperties allOf anyOf contains dependencies dependentRequired ' +
    'dependentSchemas format if items not oneOf patternProperties prefixItems properties propertyNames required ' +
    'unevaluatedItems unevaluatedProperties'
  ).split(' '),
);

interface Named {
  name: string;
  pointer: string;
  schema: Data;
}

function namedSchemas(root: Data): Named[] {
  return SHELVES.flatMap((shelf) => {
    const schemas = follow(root, shelf);
    if (!(schemas instanceof Map)) return [];
    return Array.from(schemas, ([name, schema]) => ({ name, schema, pointer: shelf + toPointer([name]) }));
  });
}

/** The schemas whose properties are most like the data's keys come first. */
function offers(schemas: Named[], data: Data): Fix[] {
  function likeness({ schema }: Named): number {
    const properties = follow(schema, '/properties');
    if (!(properties instanceof Map && data instanceof Map)) return 0;
    return [...properties.keys()].filter((key) => data.has(key)).length / (properties.size + data.size + 1);
  }
  return schemas
    .map((schema) => ({ name: schema.name, score: likeness(schema) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_OFFERED)
    .map(({ name }) => ({ label: `Check as ${name}`, config: { definition: name } }));
}

/** The JSON Pointer of the schema, within its file, that the data is checked against. */
export function chooseEntry(root: Data, definition: string, data: Data, { warn, note }: Context): string {
  const schemas = namedSchemas(root);
  function refuse(message: string): never {
    const whole = openApiVersion(root) ? [] : [{ label: 'Use the whole schema', config: { definition: '' } }];
    throw new OperationError(message, { option: 'definition', fixes: [...whole, ...offers(schemas, data)] });
  }

  if (definition !== '') {
    const pointer = /^#?\//.test(definition)
      ? definition.replace(/^#/, '')
      : schemas.find(({ name }) => name === definition)?.pointer;
    if (pointer !== undefined && follow(root, pointer) !== undefined) return pointer;
    refuse(`The schema has no definition ${quote(definition, 100)}. Give a name, or a JSON Pointer.`);
  }

  if (openApiVersion(root)) {
    const [only] = schemas;
    if (only && schemas.length === 1) {
      note('Definition', only.name);
      return only.pointer;
    }
    refuse(
      `This is a whole OpenAPI file, with ${plural(schemas.length, 'named schema')}. Choose a definition by its name, ` +
        'or by a JSON Pointer such as /paths/~1pets/get/responses/200/content/application~1json/schema.',
    );
  }

  if (
    root instanceof Map &&
    root.size > 0 &&
    ![...root.keys()].some((key) => assertions.has(key) || APPLICATORS.has(key))
  ) {
    const advice = schemas.length > 0 ? ' Choose one of its definitions.' : '';
    warn(`The schema has no rule at its top, so it accepts anything.${advice}`, offers(schemas, data));
  }
  return '';
}
