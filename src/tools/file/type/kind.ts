import type { FileType } from '~/engine/formats';

export interface Kind extends FileType {
  description: string;
  /** For text. */
  charset?: string;
}

export const kind = (description: string, extension: string, mediaType: string): Kind => ({
  mediaType,
  extension,
  description,
});

export type Signature = [pattern: RegExp, description: string, extension: string, mediaType: string];

export function matchSignature(signatures: readonly Signature[], text: string): Kind | undefined {
  const found = signatures.find(([pattern]) => pattern.test(text));
  return found && kind(found[1], found[2], found[3]);
}
