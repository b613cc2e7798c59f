import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { converted } from '../data/converted.test-support';

const read = (text: string, config = {}) => converted(text, { from: 'markdown', ...config });

test('lines up its columns, with numbers to the right', async () => {
  const { text } = await converted('[{"name":"a|b","price":1.50},{"name":"snake_case","price":129}]', {
    to: 'markdown',
  });
  expect(text).toBe(
    '| name       | price |\n| ---------- | ----: |\n| a\\|b       |  1.50 |\n| snake_case |   129 |\n',
  );
});

test('any cell renders as its own text, and reads back', () => {
  const parser = new MarkdownIt({ html: true });
  const pieces = [...'\\|`*_~[]()<>&#$!-: \t\n\r\u00a0aé1', '&amp;', '<br>', '<b>', 'http://a.b/', 'www.a.b'];
  const cell = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''));
  const property = fc.asyncProperty(cell, async (value) => {
    const json = JSON.stringify([{ a: value, b: 'end' }]);
    const { text } = await converted(json, { to: 'markdown' });
    expect(parser.render(text)).toContain(
      `<td>${parser.utils.escapeHtml(value).replaceAll('\n', '<br>')}</td>\n<td>end`,
    );
    expect(await read(text)).toMatchObject({ text: json, warnings: [] });
  });
  return fc.assert(property, { seed: 1, numRuns: 400 });
});

const DOCUMENT = `# Title

\`\`\`
| not | this |
| --- | ---- |
\`\`\`

Prose | with a bar
> left | right
> :-- | --:
> \`a\\|b\` | [docs](https://example.com)

- item

  | id | id | |
  |:-:|-|-|
  | 007 | 2 |
  | 1 | 2 | 3 | 4 |
# End
`.replaceAll('\n', '\r\n');

test('finds the tables of a document, outside code', async () => {
  const first = await read(DOCUMENT);
  expect(first.text).toBe('[{"left":"`a|b`","right":"[docs](https://example.com)"}]');
  expect(first.warnings.join()).toMatch(/has 2 tables.*kept as Markdown: line 11/);
  expect((await read(DOCUMENT, { markup: 'remove' })).text).toBe('[{"left":"a|b","right":"docs"}]');

  const second = await read(DOCUMENT, { tableNumber: 2, inferTypes: true });
  expect(second.text).toBe('[{"id":"007","id_2":2},{"id":1,"id_2":2,"column_3":3,"column_4":4}]');
  expect(second.warnings.join()).toMatch(/repeated.*shorter.*line 17.*longer.*line 18/);
  await expect(read(DOCUMENT, { tableNumber: 3 })).rejects.toThrow('only 2 tables');
  await expect(read('| a | b |\n| - |')).rejects.toThrow('no Markdown table');
});

test('a text that another format claims keeps that reading, with a warning of its table', async () => {
  const { text, warnings } = await converted('notes: |\n  | a |\n  | - |\nport: 80\n');
  expect(text).toBe('{"notes":"| a |\\n| - |\\n","port":80}');
  expect(warnings).toEqual(['The text holds a Markdown table, and was read as YAML.']);
});
