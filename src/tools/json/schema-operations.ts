import { defineOperation } from '~/engine/operation';
import { boolean, choice, text } from '~/engine/options';
import { ORDER } from './sample';

const ORDER_SCHEMA = `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "type": "object",
  "required": ["id", "status", "email"],
  "properties": {
    "status": { "enum": ["open", "paid"] },
    "items": { "items": { "properties": { "price": { "maximum": 100 } } } }
  }
}`;

export const jsonValidate = defineOperation({
  id: 'json-validate',
  title: 'Check JSON against a schema',
  summary: 'List where JSON or YAML breaks a JSON Schema of draft 4 to 2020-12, or a schema in an OpenAPI file.',
  keywords: ['json schema', 'validate', 'contract', 'yaml', 'openapi', 'swagger'],
  input: 'text',
  inputFormat: 'json',
  output: 'json',
  options: {
    schema: text({ label: 'Schema', document: 'json', required: true, placeholder: '{ "type": "object" }' }),
    formats: boolean({ label: 'Enforce formats', help: 'Make a broken "format", such as email or date, an error.' }),
    definition: text({
      label: 'Definition',
      help: 'The schema to use within an OpenAPI file or "$defs": its name, or a JSON Pointer.',
      placeholder: 'The whole schema',
      advanced: true,
    }),
    references: text({
      label: 'Referenced schemas',
      help: 'What "$ref" points at: one document, or several as "tail -n +1 *.json" prints them.',
      takesMany: true,
      document: 'text',
      advanced: true,
    }),
    nullable: choice({
      label: 'Nullable',
      help: 'Whether "nullable: true" allows null. By default it does in OpenAPI 3.0, and where no draft is named.',
      advanced: true,
      choices: [
        ['auto', 'Auto'],
        ['allow', 'Allow'],
        ['ignore', 'Ignore'],
      ],
    }),
  },
  isCheck: true,
  examples: [
    { input: ORDER, config: { schema: ORDER_SCHEMA }, output: /"valid": false.*"path": "\/items\/0\/price"/s },
  ],
  async run(json, options, context) {
    const { validateJson } = await import('./schema/validate');
    const validation = await validateJson(json, options, context);
    context.judge?.(validation.valid, 'The input does not match the schema.');
    return JSON.stringify(validation, null, 2);
  },
});

export const jsonToTypes = defineOperation({
  id: 'json-to-types',
  title: 'JSON to types',
  summary: 'Infer type declarations or a JSON Schema from a sample.',
  keywords: ['quicktype', 'typescript', 'interface', 'struct', 'class', 'json schema'],
  input: 'text',
  inputFormat: 'json',
  output: ({ language }) => (language === 'json-schema' ? 'json' : language),
  options: {
    language: choice({
      label: 'Language',
      choices: [
        ['typescript', 'TypeScript'],
        ['go', 'Go'],
        ['python', 'Python'],
        ['rust', 'Rust'],
        ['csharp', 'C#'],
        ['java', 'Java'],
        ['swift', 'Swift'],
        ['kotlin', 'Kotlin'],
        ['json-schema', 'JSON Schema'],
      ],
    }),
    name: text({ label: 'Name', default: 'Root', help: 'The name of the outermost type.' }),
  },
  examples: [{ input: ORDER, config: { name: 'Order' }, output: /^export interface Order \{.*items: +Item\[\];/s }],
  run: async (json, options, { warn }) => (await import('./types/types')).jsonToTypes(json, options, warn),
});
