import { expect, test } from 'vitest';
import { readFile } from '../data/read-file.test-support';
import { type Extras, workbookOf } from './workbook.test-support';

async function readCell(cell: string, extras?: Extras) {
  const bytes = await workbookOf(`<row>${cell}<c><v>1</v></c></row>`, extras);
  const { json, warnings } = await readFile(bytes, { header: false });
  return [json.slice(2, -',1]]'.length), warnings.join('\n')] as const;
}

const NONE = /^$/;

test.each([
  ['9007199254740993', '9007199254740993'],
  ['1234567890123456.77', '1234567890123456.77'],
  ['9.007199254740993E15', '9.007199254740993E15'],
  ['1.1000000000000001', '1.1'],
  ['0.30000000000000004', '0.30000000000000004'],
  ['7.0000000000000007E-2', '0.07'],
  ['42.0', '42'],
  ['-.5', '-0.5'],
  ['+007', '7'],
  ['1E+999', '1E+999'],
  ['1e-999', '1e-999'],
])('the stored number %s is %s', async (stored, expected) => {
  expect(await readCell(`<c><v>${stored}</v></c>`)).toEqual([expected, '']);
});

test.each([
  ['<t xml:space="preserve"> a &amp; &#x1F642; </t>', ' a & 🙂 '],
  ['<r><rPr><b/></rPr><t>Bold</t></r>\n<r><t xml:space="preserve"> and plain</t></r>', 'Bold and plain'],
  ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/>', '東京'],
  ['<t>a_x000D_\r\nb_x005F_x000D_</t>', 'a\r\nb_x000D_'],
  ['<t>_xD83D__xDE42_<![CDATA[<&>]]></t>', '🙂<&>'],
  ['<t/>', ''],
])('shared and inline text: %s', async (xml, text) => {
  const expected = [JSON.stringify(text), ''];
  // A date's format does not make a date of text.
  expect(await readCell('<c t="s" s="1"><v>1</v></c>', { strings: `<si/><si>${xml}</si>`, formats: [14] })).toEqual(
    expected,
  );
  expect(await readCell(`<c t="inlineStr"><is>${xml}</is></c>`)).toEqual(expected);
});

test.each<[string | number, string, string | number, RegExp]>([
  [14, '46461', '2027-03-15', NONE],
  [14, '46461.104166666664', '2027-03-15T02:30:00', NONE],
  [22, '46461', '2027-03-15T00:00:00', NONE],
  [22, '46461.999999999', '2027-03-16T00:00:00', NONE],
  [31, '46461', '2027-03-15', NONE],
  [14, '2958465', '9999-12-31', NONE],
  ['[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy', '46461', '2027-03-15', NONE],
  ['[Red]MMM;@', '46461', '2027-03-15', NONE],
  ['yyyy"年"m"月"d"日"', '46461', '2027-03-15', NONE],
  ['h:mm AM/PM', '0.75', '18:00:00', NONE],
  ['mm:ss.00', '1.4236111111111112E-5', '00:00:01.230', NONE],
  [21, '0', '00:00:00', NONE],
  [21, '46461.5', '2027-03-15T12:00:00', NONE],
  [46, '1.5208333333333333', '36:30:00', NONE],
  ['[mm]:ss', '-0.5', '-12:00:00', NONE],
  [14, '1', '1900-01-01', /before March 1900/],
  [14, '59', '1900-02-28', /before March 1900/],
  [14, '60', '1900-02-29', /29 February 1900.*A1/],
  [14, '61', '1900-03-01', NONE],
  [14, '-1', '1899-12-29', /LibreOffice/],
  [14, '0', 0, /stayed a number/],
  [14, '2958466', 2958466, /stayed a number/],
  ['[Red]0.00;[Blue]\\-0.00', '5', 5, NONE],
  ['0" days"', '5', 5, NONE],
  ['0.0 m', '5', 5, NONE],
  ['#,##0.00\\ [$DM-407]', '5', 5, NONE],
  ['_(* #,##0_);_(* \\(#,##0\\)', '5', 5, NONE],
  ['General', '5', 5, NONE],
  ['00.0E+00', '5', 5, NONE],
  ['00000', '420', '00420', /pads them with zeros.*A1/],
  ['00000', '1234567', '1234567', /pads them/],
  ['00000', '0', '00000', /pads them/],
  ['000\\-00\\-0000', '12345678', '012-34-5678', /pads them/],
  ['"INV-"0000', '7', 'INV-0007', /pads them/],
  ['"0"#', '791234567', '0791234567', /pads them/],
  ['0#" "##" "##" "##" "##', '612345678', '06 12 34 56 78', /pads them/],
  ['000.00', '4.5', 4.5, /zeros before a number/],
  ['000.00', '400.5', 400.5, NONE],
  ['[<=99999]00000;00000\\-0000', '420', 420, /zeros before a number/],
])('the format %s makes %s into %s', async (format, stored, expected, warning) => {
  const [json, warnings] = await readCell(`<c s="1"><v>${stored}</v></c>`, { formats: [format] });
  expect(json).toBe(JSON.stringify(expected));
  expect(warnings).toMatch(warning);
});

test.each([
  ['0', '1904-01-01'],
  ['60', '1904-03-01'],
  ['44999', '2027-03-15'],
])('from the epoch of 1904, %s is %s', async (stored, expected) => {
  const properties = '<workbookPr date1904="true"/><extLst><x15:workbookPr chartTrackingRefBase="1"/></extLst>';
  expect(await readCell(`<c s="1"><v>${stored}</v></c>`, { formats: [14], properties })).toEqual([`"${expected}"`, '']);
});

test.each([
  ['<c><f>1+1</f><v>2</v></c>', '2', NONE],
  ['<c t="str"><f>""</f><v></v></c>', '""', NONE],
  ['<c t="b"><f t="shared" si="0"/><v>0</v></c>', 'false', NONE],
  ['<c><f>1+1</f><v/></c>', 'null', /formula has no saved value.*A1/],
  ['<c t="str"><f>A2</f></c>', 'null', /formula has no saved value/],
  ['<c t="e"><v>#DIV/0!</v></c>', '"#DIV/0!"', /Errors.*A1/],
  ['<c><v>1,5</v></c>', '"1,5"', /holds text/],
  ['<c t="d"><v>2027-03-15T02:30:00.000</v></c>', '"2027-03-15T02:30:00"', NONE],
  ['<c t="d" s="1"><v>2027-03-15T00:00:00</v></c>', '"2027-03-15"', NONE],
  ['<c t="d"><v>02:30:00.500</v></c>', '"02:30:00.5"', NONE],
])('%s is %s', async (cell, expected, warning) => {
  const [json, warnings] = await readCell(cell, { formats: [14] });
  expect(json).toBe(expected);
  expect(warnings).toMatch(warning);
});

test('the zero that stands in for an uncalculated formula is doubted', async () => {
  const [, warning] = await readCell('<c><f>1+1</f><v>0</v></c>', { properties: '<calcPr fullCalcOnLoad="1"/>' });
  expect(warning).toMatch(/without calculating/);
});
