import { describe, expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import type { Operation } from '~/engine/operation';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { type Output, toValue } from '~/engine/values';
import { htmlSelect, xpath } from './operations';
import { examine } from './tasks';

async function run(operation: Operation, input: Output, config: Config) {
  const [report, context] = createReport();
  const { data } = await operation.configure(config).run(toValue(input), context);
  return { data, ...report };
}
const query = (input: Output, path: string, config: Config = {}) => run(xpath, input, { path, ...config });
const select = (input: string, selector: string, config: Config = {}) =>
  run(htmlSelect, input, { selector, ...config });

const LIST = '<r><b n="1">1</b><b n="2">2<![CDATA[<]]></b><div>6</div></r>';
const SOAP =
  '<s:Envelope xmlns:s="urn:s"><s:Body><get xmlns="urn:a"><id>7</id><x:y xmlns:x="urn:x">8</x:y></get></s:Body></s:Envelope>';

describe('XPath', () => {
  test.each([
    ['//b', '<b n="1">1</b>\n<b n="2">2<![CDATA[<]]></b>'],
    ['//b/@n', '1\n2'],
    ['//b[2]/text()', '2<'],
    ['r/div div r/b[2]/@n', '3'],
    ['count(//*) * 2', '8'],
    ['//b = 1', 'true'],
    ['0.1 + 0.2', '0.3'],
    ['1 div 0', 'Infinity'],
    ['100000000000 * 100000000000', '10000000000000000000000'],
    ['//none', ''],
  ])('%s', async (path, data) => expect(await query(LIST, path)).toMatchObject({ data, warnings: [] }));

  test.each([
    ['//s:Body/get/id/text()', {}, '7'],
    ['namespace-uri(//id)', {}, 'urn:a'],
    ['string(//x:y)', {}, '8'],
    ['string(//*:y)', {}, '8'],
    ['string(//a:id)', { namespaces: 'xmlns:a="urn:a"' }, '7'],
    ['count(//id)', { strict: true }, '0'],
  ])('namespaces in %s', async (path, config, data) => expect((await query(SOAP, path, config)).data).toBe(data));

  test('a missing or unknown prefix comes with its remedy', async () => {
    const { fixes = {} } = await query(SOAP, '//Body/get');
    expect(Object.values(fixes).flat()).toMatchObject([{ config: { path: '//s:Body/get' } }]);
    await expect(query(SOAP, '//a:id')).rejects.toMatchObject({
      column: 3,
      fixes: expect.arrayContaining([expect.objectContaining({ config: { namespaces: 'a=urn:a' } })]),
    });
  });

  test('a prefix with two meanings matches both, with a warning', async () => {
    const found = await query('<r><n:a xmlns:n="u"/><n:a xmlns:n="v"/></r>', 'count(//n:a)');
    expect(found).toMatchObject({ data: '2', warnings: [expect.stringContaining('2 namespaces')] });
  });

  test.each([
    ['//b[matches(., "1")]', /matches\(\) needs XPath 2\.0/],
    ['for $b in //b return $b', /"for" needs XPath 2\.0/],
    ['//b/string()', /XPath 2\.0/],
    ['//b[@n eq 1]', /"eq" needs XPath 2\.0/],
    ['//b[', /ends too soon/],
    ['count(1)', /needs nodes/],
    [`/r${'[b'.repeat(300)}${']'.repeat(300)}`, /limit of 100 levels/],
  ])('refuses %.30s', (path, message) => expect(query(LIST, path)).rejects.toThrow(message));

  test('decodes a file by its declaration', async () => {
    const bytes = Uint8Array.from('<?xml version="1.0" encoding="KOI8-R"?><a>\xc4\xc1</a>', (unit) =>
      unit.charCodeAt(0),
    );
    expect((await query(bytes, 'string(a)')).data).toBe('да');
  });

  test('cut XML is an error, not a shorter result', () =>
    expect(query('<list>\n<item>1</item>\n<item>2', '//item')).rejects.toMatchObject({ line: 3 }));

  test('an external entity is named and never read, and an internal one counts once', async () => {
    const found = await query(
      `<!DOCTYPE a [<!ENTITY e SYSTEM "${import.meta.url}"><!ENTITY i "in">]><a>&e;&i;</a>`,
      'string(/)',
    );
    expect(found).toMatchObject({ data: '&e;in', warnings: [expect.stringContaining('query.test.ts')] });
  });

  test("XHTML has HTML's entities", async () => {
    const page =
      '<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x.dtd"><html>&eacute;</html>';
    expect((await query(page, 'string(html)')).data).toBe('é');
  });

  test('an XInclude is named', async () => {
    const { warnings } = await query(
      '<a xmlns:i="http://www.w3.org/2001/XInclude"><i:include href="b.xml"/></a>',
      'count(//*)',
    );
    expect(warnings).toEqual([expect.stringContaining('"b.xml"')]);
  });

  test('reads HTML as a browser does', async () => {
    const page = '<!doctype html><table id=t><tr><td>a&amp;b<br><td>c</table>';
    expect((await query(page, 'id("t")/tbody/tr/td')).data).toBe('<td>a&amp;b<br></td>\n<td>c</td>');
    expect((await query(page, '//table/tr')).warnings).toEqual([expect.stringContaining('<tbody>')]);
  });
});

describe('CSS selectors', () => {
  const PAGE = `<!doctype html><html lang=en-GB><p id=a class=X> </p><p id=b></p><p id=c class=x lang=fr>t</p>
    <fieldset id=d disabled><input id=e></fieldset><input id=f><link id=g href=s><svg id=h viewBox="0 0 1 1"></svg>`;

  test.each([
    ['p:empty', 'b'],
    ['.x', 'c'],
    ['p:lang(en)', 'a b'],
    [':nth-child(2 of [class])', 'c'],
    ['P:nth-last-of-type(odd)', 'a c'],
    [':disabled', 'd e'],
    [':enabled', 'f'],
    [':link, [viewBox]', 'h'],
    ['p:has(+ fieldset)', 'c'],
  ])('%s', async (selector, ids) => {
    expect((await select(PAGE, selector, { attribute: 'id' })).data).toBe(ids.replaceAll(' ', '\n'));
  });

  test('a feed is read as XML, where <link> has content', async () => {
    const feed = '<rss xmlns:dc="u"><link>h</link><dc:creator> A\n B </dc:creator></rss>';
    expect((await select(feed, 'link, dc|creator', { output: 'text' })).data).toBe('h\nA B');
  });

  test('elements without the attribute are counted', async () => {
    expect((await select('<a href=x></a><a></a>', 'a', { attribute: 'href' })).warnings).toEqual([
      expect.stringContaining('1 matching'),
    ]);
  });

  test('rows that stand in an implied tbody are pointed out', async () => {
    const { warnings } = await select('<table id=t><tr><td>a</table>', 'table#t > tr');
    expect(warnings).toEqual([expect.stringContaining('<tbody>')]);
  });

  test.each(['a >', 'a:eq(1)', 'a::text', '//a', 'a:nope', '['])('refuses %s', (selector) =>
    expect(select('<a></a>', selector)).rejects.toMatchObject({ option: 'selector' }),
  );
});

test('each node is found in the source', async () => {
  const input =
    '<?xml version="1.0"?>\r\n<!--😀--><!DOCTYPE a [<!ENTITY e "v">]>\r\n<?p?><a x = "1>">\r\n&e;<![CDATA[<b>]]><b/></a>';
  const step = { id: 'xpath', config: { path: '//node()[not(self::a)] | //@x' } };
  const { rows } = await examine({ step, input }, { ...silentContext, emit: () => undefined });
  expect(rows.map(({ line, span }) => [line, input.slice(span?.from, span?.to)])).toEqual([
    [2, '<!--😀-->'],
    [3, '<?p?>'],
    [3, 'x = "1>"'],
    [3, '\r\n&e;<![CDATA[<b>]]>'],
    [4, '<b/>'],
  ]);
});
