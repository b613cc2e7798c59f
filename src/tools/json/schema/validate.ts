import type { Context } from '~/engine/context';
import { formatCount } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import { ValueBudget } from '~/formats/data/value-budget';
import { excerpt, readDocument, readOption, toPointer } from '../documents';
import { type Draft, draftOf, DRAFTS, refuseSchema, Registry } from './registry';
import { MOST_VIOLATIONS, Validator, type Violation } from './validator';

export interface Validation {
  valid: boolean;
  /** Each path is a JSON Pointer into the input. */
  errors: { path: string; keyword: string; message: string }[];
}

function findSchemaFault(schema: Data, draft: Draft): Violation | undefined {
  const registry = new Registry();
  const { violations } = new Validator(registry, false).check(registry.resolve(DRAFTS[draft]), schema);
  return violations.find(({ keyword }) => keyword !== 'anyOf') ?? violations[0];
}

/** The draft that the schema names, or else the newest that it is valid under. */
function chooseDraft(schema: Data, warn: Context['warn']): Draft {
  const named = draftOf(schema);
  const unknown = !named && schema instanceof Map ? schema.get('$schema') : undefined;
  if (unknown) warn(`The "$schema" ${excerpt(unknown, 100)} is not a known draft, and is never fetched.`);

  const fault = findSchemaFault(schema, named ?? '2020-12');
  if (!fault) return named ?? '2020-12';
  if (named || findSchemaFault(schema, '7')) {
    refuseSchema(`The schema is not valid at "${toPointer(fault.path) || '/'}". ${fault.message}`);
  }
  warn('The schema is not valid under draft 2020-12, so it was read as draft 7. Name a draft in "$schema".');
  return '7';
}

export function validateJson(
  text: string,
  options: { schema: string; formats: boolean },
  context: Context,
): Validation {
  const { warn, note } = context;
  const budget = new ValueBudget();
  const data = readDocument(text, warn, budget);
  const schema = readOption(options.schema, 'schema', 'the schema', warn, budget);
  const draft = chooseDraft(schema, warn);
  note('Draft', draft);

  const registry = new Registry();
  registry.add(schema, draft);
  const validator = new Validator(registry, options.formats);
  const { violations } = validator.check(schema, data);
  if (violations.length > MOST_VIOLATIONS) warn(`Only the first ${formatCount(MOST_VIOLATIONS)} errors are listed.`);
  for (const keyword of validator.keywords.ignored) {
    warn(`The keyword "${keyword}" was ignored, because it is newer than the schema’s draft.`);
  }
  if (validator.firstLooseFormat) {
    const place = toPointer(validator.firstLooseFormat) || '/';
    warn(`The value at "${place}" breaks its "format". That is an error only when formats are enforced.`);
  }

  const errors = violations.slice(0, MOST_VIOLATIONS).map((error) => ({ ...error, path: toPointer(error.path) }));
  return { valid: errors.length === 0, errors };
}
