import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, type CallToolResult, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { OperationError } from '~/engine/errors';
import type { Operation } from '~/engine/operation';
import { quote } from '~/engine/wording';
import { parseSteps } from '~/recipes/pipeline-file';
import { findOperation } from '~/tools/operation-registry';
import { type JobRunner, NO_INPUT, readContent, readJobInput } from '../jobs/job';
import { closestNames, didYouMean } from '../suggest';
import { version } from '../version';
import { Catalog, describeToAgent } from './catalog';
import { type Content, describeError, textBlock, toContent } from './content';
import { COMPACT_TOOLS, DESCRIBE_TOOL, everyTool, FIND_TOOL, IDENTIFY_TOOL, PIPELINE_TOOL } from './tools';

export interface McpSettings {
  /** The server offers these and no others, alone or in a pipeline. */
  operations: readonly Operation[];
  /** A few tools that reach every operation, in place of one for each. */
  isCompact: boolean;
  runner: JobRunner;
  outputLimit: number;
}

type Given = Record<string, unknown>;
type Handler = (given: Given, signal: AbortSignal) => Content | Promise<Content>;

function refuseStray(rest: Given, advice = ''): void {
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw new OperationError(`There is no argument ${quote(stray)}.${advice}`);
}

function textArgument(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new OperationError(`Give ${quote(name)} as a string.`);
}

export function createMcpServer({ operations, isCompact, runner, outputLimit }: McpSettings): Server {
  const offered = operations.map(({ id }) => id);
  const catalog = new Catalog(operations);

  function requireOffered(id: string): Operation {
    const operation = findOperation(id);
    if (operation && offered.includes(id)) return operation;
    const advice = operation ? '' : didYouMean(closestNames(id, offered)) || (isCompact ? ` Use ${FIND_TOOL}.` : '');
    throw new OperationError(`This server does not offer the operation ${quote(id)}.${advice}`);
  }

  const runPipeline: Handler = async ({ steps: given, input, inputBase64, files, ...rest }, signal) => {
    refuseStray(rest, ' Options belong in a step\'s "config".');
    const steps = parseSteps(given);
    for (const { id, disabled } of steps) if (!disabled) requireOffered(id);
    return toContent(await runner.run({ steps, input: readJobInput(input, inputBase64, files), outputLimit }, signal));
  };

  const compact: Record<string, Handler> = {
    [FIND_TOOL]({ query = '', ...rest }) {
      refuseStray(rest);
      return [textBlock(catalog.find(textArgument('query', query)))];
    },
    [DESCRIBE_TOOL]({ id, ...rest }) {
      refuseStray(rest);
      return [textBlock(describeToAgent(requireOffered(textArgument('id', id))))];
    },
    async [IDENTIFY_TOOL]({ input, inputBase64, name = '', ...rest }, signal) {
      refuseStray(rest);
      const content = readContent(input, inputBase64);
      if (content === undefined) throw new OperationError(NO_INPUT);
      return toContent(await runner.run({ content, name: textArgument('name', name) || undefined, offered }, signal));
    },
  };
  const handlers = new Map(Object.entries({ ...(isCompact && compact), [PIPELINE_TOOL]: runPipeline }));

  /** A compact server does not list an operation as a tool, but a call of one can only mean this. */
  const runOne =
    (id: string): Handler =>
    ({ input, inputBase64, files, ...config }, signal) =>
      runPipeline({ steps: [{ id, config }], input, inputBase64, files }, signal);

  // The SDK's higher-level server wants Zod schemas. Ours are JSON Schema, and the engine checks the values.
  const server = new Server({ name: 'toolroll', version }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: isCompact ? COMPACT_TOOLS : everyTool(operations),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }): Promise<CallToolResult> => {
    try {
      return { content: await (handlers.get(params.name) ?? runOne(params.name))(params.arguments ?? {}, signal) };
    } catch (error) {
      return { isError: true, content: [textBlock(describeError(error, params.name === PIPELINE_TOOL))] };
    }
  });
  return server;
}
