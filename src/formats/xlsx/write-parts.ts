// The parts that are the same in every workbook that is written.

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats';

export const SHEET_PART = 'xl/worksheets/sheet1.xml';
export const SHEET_START = `${DECLARATION}<worksheet xmlns="${MAIN}">`;

/** Each style's place in `cellXfs`. */
export const STYLE = {
  header: 1,
  quoted: 2,
  integer: 3,
  date: 4,
  time: 5,
  datetime: 6,
  timeExact: 7,
  datetimeExact: 8,
};

const DAY = 'yyyy\\-mm\\-dd';
const MOMENT_CODES = [DAY, 'hh:mm:ss', `${DAY}\\ hh:mm:ss`, 'hh:mm:ss.000', `${DAY}\\ hh:mm:ss.000`];
const FIRST_CUSTOM_FORMAT = 164;

const counted = (name: string, items: string[]) => `<${name} count="${items.length}">${items.join('')}</${name}>`;
const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const style = (format: number, fontId: number, more = '') =>
  `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0"${more}/>`;
const formatted = (format: number) => style(format, 0, ' xfId="0" applyNumberFormat="1"');

const STYLES = [
  counted(
    'numFmts',
    MOMENT_CODES.map((code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${code}"/>`),
  ),
  counted('fonts', [font(''), font('<b/>')]),
  counted(
    'fills',
    ['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  ),
  counted('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  counted('cellStyleXfs', [style(0, 0)]),
  counted('cellXfs', [
    style(0, 0, ' xfId="0"'),
    style(0, 1, ' xfId="0" quotePrefix="1" applyFont="1"'),
    style(0, 0, ' xfId="0" quotePrefix="1"'),
    formatted(1),
    ...MOMENT_CODES.map((_, index) => formatted(FIRST_CUSTOM_FORMAT + index)),
  ]),
  counted('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
];

function relationships(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

const override = (part: string, type: string) =>
  `<Override PartName="/${part}" ContentType="${TYPES}-officedocument.spreadsheetml.${type}+xml"/>`;

const CONTENT_TYPES = [
  `<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>`,
  '<Default Extension="xml" ContentType="application/xml"/>',
  override('xl/workbook.xml', 'sheet.main'),
  override(SHEET_PART, 'worksheet'),
  override('xl/styles.xml', 'styles'),
];

/** In Excel's order, by which `file` and others recognise a workbook. */
export const FIXED_PARTS = Object.entries({
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${CONTENT_TYPES.join('')}</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">${STYLES.join('')}</styleSheet>`,
}).map(([name, xml]) => ({ name, texts: [DECLARATION + xml] }));
