import type { Bytes } from '~/engine/bytes';
import { type Claim, type DataFormat, SIGNATURE_BYTES } from './data-format';
import { probeText } from './probe';
import { type DataFormatId, dataFormats, textFormats } from './table';

export interface Guess extends Claim {
  format: DataFormatId;
}

/** An extension settles what the text leaves open, but yields to JSON and XML, which cannot be mistaken. */
const NAMED = 0.78;
/** Where the text does not look as its extension says, the extension beats only a chance delimiter. */
const ONLY_NAMED = 0.3;
/** It parses as one variable with no value, which nobody means. */
const PADDED_BASE64 = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[A-Za-z\d+/]{14,}==?$/;

/** The last extension that a format has, so that `.env.local` and `app.ini.sample` count too. */
function formatNamedBy(fileName: string, among: readonly DataFormat<DataFormatId>[]): DataFormatId | undefined {
  const extensions = fileName.toLowerCase().split(/[\\/]/).at(-1)?.split('.').slice(1) ?? [];
  const owners = extensions.map((extension) => among.find((format) => format.extensions.includes(extension)));
  return owners.findLast(Boolean)?.id;
}

/** The binary format whose signature a file has. */
export async function findBinaryFormat(head: Bytes, fileName = ''): Promise<DataFormat<DataFormatId> | undefined> {
  const named = formatNamedBy(fileName, dataFormats);
  for (const format of dataFormats) {
    if (await format.signature?.(head.subarray(0, SIGNATURE_BYTES), format.id === named)) return format;
  }
  return undefined;
}

/** The formats that a text may be meant in, the likeliest first. */
export async function rankFormats(text: string, fileName = ''): Promise<Guess[]> {
  const probe = probeText(text);
  const named = formatNamedBy(fileName, textFormats);
  if (!named && PADDED_BASE64.test(probe.head.trim())) return [];
  const claims = await Promise.all(
    textFormats.map(async (row): Promise<Guess[]> => {
      const format = row.id;
      const claim = await row.claim?.(probe, format === named);
      if (format !== named) return claim ? [{ ...claim, format }] : [];
      const strength = claim ? Math.max(claim.strength, NAMED) : ONLY_NAMED;
      return [{ format, strength, confidence: claim?.confidence ?? 0 }];
    }),
  );
  return claims.flat().sort((a, b) => b.strength - a.strength);
}

export async function guessFormat(text: string, fileName?: string): Promise<Guess | undefined> {
  return (await rankFormats(text, fileName))[0];
}
