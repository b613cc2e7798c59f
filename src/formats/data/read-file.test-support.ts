import type { Fix } from '~/engine/errors';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { toValue } from '~/engine/values';
import { writeJson } from '../json/write';
import { Losses } from './losses';
import { readRecords } from './records';
import { type RichData, withoutSpecials } from './rich-data';
import { fromOption, readingOptions } from './table-options';

/** Reads a file's bytes to their end. `json` is one line, with every number as it was spelled. */
export async function readFile(bytes: Uint8Array, config: Config = {}) {
  const warnings: string[] = [];
  const fixes: Fix[] = [];
  const progress: number[] = [];
  const options = resolveOptions({ from: fromOption, ...readingOptions }, config);
  const { columns, batches } = await readRecords(toValue(Uint8Array.from(bytes)), options, {
    warn(message, offered = []) {
      warnings.push(message);
      fixes.push(...offered);
    },
    note: () => undefined,
    progress: (fraction) => progress.push(fraction),
  });
  const rows: RichData[] = [];
  let batchCount = 0;
  for await (const batch of batches) {
    for (const row of batch) rows.push(row);
    batchCount++;
  }
  const json = writeJson(withoutSpecials(rows, new Losses()), '');
  return { rows, json, columns, warnings, fixes, progress, batchCount };
}
