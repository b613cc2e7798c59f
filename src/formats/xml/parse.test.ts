import { expect, test } from 'vitest';
import { encodeUtf8 } from '~/engine/bytes';
import { declaredCharset } from './charset';
import { parseXml, type XmlNode } from './parse';

function sourceOf(node: XmlNode): string {
  return node.kind === 'element' ? node.openTag + node.children.map(sourceOf).join('') + node.closeTag : node.raw;
}

test('the nodes hold every character of the source', () => {
  const source =
    '<?xml version="1.0"?>\r\n<!DOCTYPE r [ <!-- ] \' --> <!ENTITY e "a>b"> ]>\n<?style x?>' +
    "<r  a = 'x&#10;y\tz' >&e;\r\n&lt;<![CDATA[ <&> ]]><!--c--><b\n/></r >\n";
  const { nodes, root } = parseXml(source);
  expect(nodes.map(sourceOf).join('')).toBe(source);
  expect(root.attributes).toEqual([{ name: 'a', value: 'x\ny z', raw: "a = 'x&#10;y\tz'" }]);
  expect(root.children.slice(0, 2)).toMatchObject([{ value: 'a>b\n<' }, { kind: 'cdata', value: ' <&> ' }]);
});

test.each([
  ['<a>\n<b></a>', 2, 4, /end tag of "b"/],
  ['<a>', 1, 1, /never closed/],
  ['<a/><b/>', 1, 5, /one root/],
  ['<a/>x', 1, 5, /inside the root/],
  ['<a b="1" b="2"/>', 1, 10, /twice/],
  ['<a b="1"c="2"/>', 1, 9, /a space/],
  ['<a b=1/>', 1, 6, /in quotes/],
  ['<a b="<"/>', 1, 7, /&lt;/],
  ['<a>\r\n\r\nx & y</a>', 3, 3, /&amp;/],
  ['<a>&nbsp;</a>', 1, 4, /not declared/],
  ['<a>&#0;</a>', 1, 4, /does not allow/],
  ['<a>\x01</a>', 1, 4, /U\+0001/],
  ['<a>]]></a>', 1, 4, /]]&gt;/],
  ['<a><!-- a -- b --></a>', 1, 11, /"--"/],
  ['<a/><?xml version="1.0"?>', 1, 5, /must come first/],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 1, 36, /itself/],
  ['', 1, 1, /no root/],
])('refuses %j at its position', (source, line, column, message) => {
  expect(() => parseXml(source)).toThrow(
    expect.objectContaining({ line, column, message: expect.stringMatching(message) }),
  );
});

test('refuses entities that multiply, and deep nesting, by their limits', () => {
  const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  expect(() => parseXml(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e12;</a>`)).toThrow(
    /limit of 10,000,000/,
  );
  expect(() => parseXml('<a>'.repeat(1001))).toThrow(/limit of 1,000 levels/);
});

test('an external entity stays as it is written', () => {
  const warnings: string[] = [];
  const { root } = parseXml('<!DOCTYPE a [<!ENTITY e SYSTEM "part.xml">]><a>&e;</a>', (message) =>
    warnings.push(message),
  );
  expect(root.children).toMatchObject([{ value: '&e;' }]);
  expect(warnings).toEqual([expect.stringContaining('never fetched')]);
});

test.each([
  [`<?xml version='1.0' encoding='Shift_JIS'?>`, 'shift_jis'],
  ['<?xml version="1.0" encoding="utf-16"?>', undefined],
  ['<?xml version="1.0"?><a encoding="koi8-r"/>', undefined],
])('the charset of %s', (head, charset) => expect(declaredCharset(encodeUtf8(head))).toBe(charset));
