import { expect, test } from 'vitest';
import { parseNotebook, writeNotebook } from './file';

const VERSION_1 =
  '{"format":"toolroll-notebook","version":1,"snippets":[{"name":"Order","text":"{\\"n\\":1.0,\\r\\n"}]}';

test('version 1 is read and written', () => {
  const snippets = [{ name: 'Order', text: '{"n":1.0,\r\n' }];
  expect(parseNotebook(VERSION_1)).toEqual(snippets);
  expect(JSON.parse(writeNotebook(snippets))).toEqual(JSON.parse(VERSION_1));
});

test.each([
  [VERSION_1.slice(0, -2), /not valid JSON/],
  ['{"id":1}', /not a notebook/],
  [VERSION_1.replace(':1,', ':2,'), /newer Toolroll/],
  [VERSION_1.replace('"name"', '"title"'), /no "name"/],
])('%s is refused', (text, message) => expect(() => parseNotebook(text)).toThrow(message));
