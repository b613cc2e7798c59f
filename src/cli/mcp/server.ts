import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, type CallToolResult, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { decodeUtf8 } from '~/engine/bytes';
import { describePosition, OperationError, toFailure } from '~/engine/errors';
import type { Operation } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import type { Step } from '~/engine/steps';
import { looksLikeText } from '~/engine/utf8';
import { plural, quote } from '~/engine/wording';
import { encodeBase64 } from '~/formats/base64/base64';
import { parseSteps } from '~/recipes/pipeline-file';
import { type JobResult, readJobInput } from '../jobs/job';
import { JobPool } from '../jobs/job-pool';
import { version } from '../version';
import { operationTool, PIPELINE_TOOL, pipelineTool } from './tools';

type Content = CallToolResult['content'];

/** The image types that models take. */
const VIEWABLE = /^image\/(png|jpeg|gif|webp)$/;

const textBlock = (text: string): Content[number] => ({ type: 'text', text });

function valueBlocks({ bytes, format }: JobResult): Content {
  if (format !== 'bytes' || looksLikeText(bytes)) return [textBlock(decodeUtf8(bytes))];
  const data = encodeBase64(bytes);
  const type = sniff(bytes);
  if (type && VIEWABLE.test(type.mediaType)) return [{ type: 'image', data, mimeType: type.mediaType }];
  const what = `${plural(bytes.length, 'byte')} of ${type?.label ?? 'binary data'}`;
  return [textBlock(data), textBlock(`The result is ${what}, given as Base64.`)];
}

/** The first block is the value alone. Whatever is said about it follows. */
function toContent(result: JobResult): Content {
  const warnings = result.warnings.map((warning) => {
    const offers = (result.fixes?.[warning] ?? []).map(
      ({ label, config, steps, ...modifier }) => ` ${label}: ${JSON.stringify(config ?? steps ?? modifier)}.`,
    );
    return `Warning: ${warning}${offers.join('')}`;
  });
  const notes = Object.entries(result.notes).map(([label, value]) => `${label}: ${value}`);
  return [...valueBlocks(result), ...[...warnings, ...notes].map(textBlock)];
}

function describeError(error: unknown, isPipeline: boolean): string {
  const failure = toFailure(error);
  const position = describePosition(failure);
  const place = [
    isPipeline && failure.operation && `Step ${failure.step} (${failure.operation})`,
    position && (failure.option ? `${position} of ${failure.option}` : position),
  ];
  const fixes = (failure.fixes ?? []).map(
    ({ label, ...remedy }) => `Possible fix: ${label}: ${JSON.stringify(remedy)}`,
  );
  return [[...place, failure.message].filter(Boolean).join(': '), ...fixes].join('\n');
}

function stepsOf(name: string, args: Record<string, unknown>): Step[] {
  if (name !== PIPELINE_TOOL) return parseSteps([{ id: name, config: args }]);
  const stray = Object.keys(args).find((key) => key !== 'steps');
  if (stray !== undefined) throw new OperationError(`There is no argument ${quote(stray)}.`);
  return parseSteps(args.steps);
}

/** Offers these operations and no others, alone or in a pipeline. */
export function createMcpServer(operations: readonly Operation[], timeoutSeconds: number, outputLimit: number): Server {
  const pool = new JobPool(timeoutSeconds);
  const offered = new Set(operations.map(({ id }) => id));
  // The SDK's higher-level server wants Zod schemas. Ours are JSON Schema, and the engine checks the values.
  const server = new Server({ name: 'toolroll', version }, { capabilities: { tools: {} } });

  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: [...operations.map(operationTool), pipelineTool(operations)],
  }));

  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }): Promise<CallToolResult> => {
    try {
      const { input, inputBase64, files, ...args } = params.arguments ?? {};
      const steps = stepsOf(params.name, args);
      const stranger = steps.find(({ id, disabled }) => !disabled && !offered.has(id));
      if (stranger) throw new OperationError(`This server does not offer the operation ${quote(stranger.id)}.`);
      return {
        content: toContent(
          await pool.run({ steps, input: readJobInput(input, inputBase64, files), outputLimit }, signal),
        ),
      };
    } catch (error) {
      return { isError: true, content: [textBlock(describeError(error, params.name === PIPELINE_TOOL))] };
    }
  });
  return server;
}
