import type { Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { damaged } from './faults';
import { openPackage, type Package } from './package';
import { unescapeText } from './strings';
import { isTrue } from './xml-scanner';

const MOST_SHEETS = 100_000;

export interface Sheet {
  name: string;
  isHidden: boolean;
  part: string;
}

export interface Workbook {
  parts: Package;
  /** Those that have cells, in the order of their tabs. */
  sheets: Sheet[];
  is1904: boolean;
  /** Its writer asks for every formula to be calculated when it is opened. */
  isUncalculated: boolean;
  stylesPart: string | undefined;
  stringsPart: string | undefined;
}

function refuseOther(parts: Package, main: string): void {
  if (main.endsWith('.bin') || parts.has('xl/workbook.bin')) {
    throw new OperationError('This is a binary .xlsb workbook. Save it as .xlsx or CSV first.');
  }
  if (parts.has('content.xml')) {
    throw new OperationError('This is an OpenDocument file, such as an .ods. Save it as .xlsx or CSV first.');
  }
  if (!parts.has(main) || /^(?:word|ppt|visio)\//.test(main)) {
    throw new OperationError('This ZIP archive is not an xlsx workbook.');
  }
}

export async function openWorkbook(file: Seekable): Promise<Workbook> {
  const parts = await openPackage(file);
  const main = (await parts.relationsOf('')).find(({ kind }) => kind === 'officeDocument')?.part ?? 'xl/workbook.xml';
  refuseOther(parts, main);

  const relations = await parts.relationsOf(main);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const partOf = (kind: string) =>
    relations.find((relation) => relation.kind === kind)?.part ?? [`xl/${kind}.xml`].find((usual) => parts.has(usual));
  const workbook: Workbook = {
    parts,
    sheets: [],
    is1904: false,
    isUncalculated: false,
    stylesPart: partOf('styles'),
    stringsPart: partOf('sharedStrings'),
  };

  await parts.read(main, {
    open(element, attributes) {
      // An extension has a `workbookPr` of its own, without the attribute.
      if (element === 'workbookPr') workbook.is1904 ||= isTrue(attributes.get('date1904'));
      if (element === 'calcPr') workbook.isUncalculated = isTrue(attributes.get('fullCalcOnLoad'));
      if (element !== 'sheet') return;

      const name = unescapeText(attributes.get('name') ?? '');
      const id = attributes.get('id');
      // A module of macros is listed as a sheet without a part.
      if (id === '') return;
      const relation = byId.get(id);
      if (!relation) throw damaged(`it does not say where the sheet ${quote(name)} is`);
      if (relation.kind !== 'worksheet') return;
      const isHidden = /hidden/i.test(attributes.get('state') ?? '');
      if (workbook.sheets.push({ name, isHidden, part: relation.part }) > MOST_SHEETS) {
        throw damaged('it lists too many sheets');
      }
    },
  });
  return workbook;
}

/** The sheets that have cells, in the order of their tabs. Each name is a value for the `sheet` option. */
export async function listSheets(file: Seekable): Promise<{ name: string; isHidden: boolean }[]> {
  return (await openWorkbook(file)).sheets.map(({ name, isHidden }) => ({ name, isHidden }));
}
