import { type Bytes, collectBytes } from '~/engine/bytes';
import { writePackage } from './write-package';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const pack = (parts: Record<string, string>): Promise<Bytes> =>
  collectBytes(writePackage(Object.entries(parts).map(([name, text]) => ({ name, texts: [text] }))));

export interface Extras {
  /** The `si` elements. */
  strings?: string;
  /** The number formats of the styles from 1 on: codes, or ids of built-in ones. */
  formats?: (string | number)[];
  /** Elements of the workbook, and those of the sheet after its rows. */
  properties?: string;
  after?: string;
}

const relation = (id: string, kind: string, target: string) =>
  `<Relationship Id="${id}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;

export function partsOf(rows: string, { strings = '', formats = [], properties = '', after = '' }: Extras = {}) {
  const idOf = (format: string | number, index: number) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((code, index) =>
    typeof code === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode='${code.replaceAll('<', '&lt;')}'/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return {
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}">${properties}<sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', 'cells.xml')}${relation('b', 'styles', '/xl/styles.xml')}${relation('c', 'sharedStrings', '../xl/text.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${styles.join('')}</cellXfs><dxfs><dxf><numFmt numFmtId="164" formatCode="0"/></dxf></dxfs></styleSheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    'xl/cells.xml': `<worksheet><dimension ref="A1"/><sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

export const workbookOf = (rows: string, extras?: Extras) => pack(partsOf(rows, extras));

/** Rows without addresses. Null is an empty cell. */
export function rowsOf(...rows: (string | number | null)[][]): string {
  const cellOf = (value: string | number | null) =>
    value === null ? '<c/>' : `<c${typeof value === 'string' ? ' t="str"' : ''}><v>${value}</v></c>`;
  return rows.map((cells) => `<row>${cells.map(cellOf).join('')}</row>`).join('');
}
