import type { Operation } from '~/engine/operation';
import { isSecret, parseOption } from '~/engine/options';
import { operationsByTool } from '~/tools/operation-registry';
import { FILES, INPUT, isRequired, schemaOf, stepSchema } from '../schemas';
import { version } from '../version';

const ERRORS = {
  400: 'Malformed steps, or a bad option.',
  401: 'The token is missing or wrong.',
  403: 'A foreign Host or Origin.',
  413: 'The body is too large.',
  422: 'Bad input, or a run that passed the limit on time, result size or memory.',
  429: 'Too many runs are under way or waiting.',
};

const STRING = { type: 'string' };
const INTEGER = { type: 'integer' };
const ref = (path: string) => ({ $ref: `#/components/${path}` });
const listOf = (items: object) => ({ type: 'array', items });
const mapOf = (values: object) => ({ type: 'object', additionalProperties: values });
const objectOf = (properties: object, required: string[]) => ({ type: 'object', properties, required });
const asJson = (schema: object) => ({ 'application/json': { schema } });
const answers = (description: string, schema: object) => ({ 200: { description, content: asJson(schema) } });
const errorsOf = (...statuses: string[]) =>
  Object.fromEntries(statuses.map((status) => [status, ref(`responses/Error${status}`)]));

function schemasOf(operations: readonly Operation[]) {
  const fixes = listOf(ref('schemas/Fix'));
  return {
    Step: stepSchema(
      "Options, as the operation's own route takes them.",
      operations.map(({ id }) => id),
    ),
    Run: {
      ...objectOf(
        {
          version: { ...INTEGER, description: "A pipeline file's." },
          steps: listOf(ref('schemas/Step')),
          ...INPUT,
          ...FILES,
        },
        ['steps'],
      ),
      additionalProperties: false,
    },
    Result: objectOf(
      {
        value: STRING,
        encoding: { ...STRING, enum: ['text', 'base64'] },
        warnings: listOf(STRING),
        notes: mapOf(STRING),
        fixes: mapOf(fixes),
      },
      ['value', 'encoding', 'warnings', 'notes'],
    ),
    Fix: objectOf({ label: STRING, config: { type: 'object' }, steps: listOf(ref('schemas/Step')) }, ['label']),
    Error: objectOf(
      { error: STRING, step: INTEGER, operation: STRING, option: STRING, line: INTEGER, column: INTEGER, fixes },
      ['error'],
    ),
  };
}

const RAW_RESULT = {
  description: 'The exact result, with the media type of its format.',
  headers: {
    'Toolroll-Warnings': { description: 'A JSON list of what was lost or guessed.', schema: STRING },
    'Toolroll-Notes': { description: 'A JSON object of facts about the run.', schema: STRING },
  },
  content: { '*/*': {} },
};

function routeOf({ id, title, summary, input, options, examples }: Operation, tool: string, errors: object) {
  const [example] = examples;
  const parameters = Object.entries(options).map(([name, option]) => ({
    name,
    in: 'query',
    required: isRequired(option),
    schema: schemaOf(option),
    example: example?.config?.[name] === undefined ? undefined : parseOption(name, option, example.config[name]),
    ...(isSecret(option) && { description: 'A secret. Proxies log queries, so prefer the body of /api/run.' }),
  }));
  const requestBody = {
    description: 'The input, as text or as the bytes of a file.',
    content: { 'text/plain': { schema: STRING, example: example?.input }, 'application/octet-stream': {} },
  };
  return {
    operationId: id,
    summary: title,
    description: summary,
    tags: [tool],
    parameters,
    ...(input !== 'none' && { requestBody }),
    responses: { 200: ref('responses/RawResult'), ...errors },
  };
}

/** The API as OpenAPI 3.1. The ids of its own routes are in camelCase, which no operation's is. */
export function describeApi({ hasToken }: { hasToken: boolean }): object {
  const served = [...operationsByTool].flatMap(([tool, operations]) =>
    operations.filter(({ browserOnly }) => !browserOnly).map((operation) => ({ tool, operation })),
  );
  const errors = errorsOf(...Object.keys(ERRORS));
  const listed = objectOf({ id: STRING, title: STRING, summary: STRING, options: { type: 'object' } }, ['id']);
  const get = (operationId: string, summary: string, schema: object) => ({
    operationId,
    summary,
    responses: { ...answers(`${summary}.`, schema), ...errorsOf('401', '403') },
  });

  return {
    openapi: '3.1.0',
    info: { title: 'Toolroll', version, description: 'Exact developer tools, alone or in a pipeline.' },
    servers: [{ url: '/' }],
    security: hasToken ? [{ token: [] }] : [],
    paths: {
      '/health': {
        get: {
          ...get(
            'getHealth',
            'The state of the server',
            objectOf({ status: STRING, version: STRING }, ['status', 'version']),
          ),
          security: [],
        },
      },
      '/api/operations': { get: get('listOperations', 'Every operation', listOf(listed)) },
      '/api/openapi.json': { get: get('getDescription', 'This description', { type: 'object' }) },
      '/api/run': {
        post: {
          operationId: 'runPipeline',
          summary: 'Run a pipeline',
          requestBody: { required: true, content: asJson(ref('schemas/Run')) },
          responses: { ...answers('The result of the last step.', ref('schemas/Result')), ...errors },
        },
      },
      ...Object.fromEntries(
        served.map(({ tool, operation }) => [`/api/${operation.id}`, { post: routeOf(operation, tool, errors) }]),
      ),
    },
    components: {
      schemas: schemasOf(served.map(({ operation }) => operation)),
      responses: {
        RawResult: RAW_RESULT,
        ...Object.fromEntries(
          Object.entries(ERRORS).map(([status, description]) => [
            `Error${status}`,
            { description, content: asJson(ref('schemas/Error')) },
          ]),
        ),
      },
      ...(hasToken && { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }),
    },
  };
}
