import fc from 'fast-check';
import { run } from '~/cli/library';
import { firstDifference, type Piece } from '~/engine/rewrite';
import type { Config } from '~/engine/steps';

export async function apply(id: string, text: string, config: Config = {}, fileName?: string) {
  const { value, warnings } = await run([{ id, config }], fileName ? new File([text], fileName) : text);
  return { text: String(value), warnings };
}

export const textOf = async (...args: Parameters<typeof apply>) => (await apply(...args)).text;

export const readsAlike = (read: (text: string) => Iterable<Piece>, one: string, other: string) =>
  firstDifference(read(one), read(other)) === undefined;

export const oneOf = (...texts: string[]) => fc.constantFrom(...texts);

/** A template literal of arbitraries: joined`a ${b} c`. */
export const joined = (fixed: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => String.raw({ raw: fixed }, ...texts));

export const several = (part: fc.Arbitrary<string>, separator = '', maxLength = 4) =>
  fc.array(part, { minLength: 1, maxLength }).map((texts) => texts.join(separator));

/** Texts that nest to a depth: `grow` is given those of one level less. */
export function nested(
  leaf: fc.Arbitrary<string>,
  depth: number,
  grow: (inner: fc.Arbitrary<string>) => fc.Arbitrary<string>[],
): fc.Arbitrary<string> {
  return depth === 0 ? leaf : fc.oneof(leaf, ...grow(nested(leaf, depth - 1, grow)));
}

export const forAll = <T>(inputs: fc.Arbitrary<T>, holds: (input: T) => Promise<unknown>, numRuns = 100) =>
  fc.assert(
    fc.asyncProperty(inputs, async (input) => void (await holds(input))),
    { seed: 16, numRuns },
  );
