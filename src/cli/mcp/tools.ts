import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import type { Operation } from '~/engine/operation';
import { FILES, INPUT, optionsSchema, stepSchema } from '../schemas';

export const PIPELINE_TOOL = 'run-pipeline';
export const FIND_TOOL = 'find-operations';
export const DESCRIBE_TOOL = 'describe-operation';
export const IDENTIFY_TOOL = 'identify-input';

const PURE = { readOnlyHint: true, openWorldHint: false };

function tool(
  name: string,
  title: string,
  description: string,
  properties: Record<string, object>,
  required: string[],
): Tool {
  const inputSchema = { type: 'object' as const, properties, required, additionalProperties: false };
  return { name, title, description, inputSchema, annotations: PURE };
}

function operationTool({ id, title, summary, input, options, random }: Operation): Tool {
  const { properties, required } = optionsSchema(options);
  const all = { ...(input !== 'none' && INPUT), ...(input === 'files' && FILES), ...properties };
  return { ...tool(id, title, summary, all, required), annotations: { ...PURE, idempotentHint: !random } };
}

function pipelineTool(description: string, step: object): Tool {
  const properties = { steps: { type: 'array', items: step }, ...INPUT, ...FILES };
  return tool(PIPELINE_TOOL, 'Run a pipeline', description, properties, ['steps']);
}

/** A tool for each operation, and one for a pipeline. */
export function everyTool(operations: readonly Operation[]): Tool[] {
  const step = stepSchema(
    'Options, as the tool of the same name takes them.',
    operations.map(({ id }) => id),
  );
  return [
    ...operations.map(operationTool),
    pipelineTool('Run several operations in order, each on the exact output of the one before.', step),
  ];
}

export const COMPACT_TOOLS: Tool[] = [
  tool(
    FIND_TOOL,
    'Find operations',
    'Search exact, offline developer tools: convert, query and validate data (JSON, YAML, CSV, XML, SQL), encodings, ' +
      'hashes, JWTs, certificates, dates, cron, text, regex, diffs, logs, archives, images and PDFs. ' +
      `Gives steps for ${PIPELINE_TOOL}.`,
    {
      query: { type: 'string', description: 'A few words for one task, such as "yaml to json". Empty lists every id.' },
    },
    [],
  ),
  tool(
    DESCRIBE_TOOL,
    'Describe an operation',
    "Give an operation's options, as JSON Schema, and examples.",
    { id: { type: 'string' } },
    ['id'],
  ),
  tool(
    IDENTIFY_TOOL,
    'Identify input',
    'Say what an unknown value or file is, through any layers of encoding and compression, with the steps that open it.',
    { ...INPUT, name: { type: 'string', description: "The file's name, if it has one." } },
    [],
  ),
  pipelineTool(
    'Run one operation, or several in order, each on the exact output of the one before.',
    stepSchema(`Options, as ${DESCRIBE_TOOL} gives them.`),
  ),
];
