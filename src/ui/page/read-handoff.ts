import { MOST_SHARED_BYTES } from '~/recipes/share-link';
import { packInput } from './input';
import type { Handoff } from './navigation';
import { type Bag, type Fields, unpackValues } from './packing';

type Report = (problem: string) => void;

async function readFields(fields: Fields, { input, fields: packed = {} }: Handoff, report: Report): Promise<Bag> {
  if (input === undefined) return unpackValues(fields, packed, report);
  if (fields.input?.takesFiles) return { ...unpackValues(fields, packed, report), input };
  if (input instanceof Blob && input.size > MOST_SHARED_BYTES) {
    report('This tool cannot take a file of that size.');
    return {};
  }
  return unpackValues(fields, { ...packed, input: await packInput(input) }, report);
}

/** The fields that another tool's hand-off sets. */
export async function readHandoff(fields: Fields, handoff: Handoff, report: Report): Promise<Bag> {
  const sent = await readFields(fields, handoff, report);
  // A batch left from before would hide the input that was sent.
  if (Array.isArray(fields.files?.initial) && (handoff.files ?? handoff.input) !== undefined) {
    sent.files = handoff.files ?? fields.files.initial;
  }
  return sent;
}
