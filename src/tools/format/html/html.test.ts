import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { apply, forAll, joined, nested, oneOf, readsAlike, several, textOf } from '../formatting.test-support';
import { readPage } from './read-html';

const TAGS = [
  '{{ order.total|floatformat:"2" }}',
  '{% if order.total > 100 and order.customer.is_member and not order.is_cancelled_by_staff %}',
  '{{- include "a" (dict "b" "}}") }}',
  '<% // note\n  go() %>',
  '{{!-- a }}  <b> --}}',
  '{{{ raw  }}}',
  '{# a  <p> #}',
  '<?php echo "<b>" . $a->b;  ?>',
  '{% blocktrans %}One\n   two{% endblocktrans %}',
];

const word = oneOf('one', 'a-rather-long-word-to-wrap', ' ', '\n  ', '&amp;', '<!-- c -->', '<script>f()</script>');
function pageOf(leaf: fc.Arbitrary<string>) {
  const inline = nested(leaf, 2, (inner) => [
    joined`<b>${several(inner)}</b>`,
    joined`<span class="a">${several(inner)}</span>`,
  ]);
  return several(
    nested(inline, 2, (inner) => [
      joined`<div>${several(inner)}</div>`,
      joined`<section><h1>${inline}</h1>${inner}</section>`,
    ]),
  );
}

/** The lines of text that a browser shows, for the few elements above. */
const shown = (html: string) =>
  html
    .replace(/<!--.*?-->|<script\s*>.*?<\/script\s*>|<\/?(b|span)\b[^>]*>/gs, '')
    .split(/<\/?(?:div|section|h1)\s*>/)
    .map((line) => line.trim().replace(/\s+/g, ' '));

describe.each(['html-format', 'html-minify'])('%s', (id) => {
  test('keeps the text that shows', () =>
    forAll(pageOf(word), async (html) => expect(shown(await textOf(id, html))).toEqual(shown(html))));

  test('keeps each template tag as written, wherever it is', () => {
    const tag = oneOf(...TAGS);
    const leaf = fc.oneof(
      word,
      tag,
      joined`<i title='${tag}' ${tag}>x</i>`,
      joined`<script>f('${tag}')</script>`,
      joined`<!-- ${tag} -->`,
      oneOf('<div>'),
    );
    const tagsIn = (html: string) => TAGS.map((one) => [html.split(one).length, html.split(`'${one}'`).length]);
    return forAll(joined`${tag}${pageOf(leaf)}`, async (html) =>
      expect(tagsIn(await textOf(id, html))).toEqual(tagsIn(html)),
    );
  });
});

test.each([
  ['<b>a</b> <i>b</i>', '<b>a</b><i>b</i>'],
  ['a<script></script>b', 'a <script></script>b'],
  ['<pre>a  b</pre>', '<pre>a b</pre>'],
  ['<p title="a  b">', '<p title="a b">'],
  ['<td>a</td><td>b</td>', '<td>ab</td>'],
])('the check tells %j from %j', (one, other) => {
  const read = (html: string) =>
    readPage(html, { attribute: (_, value) => value, code: () => '', keepsComments: true });
  expect(readsAlike(read, one, other)).toBe(false);
});

test('a template gains no end tags', async () => {
  expect(await apply('html-format', '<?php a() ?>\n<main><ul><li>b</li></ul>')).toEqual({
    text: '<?php a() ?>\n<main>\n  <ul>\n    <li>b</li>\n  </ul>\n',
    warnings: [expect.stringContaining('Only indents')],
  });
});

test.each([
  ['<div><p style="white-space:pre"> a  b</p></div>', '> a  b<'],
  ['<div><script type="text/plain">\n a\n</script></div>', '>\n a\n<'],
  ['<div><script>css`a{b:c}`</script></div>', 'css`a{b:c}`'],
  ['<div><textarea>\n\n </textarea></div>', '>\n\n <'],
  ['<svg><text><tspan>a</tspan><tspan>b</tspan></text></svg>', '</tspan><tspan>'],
  [`<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-a'"><script>f( )</script>`, '>f( )<'],
])('formatting %j keeps %j', async (html, kept) => expect(await textOf('html-format', html)).toContain(kept));

test('a file’s name picks Vue, whose components keep their case', async () => {
  const text = await textOf(
    'html-format',
    '<template><Button :a="b+1">{{c}}</Button></template><script>f( )</script>',
    {},
    'a.vue',
  );
  expect(text).toContain('<Button :a="b+1">{{c}}</Button');
  expect(text).toContain('<script>\nf();\n</script>');
});

test.each([
  ['<div class="a">Hello</div>\n<div class="a">world</div>', '</div> <div'],
  ['<ul id="menu">\n<li>Hello</li>\n<li>world</li></ul>', '</li> <li'],
  ['<link rel="stylesheet" href="a.css"><p>Hello</p>\n<p>world</p>', '</p> <p'],
  ['<style>p{display:inline-block}</style><p>Hello</p>\n<p>world</p>', '</p> <p'],
])('minifying %j keeps the space, unless told to join', async (html, gap) => {
  expect(await textOf('html-minify', html)).toContain(gap);
  expect(await textOf('html-minify', html, { joinBlocks: true })).toContain(gap.replace(' ', ''));
});

test('a comment stays where the text around it would join into an entity', async () => {
  expect(await apply('html-minify', '<p>&am<!-- -->p;</p>')).toEqual({
    text: '<p>&am<!-- -->p;</p>',
    warnings: [expect.stringContaining('were kept')],
  });
});

test('formats XHTML whose anchors close themselves', async () => {
  const page = '<div><h3><a name="a"/>One</h3><pre>x  y</pre><p>Two</p></div>';
  expect(await textOf('html-format', page)).toMatch(
    /^<div>\n {2}<h3><a name="a" ?\/>One<\/h3>\n {2}<pre>x {2}y<\/pre>\n/,
  );
});
