import type { Context } from './context';
import { sniff } from './sniff';

const COMPRESSED = ['gz', 'zst', 'xz', 'bz2'];

/** Compressed bytes decode as some text, so whatever then reads it would say nothing of the cause. */
export function warnIfCompressed(head: Uint8Array, { warn }: Context): void {
  // Most input is ruled out by its first byte, which spares start-up the signatures.
  const type = [0x1f, 0x28, 0xfd, 0x42].includes(head[0] ?? 0) ? sniff(head) : undefined;
  if (!type || !COMPRESSED.includes(type.extension)) return;
  warn(`The input is ${type.label}, and this step reads it as text without expanding it.`, [
    { label: 'Expand it', steps: [{ id: 'decompress' }] },
  ]);
}
