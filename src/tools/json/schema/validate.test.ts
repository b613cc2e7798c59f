import fc from 'fast-check';
import { compileSchema } from 'json-schema-library';
import { expect, test } from 'vitest';
import { createReport } from '~/engine/pipeline';
import { validateJson } from './validate';

const DRAFT_7 = '"$schema":"http://json-schema.org/draft-07/schema#"';

function check(json: string, schema: string, formats = false) {
  const [{ warnings }, context] = createReport();
  return { ...validateJson(json, { schema, formats }, context), warnings };
}

test('agrees with json-schema-library on generated schemas', () => {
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
  fc.assert(
    fc.property(
      data.map((value) => JSON.stringify(value)),
      schema.map((value) => JSON.stringify(value)),
      (json, rules) => {
        expect(check(json, rules).valid).toBe(compileSchema(JSON.parse(rules)).validate(JSON.parse(json)).valid);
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
])('%s against %s fails at %j', (json, schema, paths) => {
  expect(check(json, schema).errors.map(({ path }) => path)).toEqual(paths);
});

test('a broken format is a warning, or an error on request', () => {
  expect(check('"2026-02-30"', '{"format":"date"}')).toMatchObject({
    valid: true,
    warnings: [expect.stringContaining('format')],
  });
  expect(check('"2026-02-30"', '{"format":"date"}', true).valid).toBe(false);
});

test.each([
  ['{"$ref":"https://example.com/other.json"}', /never fetched/],
  ['{"$ref":"#"}', /endless loop/],
  ['{"$ref":"#/$defs/missing"}', /points at no schema/],
  ['{"type":"text"}', /not valid at "\/type"/],
  ['{"type":}', /In the schema/],
])('the schema %s is refused', (schema, message) => {
  expect(() => check('1', schema)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), option: 'schema' }),
  );
});

// The verdicts are those of Python's jsonschema.
test.each([
  ['[1]', '"prefixItems":[{}],"items":{"type":"string"}', false, 'prefixItems'],
  ['[1]', '"contains":{},"minContains":2', true, 'minContains'],
  ['{"a":1}', '"dependentRequired":{"a":["b"]}', true, 'dependentRequired'],
])('draft 7 judges %s without the later keywords of %s', (json, keywords, valid, ignored) => {
  expect(check(json, `{${DRAFT_7},${keywords}}`)).toMatchObject({
    valid,
    warnings: [expect.stringContaining(ignored)],
  });
});
