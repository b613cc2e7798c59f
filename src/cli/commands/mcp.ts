import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { Operation } from '~/engine/operation';
import { boolean, text } from '~/engine/options';
import { allOperations, findOperation, operationsByTool } from '~/tools/operation-registry';
import { say, UsageError } from '../diagnostics';
import { commandHelp } from '../help';
import { megabytesOption, timeoutOption } from '../jobs/job';
import { JobPool } from '../jobs/job-pool';
import { createMcpServer } from '../mcp/server';
import { CommandOptions } from '../option-flags';
import { writeToStandardOutput } from '../output';
import { describeUnknown } from '../unknown-name';

const ABOUT = 'Offer the operations to an agent, by the Model Context Protocol over standard input and output.';

/** Common clients refuse a server that lists more tools. */
const MOST_TOOLS = 128;

export const options = {
  compact: boolean({ label: 'Offer four tools that find, describe and run operations, in place of one for each' }),
  only: text({ label: 'Offer only these operations, split by commas. "json/*" means all of the tool json' }),
  timeout: timeoutOption,
  maxOutput: megabytesOption('The largest result', 4),
};

function operationsNamed(name: string): readonly Operation[] {
  const operation = findOperation(name);
  if (operation?.browserOnly) throw new UsageError(`The operation "${name}" needs a browser.`);
  const found = operation ? [operation] : operationsByTool.get(name.replace(/\/\*$/, ''));
  if (!found) throw new UsageError(describeUnknown(name, [...operationsByTool.keys()]));
  return found;
}

export async function mcp(args: string[]): Promise<void> {
  const own = new CommandOptions(options).read(args);
  if (own.wantsHelp) return writeToStandardOutput(commandHelp('mcp [options]', ABOUT, options));
  const { compact, only, timeout, maxOutput } = own.values();

  const chosen = only === '' ? allOperations : only.split(',').flatMap((name) => operationsNamed(name.trim()));
  const operations = [...new Set(chosen)].filter(({ browserOnly }) => !browserOnly);
  if (!compact && operations.length >= MOST_TOOLS) {
    say(
      `Offering ${operations.length + 1} tools, and some clients refuse more than ${MOST_TOOLS}. Give --compact for four, or --only.`,
    );
  }
  const runner = new JobPool(timeout);
  const server = createMcpServer({ operations, isCompact: compact, runner, outputLimit: maxOutput * 1e6 });
  server.onerror = (error) => say(error.message);
  // The transport closes on a message over its size limit. Ending tells the client, which would otherwise wait.
  server.onclose = () => process.exit(1);
  process.stdout.on('error', () => process.exit(0));
  await server.connect(new StdioServerTransport());
}
