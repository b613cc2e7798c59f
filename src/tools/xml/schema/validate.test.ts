import { expect, test } from 'vitest';
import { createReport } from '~/engine/pipeline';
import { validateXml } from './validate';

const schemaOf = (body: string, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}</xs:schema>\n`;
const complex = (body: string) => `<xs:element name="a"><xs:complexType>${body}</xs:complexType></xs:element>`;
const NUMBERS = schemaOf(complex('<xs:sequence><xs:element name="n" type="xs:int" maxOccurs="9"/></xs:sequence>'));

async function check(document: string, schema: string) {
  const [{ warnings }, context] = createReport();
  const errors = await validateXml(document, schema, context);
  return { lines: errors.map(({ line }) => line), messages: errors.map(({ message }) => message), warnings };
}

test('errors have the lines of their start tags, also past 65,535', async () => {
  const { lines } = await check(`<a><n>1</n>\n<n\n>x</n>${'\n'.repeat(70_000)}<n/></a>`, NUMBERS);
  expect(lines).toEqual([2, 70_003]);
});

test('a root in the wrong namespace is explained', async () => {
  expect((await check('<a xmlns="urn:x"/>', NUMBERS)).messages).toEqual([
    expect.stringContaining('schema is for no namespace'),
  ]);
});

const FILES = {
  'main.xsd': schemaOf(
    `<xs:include schemaLocation="../parts/types.xsd"/><xs:import namespace="urn:o" schemaLocation="https://example.com/o"/>
    ${complex('<xs:sequence><xs:element ref="o:b"/></xs:sequence><xs:attribute name="n" type="small"/>')}`,
    'xmlns:o="urn:o"',
  ),
  'types.xsd': schemaOf('<xs:simpleType name="small"><xs:restriction base="xs:byte"/></xs:simpleType>'),
  'other.xsd': schemaOf('<xs:element name="b" type="xs:boolean"/>', 'targetNamespace="urn:o"'),
};
const joined = (...names: (keyof typeof FILES)[]) => names.map((name) => `==> ${name} <==\n${FILES[name]}`).join('');

test('several files make one schema, in any order', async () => {
  const schema = joined('other.xsd', 'types.xsd', 'main.xsd');
  expect(await check('<a n="1"><b xmlns="urn:o">true</b></a>', schema)).toMatchObject({ lines: [], warnings: [] });
  expect((await check('<a n="300">\n<b xmlns="urn:o">no</b></a>', schema)).lines).toEqual([1, 2]);
});

test('a file that is wanted is named, at the line that wants it', async () => {
  await expect(check('<a/>', joined('other.xsd', 'main.xsd'))).rejects.toMatchObject({
    message: expect.stringContaining('"../parts/types.xsd"'),
    option: 'schema',
    line: 6,
  });
  await expect(check('<a/>', joined('main.xsd', 'types.xsd'))).rejects.toThrow('"https://example.com/o"');
  await expect(
    check('<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="u a.xsd"/>', ''),
  ).rejects.toThrow('"a.xsd"');
});

test('xml:lang needs no file', async () => {
  const schema = schemaOf(
    `<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="xml.xsd"/>${complex('<xs:attribute ref="xml:lang"/>')}`,
  );
  expect((await check('<a xml:lang="en-GB"/>', schema)).lines).toEqual([]);
  expect((await check('<a xml:lang="not one"/>', schema)).lines).toEqual([1]);
});

test('space around a date is ignored (XSD part 2, section 4.3.6)', async () => {
  const schema = schemaOf(
    complex(
      '<xs:sequence><xs:element name="d" type="xs:dateTime"/></xs:sequence><xs:attribute name="on" type="xs:date"/>',
    ),
  );
  expect((await check('<a on=" 2020-01-01 "><d>\n2020-01-01T00:00:00Z\n</d></a>', schema)).lines).toEqual([]);
  expect((await check('<a><d> 2020-13-01T00:00:00Z </d></a>', schema)).lines).toEqual([1]);
});

test.each([String.raw`\p{L}+`, String.raw`[\p{L}-]+`])('%s takes Han and Hangul', async (pattern) => {
  const schema = schemaOf(
    `<xs:element name="a"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType></xs:element>`,
  );
  expect((await check('<a>é中文한글</a>', schema)).lines).toEqual([]);
  expect((await check('<a>1</a>', schema)).messages).toEqual([expect.stringMatching(/^[ -~]+$/)]);
});

test.each([
  [schemaOf(complex('<xs:assert test="true()"/>')), /XSD 1\.1/],
  [schemaOf('<xs:element name="a" type="xs:dateTimeStamp"/>'), /XSD 1\.1/],
  [schemaOf('<xs:element name="a" type="nope"/>'), /not valid.*nope/],
  ['<!ELEMENT a EMPTY>', /DTD/],
  ['<grammar xmlns="http://relaxng.org/ns/structure/1.0"/>', /RELAX NG/],
  [schemaOf(`${'<xs:sequence>'.repeat(300)}${'</xs:sequence>'.repeat(300)}`), /256 levels/],
])('refuses schema %#', (schema, message) => expect(check('<a/>', schema)).rejects.toThrow(message));
