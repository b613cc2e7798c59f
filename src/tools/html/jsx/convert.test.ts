import { runInNewContext } from 'node:vm';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

async function convert(html: string, config: Config = {}) {
  const { value, warnings } = await run([{ id: 'html-to-jsx', config }], html);
  return { jsx: String(value), warnings };
}

/** Compiles the JSX, and gives what `createElement` makes of it. */
async function evaluate(html: string, createElement: (name: string, props: object, ...children: string[]) => unknown) {
  const { code } = transform((await convert(html)).jsx, { transforms: ['jsx'], production: true });
  return runInNewContext(code, { React: { createElement, Fragment: '' } });
}

const propsOf = (html: string) => evaluate(html, (_, props) => props);
const markupOf = (html: string) =>
  evaluate(html, (name, _, ...children) => (name ? `<${name}>${children.join('')}</${name}>` : children.join('')));

test.each([
  [
    '<label class="a\n b" for=c data-d-e=f aria-hidden=true>',
    { className: 'a b', htmlFor: 'c', 'data-d-e': 'f', 'aria-hidden': 'true' },
  ],
  [
    '<input value=a checked disabled="" maxlength=8>',
    { defaultValue: 'a', defaultChecked: true, disabled: true, maxLength: 8 },
  ],
  ['<input type=radio value=a>', { type: 'radio', value: 'a' }],
  ['<td nowrap colspan=2 bgcolor=red>', { nowrap: '', colSpan: 2, bgcolor: 'red' }],
  ['<a title="&quot;a&quot;\n&amp;lt; \\">', { title: '"a"\n&lt; \\' }],
  ['<use xlink:href=#a stroke-dasharray=1 clip-path=b />', { xlinkHref: '#a', strokeDasharray: '1', clipPath: 'b' }],
  ['<p x-on:click.stop=a>', { 'x-on:click.stop': 'a' }],
  ['<textarea>\n\n a</textarea>', { defaultValue: '\n a' }],
  [
    '<select multiple><option selected> a <option>b<option value=c selected>',
    { multiple: true, defaultValue: ['a', 'c'] },
  ],
  ['<style>a>b{c:"`${d}\\e"}\n</style>', { dangerouslySetInnerHTML: { __html: 'a>b{c:"`${d}\\e"}\n' } }],
  [
    `<p style="background:url(a;b);--Gap:'c;d';-webkit-flex:1;-ms-flex:1;/* e; */COLOR:red">`,
    { style: { background: 'url(a;b)', '--Gap': "'c;d'", WebkitFlex: '1', msFlex: '1', color: 'red' } },
  ],
  [
    '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;" viewBox="0 0 1 1"/>',
    { xmlns: 'http://www.w3.org/2000/svg', viewBox: '0 0 1 1' },
  ],
])('the props of %s', async (html, props) => {
  expect(await propsOf(html)).toEqual(props);
});

test.each([
  ['<b>a</b>\n<i>b</i>', '<b>a</b> <i>b</i>'],
  ['<div>\n <p> a </p>\n <p>b</p>\n</div>', '<div><p>a</p><p>b</p></div>'],
  ['<div class="inline-block">a</div> <div class="inline-block">b</div>', '<div>a</div> <div>b</div>'],
  ['<p>{a} &lt;b&gt; &amp;lt;&nbsp;<!-- */ --> c</p>', '<p>{a} <b> &lt;\xa0 c</p>'],
  ['<pre>\n\n a\n  <b>b </b>\n</pre>', '<pre>\n a\n  <b>b </b>\n</pre>'],
  ['<tr> <td>a</td> </tr><tr></tr>', '<tr><td>a</td></tr><tr></tr>'],
  ['<path/><path/>', '<path></path><path></path>'],
  ['a<o:p>b</o:p>', 'ab'],
])('the content of %j', async (html, markup) => {
  expect(await markupOf(html)).toBe(markup);
});

test('no space is lost or gained, wherever a line ends', async () => {
  for (let length = 1; length < 90; length++) {
    const html = `<p>${'x'.repeat(length)} a{ b }c <b> d</b>e <i>f</i> <i>g </i><i>h</i> i</p>`;
    expect(await markupOf(html)).toBe(html);
  }
});

test('a handler keeps its element and its way to cancel', async () => {
  const { onDoubleClick } = await propsOf('<a ondblclick="this.seen = true; return false // done">');
  const event = { currentTarget: {}, isCancelled: false, preventDefault: () => (event.isCancelled = true) };
  onDoubleClick(event);
  expect(event).toMatchObject({ currentTarget: { seen: true }, isCancelled: true });
});

test.each([
  ['<p style="color:red !important">', /important.*"color"/],
  ['<p style="width:1px;width:1dvw">', /one value.*"width"/],
  ['<a onclick="go(\'a\nb\')">', /not valid JavaScript/],
  ['<p @click=a>', /will not render.*"@click"/],
  ['<p ref=a>', /keeps these names/],
  ['<svg><sodipodi:namedview/></svg>', /namespaces/],
  ['<div/><p>', /ignores the slash/],
  ['<!doctype html><p>', /doctype/],
])('%j has a warning', async (html, warning) => {
  expect((await convert(html)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('a component has a name that React can use', async () => {
  expect((await convert('<hr>', { component: 'Rule' })).jsx).toBe(
    'export default function Rule() {\n  return (\n    <hr />\n  );\n}\n',
  );
  await expect(convert('<hr>', { component: 'my rule' })).rejects.toMatchObject({ option: 'component' });
});
