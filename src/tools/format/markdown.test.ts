import { expect, test } from 'vitest';
import { apply, forAll, joined, nested, oneOf, several, textOf } from './formatting.test-support';

test('formatted Markdown renders as it did', () => {
  const inline = several(
    oneOf('word', ' and ', '*a*', '__b__', '`c _d`', 'e_f', '\\_', ' * ', '[g](<h i>)', '&lt;', '~~j~~'),
  );
  const leaf = joined`x${inline}`;
  const block = nested(leaf, 1, () => [
    joined`## ${leaf}`,
    joined`* ${leaf}\n* ${leaf}`,
    joined`3) ${leaf}`,
    joined`> ${leaf}`,
    joined`a|b\n-|:-\n${leaf}|${leaf}`,
    oneOf('~~~js\na  \n~~~', '***'),
  ]);
  const rendered = async (text: string) => (await textOf('markdown-to-html', text)).replace(/ +/g, ' ');
  return forAll(several(block, '\n\n'), async (text) =>
    expect(await rendered(await textOf('markdown-format', text))).toBe(await rendered(text)),
  );
});

test('a block that Prettier would change stays as written, and the rest is formatted', async () => {
  expect(await apply('markdown-format', '* a\n\n**b**__c__\n')).toEqual({
    text: '- a\n\n**b**__c__\n',
    warnings: [expect.stringContaining('line 3 was left as written')],
  });
});

test('a byte-order mark is no text', async () =>
  expect((await apply('markdown-format', '\ufeff* a')).warnings).toEqual([]));

test('template tags stay as written', async () => {
  const tags = '{% include a.html b="*c*" %} {{< d e=_f_  >}}';
  expect(await textOf('markdown-format', `${tags} *g*`)).toBe(`${tags} _g_\n`);
});

test('keeps the spaces at the ends of lines of code, with no warning', async () => {
  expect(await apply('markdown-format', '* a\n\n```\nb \nc\n```\n')).toMatchObject({
    text: '- a\n\n```\nb \nc\n```\n',
    warnings: [],
  });
});
