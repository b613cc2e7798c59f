import { expect, test, vi } from 'vitest';
import { markdownToHtml } from './render';

const render = (text: string, warn = vi.fn()) => markdownToHtml(text, { breaks: false, headingIds: true }, warn);

test.each([
  ['~~a~~', '<p><del>a</del></p>'],
  ['~a~ [~b~](/c)', '<p><del>a</del> <a href="/c"><del>b</del></a></p>'],
  ['a ~~~b~~~ ~c~~', '<p>a ~~~b~~~ ~c~~</p>'],
  ['~5 s in ~/a or \\~b\\~', '<p>~5 s in ~/a or ~b~</p>'],
  ['www.example.com readme.md', '<p><a href="http://www.example.com">www.example.com</a> readme.md</p>'],
  ['- [x] a', '<input type="checkbox" disabled="" checked=""> a</li>'],
  ['- \\[x] a', '<li>[x] a</li>'],
  ['a|b\n:-:|-\n1|2', '<td align="center">1</td>'],
  ['# Été, `b`!\n# Été b', '<h1 id="été-b">Été, <code>b</code>!</h1>\n<h1 id="été-b-1">'],
  [
    '> [!WARNING]\n> a',
    'markdown-alert-warning">\n<p><strong class="markdown-alert-title">Warning</strong><br>\na</p>',
  ],
  ['a[^n]\n\n[^n]: b', '<li id="fn1" class="footnote-item">'],
  ['---\ntitle: <a>\n---\nb', '<pre><code class="language-yaml">title: &lt;a&gt;\n</code></pre>\n<p>b</p>'],
  ['<details open><summary>a</summary>b</details>', '<details open=""><summary>a</summary>b</details>'],
])('%j', (text, html) => {
  const warn = vi.fn();
  expect(render(text, warn)).toContain(html);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['<script>go()</script>', ''],
  ['<div onclick="go()" style="position:fixed" class="modal">a</div>', '<div>a</div>'],
  ['<div><a href=" jav&#9;aScript:go()">a</a></div>', '<div><a>a</a></div>'],
  ['<div><img src="data:image/svg+xml,x" onerror="go()"></div>', '<div><img></div>'],
  ['<form action="/x"><input name="a"><button>b</button></form>', 'b'],
  ['<div><xmp><img onerror=go()></xmp></div>', '<div>&lt;img onerror=go()&gt;</div>'],
  ['<div><svg><a href="x">a</a></svg><meta http-equiv="refresh"><base href="/x"></div>', '<div></div>'],
])('%j is made safe, with a warning', (text, html) => {
  const warn = vi.fn();
  expect(render(text, warn)).toBe(html);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Removed for safety'));
});

test.each(['> '.repeat(200), '<div>'.repeat(2000)])('deep nesting is refused by name', (text) => {
  expect(() => render(text)).toThrow(/nested deeper than the limit/);
});

const link = (address: string, href = address) => `<a href="${href}">${address}</a>`;

// By section 6.9 of the GFM specification.
test.each([
  ['~~https://a.example/old~~', `<del>${link('https://a.example/old')}</del>`],
  ['_https://a.example/b_c_ d', `<em>${link('https://a.example/b_c')}</em> d`],
  ['__www.a.example__', `<strong>${link('www.a.example', 'http://www.a.example')}</strong>`],
  ['_b@a.example_', `<em>${link('b@a.example', 'mailto:b@a.example')}</em>`],
  ['(http://localhost:80/a_(b)).', `(${link('http://localhost:80/a_(b)')}).`],
  ['https://a.example/*b*/~c', link('https://a.example/*b*/~c')],
  ['https://a.example/b&c;', `${link('https://a.example/b')}&amp;c;`],
  ['[https://a.example](/b)', link('https://a.example', '/b')],
  ['awww.a.example www.a_b.example a@b.c-', 'awww.a.example www.a_b.example a@b.c-'],
])('the bare link in %j', (text, html) => expect(render(text)).toBe(`<p>${html}</p>`));
