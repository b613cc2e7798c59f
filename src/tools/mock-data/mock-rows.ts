import type { ByteStream } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { formatSize, quote } from '~/engine/wording';
import { Losses } from '~/formats/data/losses';
import type { Scalar } from '~/formats/data/rich-data';
import { parseFields, type PlacedField } from './field-list';
import { FIELD_TYPES, isFieldType } from './field-types';
import { type Generate, GENERATORS, type Row, seedBatch, sometimesNull } from './generators';
import { type MockOptions, writeRows } from './layouts';
import { Settings } from './settings';

const BATCH_ROWS = 1000;
const MOST_FIELDS_BYTES = 100_000;

function compile(field: PlacedField, index: number, fields: PlacedField[]): Generate {
  const { name, type, line } = field;
  const refuse = (message: string) => new OperationError(message, { option: 'fields', line });
  if (name === '') throw refuse('This field has no name.');
  if (fields.findIndex((other) => other.name === name) < index) throw refuse(`Two fields are named ${quote(name)}.`);
  if (!isFieldType(type)) {
    throw refuse(`There is no type ${quote(type)}. The types are ${Object.keys(FIELD_TYPES).join(', ')}.`);
  }
  return sometimesNull(GENERATORS[type](new Settings(field, FIELD_TYPES[type])), field.nullPercent);
}

/** Checks the fields at once, and then makes rows only as they are read. */
export function mockRows(options: MockOptions, { warn, progress }: Context): ByteStream {
  checkSize(options.fields.length, MOST_FIELDS_BYTES, 'The list of fields');
  const fields = parseFields(options.fields);
  if (fields.length === 0) throw new OperationError('There are no fields. Add one.', { option: 'fields' });
  const generators = fields.map(compile);
  const names = fields.map(({ name }) => name);
  const { count, seed } = options;

  function batchFrom(first: number): Scalar[][] {
    seedBatch(seed, first / BATCH_ROWS);
    return Array.from({ length: Math.min(BATCH_ROWS, count - first) }, (_, offset) => {
      const row: Row = { index: first + offset };
      return generators.map((generate) => generate(row));
    });
  }

  async function* batches(opening: Scalar[][], end: number): AsyncIterable<Scalar[][]> {
    yield opening;
    for (let first = BATCH_ROWS; first < end; first += BATCH_ROWS) {
      progress(first / count);
      yield batchFrom(first);
    }
  }

  /** The first batch tells how large all will be, before anything is given out. */
  async function checkTotal(opening: Scalar[][]): Promise<void> {
    let size = 0;
    for await (const chunk of writeRows(names, batches(opening, 0), options, new Losses())) size += chunk.length;
    if ((size * count) / BATCH_ROWS > limits.wholeBytes) {
      throw new OperationError(`The rows would pass the limit of ${formatSize(limits.wholeBytes)}. Ask for fewer.`);
    }
  }

  async function* stream(): ByteStream {
    const opening = batchFrom(0);
    if (count > BATCH_ROWS) await checkTotal(opening);
    const losses = new Losses();
    yield* writeRows(names, batches(opening, count), options, losses);
    losses.report(warn);
  }
  return stream();
}
