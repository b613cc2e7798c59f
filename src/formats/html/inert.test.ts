import { expect, test } from 'vitest';
import { makeInert } from './inert';

const bodyOf = (html: string) => /<body>(.*)<\/body>/s.exec(makeInert(`<body>${html}`).markup)?.[1];

test.each([
  ['<link rel="preconnect" href="/x"><meta http-equiv="refresh" content="0"><iframe src="/x"></iframe>', ''],
  ['<noscript><link rel="prefetch" href="/x"></noscript>', '<noscript></noscript>'],
  ['<a href="/x" ping="/y" onclick="go()">a</a>', '<a data-href="/x" title="/x">a</a>'],
  ['<svg><a xlink:href="/x"><set attributeName="href"/></a></svg>', '<svg><a data-href="/x" title="/x"></a></svg>'],
  ['<img src="/x" alt="Logo">', '<span data-image="" title="Not loaded: /x">Logo</span>'],
  ['<img src="data:image/png;base64,AA" srcset="/x 2x">', '<img src="data:image/png;base64,AA">'],
  ['<p style="color:red;background:url(/x)">a</p>', '<p style="color:red;background:none">a</p>'],
])('%s', (html, expected) => expect(bodyOf(html)).toBe(expected));

test('a link that appears only on a second reading is removed too', () => {
  const html = '<form><math><mtext></form><form><mglyph><style></math><link rel="preconnect" href="/x">';
  expect(makeInert(html).markup).not.toContain('<link');
});

test('code that starts with blank lines is shown', () => {
  expect(bodyOf(`<pre>${'\n'.repeat(9)}a</pre>`)).toBe(`<pre>${'\n'.repeat(9)}a</pre>`);
});

test.each(['<p>a'.repeat(9000), 'a'.repeat(400_000)])('a long page is cut', (html) => {
  const { isCut, markup } = makeInert(html);
  expect([isCut, markup.length < html.length]).toEqual([true, true]);
});
