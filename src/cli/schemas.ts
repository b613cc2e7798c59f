// The declarations as JSON Schema, for MCP and OpenAPI.
import type { Option, Options } from '~/engine/options';

const FLAVOR = { type: 'string', enum: ['javascript', 're2'] };

export const INPUT = {
  input: { type: 'string', description: 'The input, as text. It is never read as a path or a URL.' },
  inputBase64: {
    type: 'string',
    description: 'The input as Base64, in place of "input", for bytes that are not text.',
  },
};

export const FILES = {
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

export function schemaOf(option: Option): object {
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

export function isRequired(option: Option): boolean {
  return option.type === 'text' && option.required === true && !option.default;
}

export function optionsSchema(options: Options) {
  const entries = Object.entries(options);
  return {
    type: 'object' as const,
    properties: Object.fromEntries(entries.map(([name, option]) => [name, schemaOf(option)])),
    required: entries.filter(([, option]) => isRequired(option)).map(([name]) => name),
    additionalProperties: false,
  };
}

/** `ids` are listed in the schema if given. `config` says where the options are described. */
export function stepSchema(config: string, ids?: readonly string[]): object {
  return {
    type: 'object',
    properties: {
      id: { type: 'string', enum: ids },
      config: { type: 'object', description: config },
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
        properties: {
          pattern: { type: 'string' },
          flags: { type: 'string' },
          flavor: FLAVOR,
          group: { type: 'integer', description: 'Run on only this group of each match.' },
        },
        required: ['pattern'],
      },
      chained: { type: 'boolean', description: 'Run on each line or match of the step before, straight after it.' },
      from: { type: 'string', description: 'Start from the result of this name, or from "input".' },
      as: { type: 'string', description: 'A name for the result.' },
      aside: { type: 'boolean', description: 'Leave the data for the next step as it was.' },
      use: {
        type: 'object',
        description: 'By option, the name of the result that is its value: {"key": "derived"}.',
        additionalProperties: { type: 'string' },
      },
      fill: { type: 'array', description: 'Options in whose text {{name}} is a result.', items: { type: 'string' } },
    },
    required: ['id'],
    additionalProperties: false,
  };
}
