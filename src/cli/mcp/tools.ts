import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import type { Operation } from '~/engine/operation';
import type { Option } from '~/engine/options';

const FLAVOR = { type: 'string', enum: ['javascript', 're2'] };

export const PIPELINE_TOOL = 'run-pipeline';

const INPUT = {
  input: { type: 'string', description: 'The input, as text. It is never read as a path or a URL.' },
  inputBase64: {
    type: 'string',
    description: 'The input as Base64, in place of "input", for bytes that are not text.',
  },
};

const FILES = {
  files: {
    type: 'array',
    description: 'Several named inputs, in place of "input". A name is never read as a path.',
    items: {
      type: 'object',
      properties: { name: { type: 'string', description: 'Such as "orders.csv".' }, ...INPUT },
      required: ['name'],
      additionalProperties: false,
    },
  },
};

const PURE = { readOnlyHint: true, openWorldHint: false };

function schemaOf(option: Option): object {
  const common = {
    description: option.help ? `${option.label}. ${option.help}` : option.label,
    default: option.default,
  };
  switch (option.type) {
    case 'boolean':
      return { type: 'boolean', ...common };
    case 'text':
      return { type: 'string', ...common };
    case 'choice':
      return { type: 'string', enum: option.choices.map(({ value }) => value), ...common };
    default:
      return { type: option.type, minimum: option.min, maximum: option.max, ...common };
  }
}

export function operationTool({ id, title, summary, input, options, random }: Operation): Tool {
  const entries = Object.entries(options);
  return {
    name: id,
    title,
    description: summary,
    inputSchema: {
      type: 'object',
      properties: {
        ...(input !== 'none' && INPUT),
        ...(input === 'files' && FILES),
        ...Object.fromEntries(entries.map(([name, option]) => [name, schemaOf(option)])),
      },
      required: entries
        .filter(([, option]) => option.type === 'text' && option.required && !option.default)
        .map(([name]) => name),
      additionalProperties: false,
    },
    annotations: { ...PURE, idempotentHint: !random },
  };
}

export function pipelineTool(operations: readonly Operation[]): Tool {
  const step = {
    type: 'object',
    properties: {
      id: { type: 'string', enum: operations.map(({ id }) => id) },
      config: { type: 'object', description: 'Options, as the tool of the same name takes them.' },
      disabled: { type: 'boolean' },
      eachLine: { type: 'boolean', description: 'Run on each line separately.' },
      when: {
        type: 'object',
        description: 'Run only on input that matches this regular expression. Other input passes through.',
        properties: {
          pattern: { type: 'string' },
          flags: { type: 'string' },
          flavor: FLAVOR,
          invert: { type: 'boolean' },
        },
        required: ['pattern'],
      },
      within: {
        type: 'object',
        description: 'Run on each match of this regular expression. The text around the matches stays.',
        properties: { pattern: { type: 'string' }, flags: { type: 'string' }, flavor: FLAVOR },
        required: ['pattern'],
      },
    },
    required: ['id'],
    additionalProperties: false,
  };
  return {
    name: PIPELINE_TOOL,
    title: 'Run a pipeline',
    description: 'Run several operations in order, each on the exact output of the one before.',
    inputSchema: {
      type: 'object',
      properties: { steps: { type: 'array', items: step }, ...INPUT, ...FILES },
      required: ['steps'],
      additionalProperties: false,
    },
    annotations: PURE,
  };
}
