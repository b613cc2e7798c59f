import fc from 'fast-check';
import { compileSchema } from 'json-schema-library';
import { describe, expect, test } from 'vitest';
import { createReport } from '~/engine/pipeline';
import { type SchemaOptions, validateJson } from './validate';

const DRAFT_7 = '"$schema":"http://json-schema.org/draft-07/schema#"';

async function check(json: string, schema: string, options: Partial<SchemaOptions> = {}) {
  const [report, context] = createReport();
  const defaults = { formats: false, references: '', definition: '', nullable: 'auto' } as const;
  return { ...(await validateJson(json, { ...defaults, schema, ...options }, context)), ...report };
}

const faults = async (...request: Parameters<typeof check>) => (await check(...request)).errors.map(({ path }) => path);

test('agrees with json-schema-library on generated schemas', async () => {
  const key = fc.constantFrom('a', 'b');
  const { data, schema } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, 2, 2.5, 'a', 'abc', null),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(key, tie('data')),
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        { type: 'integer' },
        { minimum: 2 },
        { maxLength: 1 },
        { required: ['a'] },
        { uniqueItems: true },
        { enum: [1, 'a'] },
      ),
      fc.dictionary(
        fc.constantFrom('allOf', 'anyOf', 'oneOf'),
        fc.array(tie('schema'), { minLength: 1, maxLength: 2 }),
        { maxKeys: 1 },
      ),
      fc.dictionary(fc.constantFrom('not', 'items', 'contains', 'if', 'then', 'else'), tie('schema'), { maxKeys: 3 }),
      fc.record({ properties: fc.dictionary(key, tie('schema')), additionalProperties: tie('schema') }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(
      data.map((value) => JSON.stringify(value)),
      schema.map((value) => JSON.stringify(value)),
      async (json, rules) => {
        expect((await check(json, rules)).valid).toBe(
          compileSchema(JSON.parse(rules)).validate(JSON.parse(json)).valid,
        );
      },
    ),
    { seed: 3, numRuns: 400 },
  );
});

const STRICT_TREE = JSON.stringify({
  $id: 'https://example.com/strict',
  $dynamicAnchor: 'node',
  $ref: 'tree',
  unevaluatedProperties: false,
  $defs: {
    tree: { $id: 'tree', $dynamicAnchor: 'node', properties: { children: { items: { $dynamicRef: '#node' } } } },
  },
});

test.each([
  ['9007199254740993', '{"maximum":9007199254740992}', ['']],
  ['9007199254740993', '{"const":9007199254740992}', ['']],
  ['[9007199254740993,9007199254740992]', '{"uniqueItems":true}', []],
  ['1', '{"maximum":0}', ['']],
  ['19.99', '{"multipleOf":0.01}', []],
  ['{"a/b":[1,"x"]}', '{"additionalProperties":{"items":{"type":"number"}}}', ['/a~1b/1']],
  ['{}', '{"required":["constructor"]}', ['']],
  ['{"children":[{"typo":1}]}', STRICT_TREE, ['/children/0/typo']],
  ['[1,2,3]', '{"prefixItems":[true],"contains":{"const":3},"unevaluatedItems":false}', ['/1']],
  ['[1,2]', `{${DRAFT_7},"items":[{"type":"string"}],"additionalItems":false}`, ['/0', '/1']],
  ['5', `{${DRAFT_7},"$ref":"#/definitions/n","maximum":1,"definitions":{"n":{"type":"number"}}}`, []],
  ['5', `{${DRAFT_7},"allOf":[{"$ref":"#n"}],"definitions":{"n":{"$id":"#n","maximum":1}}}`, ['']],
  ['{"a":1}', `{${DRAFT_7},"dependencies":{"a":["b"]}}`, ['']],
  ['1', '{"$schema":"http://json-schema.org/draft-04/schema#","maximum":1,"exclusiveMaximum":true}', ['']],
])('%s against %s fails at %j', async (json, schema, paths) => {
  expect(await faults(json, schema)).toEqual(paths);
});

test('a broken format is a warning, or an error on request', async () => {
  expect(await check('"2026-02-30"', '{"format":"date"}')).toMatchObject({
    valid: true,
    warnings: [expect.stringContaining('format')],
  });
  expect((await check('"2026-02-30"', '{"format":"date"}', { formats: true })).valid).toBe(false);
});

test.each([
  ['{"pattern":"a++"}', /possessive/],
  ['{"$ref":"#"}', /endless loop/],
  ['{"$ref":"#/$defs/missing"}', /points at no schema/],
  ['{"type":"text"}', /not valid at "\/type"/],
  ['{"type":}', /In the schema/],
])('the schema %s is refused', async (schema, message) => {
  await expect(check('"a"', schema)).rejects.toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), option: 'schema' }),
  );
});

// The verdicts are those of Python's jsonschema.
test.each([
  ['[1]', '"prefixItems":[{}],"items":{"type":"string"}', false, 'prefixItems'],
  ['[1]', '"contains":{},"minContains":2', true, 'minContains'],
  ['{"a":1}', '"dependentRequired":{"a":["b"]}', true, 'dependentRequired'],
])('draft 7 judges %s without the later keywords of %s', async (json, keywords, valid, ignored) => {
  expect(await check(json, `{${DRAFT_7},${keywords}}`)).toMatchObject({
    valid,
    warnings: [expect.stringContaining(ignored)],
  });
});

describe('YAML', () => {
  const SCHEMA =
    '# An order\nproperties:\n  id: &id {maximum: 9007199254740992}\n  parent: *id\n  day: {type: string}\n';

  test('is read as a schema and as a document, with every digit', async () => {
    const result = await check('id: 1 # first\nparent: 9007199254740993\nday: 2026-03-14', SCHEMA);
    expect(result).toMatchObject({ errors: [{ path: '/parent' }], warnings: [] });
  });

  test.each(['{"id": 1,, "a": 2}', '{id: 1}', 'plain words', '```json\n{"id": 1}\n```'])(
    'does not excuse the broken JSON %s',
    async (json) => {
      await expect(check(json, '{}')).rejects.toMatchObject({ line: 1 });
    },
  );
});

describe('OpenAPI', () => {
  const file = (version: string) => `
openapi: ${version}
paths:
  /pets:
    get:
      responses:
        default:
          schema: {type: array, items: {$ref: '#/components/schemas/Pet'}}
components:
  schemas:
    Owner: {type: object, properties: {email: {type: string}}}
    Pet:
      required: [name]
      example: {id: 'http://['}
      properties:
        name: {type: string}
        tag: {type: string, nullable: true}
        size: {type: string, enum: [big], nullable: true}
        owner: {allOf: [$ref: '#/components/schemas/Owner'], nullable: true}
`;
  const pet = { definition: 'Pet' };

  test('a whole file asks for a schema, and offers the likeliest first', async () => {
    await expect(check('{"name":1}', file('3.0.3'))).rejects.toMatchObject({
      option: 'definition',
      fixes: [{ config: pet }, { config: { definition: 'Owner' } }],
    });
    expect(await faults('{"name":1}', file('3.0.3'), pet)).toEqual(['/name']);
    const definition = '#/paths/~1pets/get/responses/default/schema';
    expect(await faults('[{}]', file('3.0.3'), { definition })).toEqual(['/0']);
    await expect(check('{}', file('3.0.3'), { definition: 'Cat' })).rejects.toThrow('no definition "Cat"');
  });

  // OpenAPI 3.0.3, Schema Object: nullable adds null to the type beside it, and other keywords still apply.
  test('nullable widens only the type, and only before 3.1', async () => {
    expect(await check('{"name":"a","tag":null}', file('3.0'), pet)).toMatchObject({ valid: true, warnings: [] });
    expect(await check('{"name":null,"size":null,"owner":null}', file('3.0.3'), pet)).toMatchObject({
      errors: [{ path: '/name' }, { keyword: 'enum' }, { path: '/owner' }],
      warnings: [expect.stringContaining('despite "nullable"')],
    });
    const modern = await check('{"name":"a","tag":null}', file('3.1.0'), pet);
    expect(modern.valid).toBe(false);
    expect(Object.values(modern.fixes ?? {})).toMatchObject([[{ config: { nullable: 'allow' } }]]);
  });

  test('in a schema that names no draft, nullable is a guess that is shown', async () => {
    const schema = '{"type":"number","nullable":true}';
    expect(await check('null', schema)).toMatchObject({ valid: true, warnings: [expect.stringContaining('OpenAPI')] });
    expect(await check('1', schema)).toMatchObject({ valid: true, warnings: [] });
    expect(await check('null', schema, { nullable: 'ignore' })).toMatchObject({ valid: false, warnings: [] });
  });

  test('a fault in the chosen schema is named', async () => {
    const { warnings } = await check('{}', 'swagger: "2.0"\ndefinitions:\n  Pet: {required: true}');
    expect(warnings).toEqual([expect.stringContaining('not valid at "/required"')]);
  });
});

test.each([
  ['{"$defs":{"a":{"type":"string"}}}', 'accepts anything'],
  ['{"pattern":"^[[:alpha:]]"}', 'POSIX'],
  [`{${DRAFT_7},"$ref":"#/definitions/a","minLength":2,"definitions":{"a":{}}}`, 'beside "$ref"'],
])('the schema %s does not mean what it seems to', async (schema, warning) => {
  expect((await check('"a"', schema)).warnings).toEqual([expect.stringContaining(warning)]);
});

describe('a schema in several files', () => {
  const SCHEMA = JSON.stringify({
    properties: { a: { $ref: 'parts/a.yaml#/$defs/a' }, b: { $ref: 'https://example.com/b#n' } },
  });
  const A = '==> schemas/parts/a.yaml <==\n$defs:\n  a: {$ref: c.json}\n\n';
  const B = '==> any.json <==\n{"$id":"https://example.com/b","$defs":{"n":{"$anchor":"n","type":"number"}}}\n';
  const C = '==> other/c.json <==\n{"maximum":9}\n==> parts/c.json <==\n{"maximum":1}\n';
  const JSON_TEXT = '{"a":2,"b":"x"}';

  test('is found by id, or by the longest ending of its path', async () => {
    const result = await check(JSON_TEXT, SCHEMA, { references: A + B + C });
    expect(result).toMatchObject({ errors: [{ path: '/a' }, { path: '/b' }], warnings: [] });
    expect(await faults('2', '{"$ref":"limit.json"}', { references: '{"maximum":1}' })).toEqual(['']);
  });

  test.each([
    ['', /"parts\/a.yaml", "https:\/\/example.com\/b", and other documents are never fetched/],
    [A + B, /refers to "parts\/c.json", and/],
    [A + B + C.replace('parts', 'third'), /could mean "other\/c.json" or "third\/c.json"/],
  ])('names what is missing or in doubt', async (references, message) => {
    await expect(check(JSON_TEXT, SCHEMA, { references })).rejects.toMatchObject({
      message: expect.stringMatching(message),
      option: 'references',
    });
  });

  test('places a fault in the whole text', async () => {
    const references = `${A}==> b.json <==\n{,}`;
    await expect(check('1', '{}', { references })).rejects.toMatchObject({ line: 6, option: 'references' });
  });
});
