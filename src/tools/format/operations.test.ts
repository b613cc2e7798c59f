import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';

const apply = (id: string, input: string | Uint8Array, config = {}) => run([{ id, config }], input);
const valueOf = async (...args: Parameters<typeof apply>) => String((await apply(...args)).value);

describe('meaning is kept', () => {
  test.each([
    ['js-format', 'const s=css`a{b:c}`;f<T>(x)', 'const s = css`a{b:c}`;\nf<T>(x);\n'],
    ['markdown-format', '```js\nlet  a\n```', '```js\nlet  a\n```\n'],
    ['yaml-format', 'id:   12345678901234567890 # kept', 'id: 12345678901234567890 # kept\n'],
    ['xml-format', '<r><p><b>a</b> <i>b</i></p><e> </e></r>', '<r>\n  <p><b>a</b> <i>b</i></p>\n  <e> </e>\n</r>'],
    ['xml-format', '<r xml:space="preserve"><a><b/></a></r>', '<r xml:space="preserve"><a><b/></a></r>'],
    [
      'xml-minify',
      "<r\n a='&#65;'>\n <!-- c -->\n <q><![CDATA[ < ]]> </q>\n</r>",
      "<r a='&#65;'><!-- c --><q><![CDATA[ < ]]> </q></r>",
    ],
    ['css-minify', 'a :hover , #aabbcc { b { margin : 0 -0.50px } }', 'a :hover,#aabbcc{b{margin:0 -.5px}}'],
    ['css-minify', 'a { --x: { a : 0.50 } ; --y: ; content: "a  ;}" ; }', 'a{--x:{ a : 0.50 };--y: ;content:"a  ;}"}'],
    [
      'css-minify',
      '@layer a { } @media (min-width: 1px) and (hover) { }',
      '@layer a{}@media (min-width:1px) and (hover){}',
    ],
    ['css-minify', '/*! MIT */ a/* x */b { c: calc( 1px + 2px ) }', '/*! MIT */a/**/b{c:calc(1px + 2px)}'],
    [
      'html-minify',
      '<p  title="a  b">\n x <b>y</b>\n<i>z</i>&nbsp; </p>',
      '<p title="a  b">x <b>y</b> <i>z</i>&nbsp;</p>',
    ],
    [
      'html-minify',
      '<textarea> a  b </textarea><p style="white-space:pre"> a  b</p>',
      '<textarea> a  b </textarea><p style="white-space:pre"> a  b</p>',
    ],
    [
      'html-minify',
      '<!doctype html>\n<html>\n<head>\n<style> a { b : c } </style></head>\n<body>\n<p>a</p>\n</body>\n</html>\n',
      '<!doctype html><html><head><style>a{b:c}</style></head><body><p>a</p></body></html>',
    ],
    [
      'html-minify',
      '<script type="text/template"> a  b </script><!--[if IE]>x<![endif]-->',
      '<script type="text/template"> a  b </script><!--[if IE]>x<![endif]-->',
    ],
    [
      'css-minify',
      'a { --y: b\\  ; c: element(#aabbcc) } .a\\31/**/ b {}',
      'a{--y:b\\ ;c:element(#aabbcc)}.a\\31  b{}',
    ],
    ['html-minify', 'a  <div hidden>x</div>  b', 'a <div hidden>x</div> b'],
    ['html-minify', '<p class="whitespace-pre">a  b</p>', '<p class="whitespace-pre">a  b</p>'],
    ['html-minify', '<p><?php $a->b; // c\n d(); ?></p> <p> e</p>', '<p><?php $a->b; // c\n d(); ?></p><p>e</p>'],
  ])('%s: %j', async (id, input, expected) => expect(await valueOf(id, input)).toBe(expected));

  test('a minified script gives the same result', async () => {
    const script = `
      var result = (function () {
        class Order {}
        function total(price, unused) { return \`\${price}  each\`; }
        return [Order.name, total.name, total.length, total(2), String(9007199254740993n), /a  b/.source];
      })();`;
    const minified = await valueOf('js-minify', script);
    expect(minified.length).toBeLessThan(script.length * 0.7);
    expect(runInNewContext(`${minified};result`)).toEqual(runInNewContext(`${script};result`));
  });
});

test.each([
  ['js-minify', 'const a: number = 1;', /TypeScript/],
  ['js-minify', 'await go(); // later', /Removed 1 comment\./],
  ['html-minify', '<script>let a = ;</script>', /<script> on line 1 was left/],
  ['html-minify', '<style>p{white-space:pre}</style>', /white-space/],
  ['html-minify', `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-a'">`, /hashes/],
])('%s warns of %j', async (id, input, warning) => {
  expect((await apply(id, input)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['js-format', 'a;\nlet b = ;', 2, 9],
  ['js-minify', 'a;\nnamespace N { export const b = 1 }', 2, 1],
  ['css-format', '\na{b:c', 2, 1],
  ['css-minify', 'a{b:c}\n}', 2, 1],
  ['css-minify', '// note\na{b:c}', 1, 1],
  ['html-format', '<div>\n</span>', 2, 1],
  ['graphql-format', '{\na', 2, 2],
])('%s refuses %j with its position', async (id, input, line, column) => {
  await expect(apply(id, input)).rejects.toMatchObject({ name: 'OperationError', line, column });
});

test.each([
  [
    'xml-minify',
    '<?xml version="1.0" encoding="ISO-8859-15"?><a>\xa4</a>',
    '<?xml version="1.0" encoding="UTF-8"?><a>€</a>',
  ],
  ['html-minify', '<meta charset="iso-8859-15"><p>\xa4', '<meta charset="UTF-8"><p>€'],
])('%s reads a declared charset, and declares the one that it writes', async (id, file, expected) => {
  const { value, warnings } = await apply(id, Buffer.from(file, 'latin1'));
  expect([value, warnings.length]).toEqual([expected, 1]);
});

test.each([
  ['yaml-format', '[[],'],
  ['yaml-format', '- '],
  ['js-format', '<a>'],
  ['markdown-format', '['],
  ['markdown-format', '> '],
])('%s refuses %j repeated, by name', async (id, unit) => {
  await expect(apply(id, unit.repeat(20_000))).rejects.toThrow(/limit of 300 levels/);
});
