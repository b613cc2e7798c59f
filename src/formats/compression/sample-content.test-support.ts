import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';

/** What the fixtures hold: lines of a log, noise that is rich in x86 opcodes, a long run, and the first lines again. */
export function sampleContent(): Bytes {
  let seed = 1;
  const next = (range: number) => (seed = (seed * 48_271) % 2_147_483_647) % range;
  const lines = Array.from(
    { length: 200 },
    (_, row) => `${row} GET /${['lamp', 'desk', 'crème'][next(3)]}/${next(900)}\n`,
  );
  const noise = Uint8Array.from({ length: 900 }, () => [0xe8, 0xe9, 0, 0xff][next(6)] ?? next(256));
  const log = encodeUtf8(lines.join(''));
  return concatBytes([log, noise, new Uint8Array(40_000).fill(0x2e), log]);
}
