import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import type { Inspection } from './inspect';
import { inspectIds, type Listed } from './list';

const LONGEST_SHOWN = 100;

export interface IdTable {
  /** Each as its cells with tabs between them, since as many arrays would stall the page as they arrive. */
  rows: string[];
  invalid: number;
  repeated: number;
  /** The place, from 1, of the first entry that is not valid. */
  firstInvalid: number;
}

function rowOf({ input, valid, type, version, time, description, repeats }: Listed): string {
  const kind = !valid ? 'Not valid' : version ? `UUID v${version}` : type;
  const remark = repeats ? `Repeats entry ${repeats}` : (time ?? description);
  return [input.slice(0, LONGEST_SHOWN).replaceAll('\t', ' '), kind, remark].join('\t');
}

export async function inspect(
  input: string | Blob,
  context: Context,
): Promise<{ one?: Inspection; table?: IdTable; json: Outcome }> {
  const found = inspectIds(await readAs('text', toValue(input), context));
  const json = await toOutcome({ data: JSON.stringify(found, null, 2), format: 'json' });
  if (!Array.isArray(found)) return { one: found, json };
  const table = {
    rows: found.map(rowOf),
    invalid: found.filter(({ valid }) => !valid).length,
    repeated: found.filter(({ repeats }) => repeats).length,
    firstInvalid: found.findIndex(({ valid }) => !valid) + 1,
  };
  return { table, json };
}
