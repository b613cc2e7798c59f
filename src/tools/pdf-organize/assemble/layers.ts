// Optional content: ISO 32000-2, section 8.11.4. Without this record, a viewer shows every hidden layer.
import { at, type Dict, listOf, makeDict, type PdfObject, resolve, unlessEmpty } from '~/formats/pdf/structure/objects';
import type { Part } from './part';

/** The layers of every file, each as visible as it was. */
export function joinLayers(parts: Part[]): PdfObject | undefined {
  const layered = parts.filter(({ pdf }) => at(pdf.catalog, 'OCProperties'));
  const records = layered.map(({ pdf, copier }) => copier.copy(pdf.catalog.get('OCProperties')));
  if (records.length < 2) return records[0];

  function hiddenIn(record: PdfObject): PdfObject[] {
    if (at(record, 'D', 'BaseState') !== 'OFF') return listOf(at(record, 'D', 'OFF'));
    const shown = new Set(listOf(at(record, 'D', 'ON')).map(resolve));
    return listOf(at(record, 'OCGs')).filter((layer) => !shown.has(resolve(layer)));
  }
  for (const { pdf, warn } of layered) {
    if (listOf(at(pdf.catalog, 'OCProperties', 'Configs')).length > 0)
      warn('Its layers are kept, but not their other saved views.');
  }

  const all = (...keys: string[]) => unlessEmpty(records.flatMap((record) => listOf(at(record, ...keys))));
  const view: Dict = makeDict({ OFF: records.flatMap(hiddenIn) });
  for (const key of ['Order', 'RBGroups', 'Locked', 'AS']) view.set(key, all('D', key) ?? null);
  return makeDict({ OCGs: all('OCGs') ?? [], D: view });
}
