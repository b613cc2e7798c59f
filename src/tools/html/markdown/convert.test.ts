import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import { childrenOf, type Dom, isElement, isText, parseHtmlFragment } from '~/formats/html/tree';

async function convert(html: string, config: Config = {}) {
  const { value, warnings } = await run([{ id: 'html-to-markdown', config }], html);
  return { markdown: String(value).trimEnd(), warnings };
}

const span = (style: string, text: string) => `<span style="${style};white-space:pre-wrap">${text}</span>`;
const mono = (text: string) => `<p>${span("font-family:'Roboto Mono',monospace", text)}</p>`;
const wordItem = (level: number, marker: string, text: string) =>
  `<p style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span>${marker}<span>&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>\n`;
const webItem = (level: number, text: string) =>
  `<div class="ListContainerWrapper"><ul><li data-aria-level="${level}"><p>${text}</p></li></ul></div>`;

test.each([
  [
    'the bold wrapper and styled spans of Google Docs',
    `<b style="font-weight:normal"><p>${span('font-weight:400', 'a ')}${span('font-weight:700', 'b ')}${span('font-weight:700', 'c')}${span('font-style:italic', ' d')}</p><br><p>e</p></b>`,
    'a **b c** *d*\n\ne',
  ],
  [
    'monospaced paragraphs',
    `${mono('if (a) {')}<br>${mono('&nbsp; b();')}<p>c</p>`,
    '```\nif (a) {\n\n  b();\n```\n\nc',
  ],
  ['a monospaced word', `<p>Run ${span('font-family:Consolas', 'make')}.</p>`, 'Run `make`.'],
  ['a list beside its parent item', '<ol><li><p>a</p></li><ul><li><p>b</p></li></ul><li>c</ol>', '1. a\n   - b\n2. c'],
  ['Word’s lists', wordItem(1, '3.', 'a') + wordItem(2, 'o', 'b') + wordItem(1, '4.', 'c'), '3. a\n   - b\n4. c'],
  ['the lists of Word for the web', webItem(1, 'a') + webItem(2, 'b') + webItem(1, 'c'), '- a\n  - b\n- c'],
  [
    'tasks',
    '<ul><li><label><input type=checkbox checked disabled> a</label><li><input type=checkbox>b</ul>',
    '- [x] a\n- [ ] b',
  ],
  [
    'Confluence’s stored code',
    '<ac:plain-text-body><![CDATA[a > <b> &lt;]]></ac:plain-text-body>',
    '```\na > <b> &lt;\n```',
  ],
  ['Confluence’s tasks', '<ul class="inline-task-list"><li class="checked">a<li>b</ul>', '- [x] a\n- [ ] b'],
  [
    'Confluence’s code',
    '<pre data-syntaxhighlighter-params="brush: java; gutter: false">a();</pre>',
    '```java\na();\n```',
  ],
  ['line numbers', '<pre><code class="language-c"><span class="lineno">1</span>a;</code></pre>', '```c\na;\n```'],
  ['a link around an item', '<ul><a href="/a"><li>a</li></a></ul>', '- [a](/a)'],
  ['a link around blocks', '<a href="/a"><h3>b</h3><p>c</p></a>', '### [b](/a)\n\n[c](/a)'],
  ['breaks at the edge of a mark', '<p>a<b><br>b<br></b>c</p>', 'a\\\n**b**\\\nc'],
  ['a mark that no delimiter can close', '<b>注意：</b>这是', '<strong>注意：</strong>这是'],
  ['a power', '2<sup>3</sup>', '2<sup>3</sup>'],
  ['a formula', '<math alttext="a_1"><mi>a</mi></math>', '$a_1$'],
  ['a lazy image', '<img src="data:," data-src="a.png" alt="b">', '![b](a.png)'],
  ['rows without a table', '<tr><th>a</tr><tr><td>b</tr>', '| a |\n| - |\n| b |'],
  ['paragraphs in a cell', '<table><tr><th>a<tr><td><p>b<p>c</table>', '| a      |\n| ------ |\n| b<br>c |'],
  ['a base address', '<base href="https://example.com/a/"><a href="../b">c</a>', '[c](https://example.com/b)'],
])('%s', async (_, html, markdown) => {
  expect((await convert(html)).markdown).toBe(markdown);
});

test('merged cells keep the others in their columns, with a warning', async () => {
  const html = '<table><tr><th colspan=2>a<th>b<tr><td rowspan=2>c<td>d<td>e<tr><td>f<td>g</table>';
  expect(await convert(html)).toEqual({
    markdown: '| a |   | b |\n| - | - | - |\n| c | d | e |\n|   | f | g |',
    warnings: [expect.stringContaining('merged cells')],
  });
});

test('a table without a header is given one, either way', async () => {
  const html = '<table><tr><td>a<tr><td>b</table>';
  expect(await convert(html)).toEqual({
    markdown: '| a |\n| - |\n| b |',
    warnings: [expect.stringContaining('first row')],
  });
  expect(await convert(html, { emptyHeader: true })).toEqual({ markdown: '|   |\n| - |\n| a |\n| b |', warnings: [] });
});

test('what is dropped is counted', async () => {
  const html = '<script>a</script><style>b{}</style><input><select></select><svg></svg><p hidden>c</p><!-- d -->e';
  expect(await convert(html)).toEqual({
    markdown: 'e',
    warnings: ['Dropped: 1 script, 1 style sheet, 2 form controls, 1 drawing, 1 hidden element, 1 comment.'],
  });
});

test('a page address must be absolute', async () => {
  await expect(convert('a', { baseUrl: 'docs/' })).rejects.toMatchObject({ option: 'baseUrl' });
});

/** Each character with the marks that reach it. */
function marked(node: Dom.Node, marks: string[] = []): string {
  if (isText(node)) return node.value.replace(/\S/gu, (character) => `${character}{${[...new Set(marks)].sort()}}`);
  const name = isElement(node) ? node.tagName.replace(/^s$/, 'del') : '';
  const inside = /^(strong|em|del|code|sup)$/.test(name) ? [...marks, name] : marks;
  const text = 'childNodes' in node ? childrenOf(node).map((child) => marked(child, inside)) : [];
  return (/^(br|p|td)$/.test(name) ? ' ' : '') + text.join('');
}

test('any nesting of marks and punctuation reads back the same', () => {
  const words = fc.constantFrom('a', ' ', '.', '*', '_', '`', '中', '，', '<br>', '1.', '[', '~', '&lt;', '\\|', '#');
  const { content } = fc.letrec<{ content: string; mark: string }>((tie) => ({
    content: fc.array(fc.oneof({ maxDepth: 3 }, words, tie('mark')), { maxLength: 4 }).map((parts) => parts.join('')),
    mark: fc
      .tuple(fc.constantFrom('strong', 'em', 'del', 'code', 'sup'), tie('content'))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag}>`),
  }));
  const read = (html: string) => marked(parseHtmlFragment(html)).replace(/\s+/g, ' ').trim();
  const renderer = new MarkdownIt({ html: true });
  return fc.assert(
    fc.asyncProperty(content, fc.constantFrom('<p>', '<table><tr><th>k<tr><td>'), async (inner, start) => {
      expect(read(renderer.render((await convert(start + inner)).markdown))).toBe(read(start + inner));
    }),
    { seed: 23, numRuns: 500 },
  );
});

test('says so when the HTML ends inside a tag', async () => {
  expect(await convert('<p>See <a href="/lam')).toEqual({
    markdown: 'See',
    warnings: [expect.stringContaining('cut short')],
  });
  expect((await convert('<p>1 < 2')).warnings).toEqual([]);
});
