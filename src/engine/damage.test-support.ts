import fc from 'fast-check';
import { expect } from 'vitest';
import type { Bytes } from './bytes';
import { OperationError } from './errors';

interface Trial<Result> {
  /** The format has a checksum over what is read, so a result must be that of the sound file. */
  isChecksummed?: boolean;
  /** Where a changed result may still be right: asserts what must hold of it. */
  check?: (result: Result, damaged: Bytes) => void;
  runs?: number;
}

/** Copies of a file that are cut short, or have up to three bytes changed. */
function damagedCopies(sound: Uint8Array): fc.Arbitrary<Bytes> {
  const place = fc.noBias(fc.nat(sound.length - 1));
  const mask = fc.oneof(fc.constantFrom(1, 2, 4, 8, 16, 32, 64, 128, 255), fc.integer({ min: 1, max: 255 }));
  const cut = place.map((length) => Uint8Array.from(sound.subarray(0, length)));
  const flipped = fc.array(fc.tuple(place, mask), { minLength: 1, maxLength: 3 }).map((flips) => {
    const copy = Uint8Array.from(sound);
    for (const [at, bits] of flips) copy[at] = (copy[at] ?? 0) ^ bits;
    return copy;
  });
  return fc.oneof({ arbitrary: cut, weight: 1 }, { arbitrary: flipped, weight: 3 });
}

/**
 * Reads damaged copies of a file. Each must give a result or an `OperationError`, and nothing else. The seed is fixed:
 * `SEED` and `RUNS` in the environment widen the search.
 */
export async function expectDamageHandled<Result>(
  sound: Uint8Array,
  read: (bytes: Bytes) => Result | Promise<Result>,
  { isChecksummed, check, runs = 200 }: Trial<Result> = {},
): Promise<void> {
  const expected = await read(Uint8Array.from(sound));
  const property = fc.asyncProperty(damagedCopies(sound), async (damaged) => {
    let result: Result;
    try {
      result = await read(damaged);
    } catch (error) {
      if (error instanceof OperationError) return;
      throw error;
    }
    if (isChecksummed) expect(result).toEqual(expected);
    check?.(result, damaged);
  });
  await fc.assert(property, { seed: Number(import.meta.env.SEED ?? 1), numRuns: Number(import.meta.env.RUNS ?? runs) });
}
