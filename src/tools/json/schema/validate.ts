import type { Context } from '~/engine/context';
import { showGuess } from '~/engine/guess';
import { formatCount, quote } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import { ValueBudget } from '~/formats/data/value-budget';
import type { Path } from '~/formats/json/path';
import { excerpt, toPointer } from '../documents';
import { compile } from './assertions';
import { chooseEntry } from './entry';
import { isYaml, readJsonOrYaml, readPart, readSupplied } from './read';
import { type Draft, draftOf, DRAFTS, openApiVersion, refuseSchema, Registry } from './registry';
import { SuppliedDocuments } from './supplied';
import { Validator } from './validator';
import { MOST_VIOLATIONS, type Violation } from './verdict';

export interface SchemaOptions {
  schema: string;
  formats: boolean;
  references: string;
  definition: string;
  nullable: 'auto' | 'allow' | 'ignore';
}

export interface Validation {
  valid: boolean;
  /** Each path is a JSON Pointer into the input. */
  errors: { path: string; keyword: string; message: string }[];
}

const placeOf = (path: Path) => `"${toPointer(path) || '/'}"`;

function findSchemaFault(schema: Data, draft: Draft, registry = new Registry()): Violation | undefined {
  const { violations } = new Validator(registry, false).check(registry.resolve(DRAFTS[draft]), schema);
  return violations.find(({ keyword }) => keyword !== 'anyOf') ?? violations[0];
}

/** The draft that the schema names, or else the newest that it is valid under. */
function chooseDraft(schema: Data, warn: Context['warn']): Draft {
  const named = draftOf(schema);
  if (named && openApiVersion(schema)) return named;
  const unknown = !named && schema instanceof Map ? schema.get('$schema') : undefined;
  if (unknown) warn(`The "$schema" ${excerpt(unknown, 100)} is not a known draft, and is never fetched.`);

  const fault = findSchemaFault(schema, named ?? '2020-12');
  if (!fault) return named ?? '2020-12';
  const older = named ? undefined : (['7', '4'] as const).find((draft) => !findSchemaFault(schema, draft));
  if (!older) refuseSchema(`The schema is not valid at ${placeOf(fault.path)}. ${fault.message}`);
  warn(`The schema is not valid under draft 2020-12, so it was read as draft ${older}. Name a draft in "$schema".`);
  return older;
}

/** Only the parts of other documents that the data reached are checked, so a fault elsewhere in them does no harm. */
function warnOfFaults(registry: Registry, warn: Context['warn']): void {
  const drafts = new Registry();
  for (const [reference, schema] of registry.outside) {
    const fault = findSchemaFault(schema, registry.resourceOf(schema)?.draft ?? '2020-12', drafts);
    if (fault) warn(`The schema ${quote(reference, 100)} is not valid at ${placeOf(fault.path)}. ${fault.message}`);
  }
}

/** `nullable` belongs to OpenAPI before 3.1. A schema that names no draft may have been cut from such a file. */
function readsNullable(root: Data, { nullable }: SchemaOptions): boolean {
  if (nullable !== 'auto') return nullable === 'allow';
  const version = openApiVersion(root);
  return version ? version < '3.1' : !draftOf(root);
}

function explainNullable(root: Data, options: SchemaOptions, place: Path, context: Context): void {
  if (options.nullable !== 'auto') return;
  if (!readsNullable(root, options)) {
    const message = `"nullable" does not allow the null at ${placeOf(place)}, since only OpenAPI 3.0 has that keyword.`;
    context.warn(`${message} Add "null" to the "type".`, [{ label: 'Allow it', config: { nullable: 'allow' } }]);
  } else if (!openApiVersion(root)) {
    showGuess(context, 'Dialect', { name: 'OpenAPI 3.0', meaning: `"nullable" allows the null at ${placeOf(place)}` }, [
      { name: 'JSON Schema', meaning: 'it means nothing', config: { nullable: 'ignore' } },
    ]);
  }
}

export async function validateJson(text: string, options: SchemaOptions, context: Context): Promise<Validation> {
  const { warn, note } = context;
  const budget = new ValueBudget();
  const data = await readJsonOrYaml(text, warn, budget);
  if (isYaml(text)) note('Read as', 'YAML');
  const root = await readPart(options.schema, { option: 'schema', subject: 'the schema' }, warn, budget);
  const draft = chooseDraft(root, warn);
  const version = openApiVersion(root);
  if (version) note('OpenAPI', version);
  else note('Draft', draft);

  const registry = new Registry(new SuppliedDocuments(await readSupplied(options.references, warn, budget), warn));
  registry.add(root, draft);
  const entry = chooseEntry(root, options.definition.trim(), data, context);
  const schema = registry.resolve(`#${entry.replace(/[%#]/g, encodeURIComponent)}`);
  const validator = new Validator(registry, options.formats, readsNullable(root, options));
  const { violations } = validator.check(schema, data);

  if (violations.length > MOST_VIOLATIONS) warn(`Only the first ${formatCount(MOST_VIOLATIONS)} errors are listed.`);
  warnOfFaults(registry, warn);
  for (const pattern of validator.patterns) compile(pattern, warn);
  for (const keyword of validator.keywords.ignored) {
    warn(`The keyword "${keyword}" was ignored, because it is newer than the schema’s draft.`);
  }
  const { firstLooseFormat, firstNullable, firstRefusedNull, firstHidden } = validator;
  if (firstLooseFormat) {
    warn(
      `The value at ${placeOf(firstLooseFormat)} breaks its "format". That is an error only when formats are enforced.`,
    );
  }
  if (firstHidden && violations.length === 0) {
    const { path, keyword } = firstHidden;
    warn(`The value at ${placeOf(path)} breaks a "${keyword}" that stands beside "$ref", where this draft ignores it.`);
  }
  if (firstNullable) explainNullable(root, options, firstNullable, context);
  if (firstRefusedNull && violations.length > 0) {
    warn(
      `The null at ${placeOf(firstRefusedNull)} fails despite "nullable", which only widens the "type" beside it. ` +
        'An "enum" must list null, and a schema in "$ref", "allOf" or "oneOf" must be nullable itself.',
    );
  }

  const errors = violations.slice(0, MOST_VIOLATIONS).map((error) => ({ ...error, path: toPointer(error.path) }));
  return { valid: errors.length === 0, errors };
}
