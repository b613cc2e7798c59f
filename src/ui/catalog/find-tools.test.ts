import { describe, expect, test } from 'vitest';
import { configFor, searchOperations } from '~/engine/search/operations';
import { findOperation, operationsByTool } from '~/tools/operation-registry';
import { findTools } from './find-tools';
import * as tables from './tool-names.test-support';

const steps = searchOperations(operationsByTool);

describe.each(Object.entries(tables))('%s', (_, table) => {
  const rows = Object.entries(table).flatMap(([tool, names]) =>
    names.split(' | ').map((row) => [row.split(': ')[0], tool, row.split(': ')[1]]),
  );

  test.each(rows)('"%s" finds %s first or second', (name, tool, operation) => {
    expect(
      findTools(name)
        .slice(0, 2)
        .map((found) => found.tool.id),
    ).toContain(tool);
    if (operation)
      expect(
        steps
          .find(name)
          .slice(0, 2)
          .map(({ item }) => item.id),
      ).toContain(operation);
  });
});

test.each([
  ['yaml to toml', { op: 'convert', from: 'yaml', to: 'toml' }],
  ['convert csv into yml', { op: 'convert', from: 'csv', to: 'yaml' }],
  ['json lines to xml', { op: 'convert', from: 'jsonl', to: 'xml' }],
  ['json to toml', { op: 'json-to-toml' }],
  ['json to rust', { op: 'json-to-types', language: 'rust' }],
  ['whirlpool', { op: 'hash', algorithm: 'whirlpool' }],
  ['hmac sha-512', { op: 'hmac', algorithm: 'sha512' }],
  ['From Charcode', { op: 'charcode-decode' }],
  ['To Octal', { op: 'charcode-encode' }],
  ['from base32', { op: 'base32-decode' }],
])('"%s" opens with its options set', (query, hints) => {
  expect(findTools(query)[0].hints).toEqual(hints);
});

test("neither the source nor a word of the operation's own title chooses the target", () => {
  expect(configFor(findOperation('color-convert'), 'rgb to hsl')).toEqual({ to: 'hsl' });
  expect(configFor(findOperation('mock-data'), 'mock data')).toEqual({});
  expect(configFor(findOperation('json-to-types'), 'json types')).toEqual({});
});

test.each(['qqqzzz', '???', 'the', 'my grandmother bakes wonderful apple pies'])('"%s" finds nothing', (query) => {
  expect(findTools(query)).toEqual([]);
});
