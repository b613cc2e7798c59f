import { expect, test } from 'vitest';
import { detectJson, detectLooseJson } from './detect';

function labelOf(text: string, isWhole = true) {
  const sample = { text, bytes: new TextEncoder().encode(text), isWhole };
  return (detectJson(sample) ?? detectLooseJson(sample))?.label;
}

test.each([
  [' {"a":[1]}', 'JSON'],
  ['{"a":1}\n{"a":2}', 'JSON Lines'],
  ['// note\n{"a":1,}', 'JSON with comments'],
  ['42', undefined],
  ['[section]\nkey=1', undefined],
  ['{"a":', undefined],
  ['/usr/bin', undefined],
])('%j is %s', (text, label) => expect(labelOf(text)).toBe(label));

test('the start of a document is JSON wherever it is cut, unless it is wrong before the cut', () => {
  const text = '{"a long key":[false,-1.5e+3,"a long \\u00e9 string",{"b":null}]}';
  for (let length = 1; length < text.length; length++) expect(labelOf(text.slice(0, length), false)).toBe('JSON');
  expect(labelOf('[INFO] the server started', false)).toBeUndefined();
});
