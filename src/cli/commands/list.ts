import { boolean } from '~/engine/options';
import { operationsByTool } from '~/tools/operation-registry';
import { commandHelp, table } from '../help';
import { listOperations } from '../library';
import { CommandOptions } from '../option-flags';
import { writeToStandardOutput } from '../output';

export const options = { json: boolean({ label: 'Print JSON, with the options of each operation' }) };

export async function list(args: string[]): Promise<void> {
  const own = new CommandOptions(options).read(args);
  if (own.wantsHelp) return writeToStandardOutput(commandHelp('list [options]', 'Show every operation.', options));
  if (own.values().json) return writeToStandardOutput(`${JSON.stringify(await listOperations(), null, 2)}\n`);

  const groups = [...operationsByTool].map(([tool, operations]) => {
    const rows = operations.map(({ id, summary, browserOnly }): [string, string] => [
      id,
      browserOnly ? `${summary} (Browser only.)` : summary,
    ]);
    return rows.length > 0 ? `${tool}\n${table(rows)}\n` : '';
  });
  return writeToStandardOutput(groups.filter(Boolean).join('\n'));
}
