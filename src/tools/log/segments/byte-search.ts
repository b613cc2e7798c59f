import type { Bytes } from '~/engine/bytes';
import { requiredText } from '~/engine/patterns/by-line';
import type { Searcher } from '~/engine/patterns/searcher';

/** A shorter text lets the search skip too little. */
const SHORTEST = 3;
const LONGEST = 255;

/** The offset of the next place where a pattern may match, or -1. */
export type ByteSearch = (bytes: Bytes, from: number) => number;

/**
 * Finds the text that every match holds without decoding, which takes longer than any search. It is Horspool's, since
 * a typed array can only be searched for one byte. Nothing where the pattern has no such text in ASCII.
 */
export function byteSearchFor(pattern: Searcher): ByteSearch | undefined {
  const { source = '', flags = '', ignoreCase, unicode } = pattern.regexp ?? {};
  // With both flags, "k" and "s" also match letters outside ASCII.
  if (ignoreCase && unicode) return undefined;
  const required = ignoreCase ? requiredText(new RegExp(source, flags.replace('i', ''))) : pattern.requiredText();
  const runs = required.split(/[^\0-\x7f]/);
  const text = runs.reduce((longest, run) => (run.length > longest.length ? run : longest)).slice(0, LONGEST);
  if (text.length < SHORTEST) return undefined;

  const fold = Uint8Array.from({ length: 256 }, (_, byte) =>
    ignoreCase && byte >= 65 && byte <= 90 ? byte + 32 : byte,
  );
  const needle = Uint8Array.from(text, (character) => fold[character.charCodeAt(0)] ?? 0);
  const last = needle.length - 1;
  const skips = fold.map((byte) => last - needle.subarray(0, last).lastIndexOf(byte));

  return (bytes, from) => {
    for (let end = from + last; end < bytes.length; end += skips[bytes[end] ?? 0] ?? 1) {
      let back = 0;
      while (back <= last && fold[bytes[end - back] ?? 0] === needle[last - back]) back++;
      if (back > last) return end - last;
    }
    return -1;
  };
}
