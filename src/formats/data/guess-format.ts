import type { Claim } from './data-format';
import { probeText } from './probe';
import { type DataFormatId, dataFormats } from './table';

export interface Guess extends Claim {
  format: DataFormatId;
}

/** The format that a text is meant to be in: the one with the strongest claim. */
export async function guessFormat(text: string): Promise<Guess | undefined> {
  const probe = probeText(text);
  const claims = await Promise.all(
    dataFormats.map(async (format) => {
      const claim = await format.claim(probe);
      return claim ? [{ ...claim, format: format.id }] : [];
    }),
  );
  return claims.flat().sort((a, b) => b.strength - a.strength)[0];
}
