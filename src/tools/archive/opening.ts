import type { Opening } from '~/formats/archive/archive';
import { EXPANSION_LIMIT, type ExpansionLimit } from '~/formats/compression/expansion';

export interface OpeningOptions {
  charset: string;
  /** In gigabytes. */
  limit: number;
}

export function limitOf(gigabytes: number): ExpansionLimit {
  return { ...EXPANSION_LIMIT, bytes: gigabytes * 1e9, option: 'limit' };
}

export function openingOf({ charset, limit }: OpeningOptions): Opening {
  return { charset: charset.trim() || undefined, limit: limitOf(limit) };
}
