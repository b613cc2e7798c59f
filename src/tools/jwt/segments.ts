/** Servers refuse headers of more than about 16 kB, so this is far above any token in use. */
export const MOST_TOKEN_BYTES = 256_000;

export interface Segment {
  from: number;
  to: number;
}

/** What is pasted along with a token: a header's name, a scheme, quotes. */
const LEAD = /^[\s"']*(?:authorization["']?\s*:[\s"']*)?(?:(?:bearer|dpop|jwt)\s+["']?)?/i;
const TRAIL = /[\s"',;]/;

/** Where the parts between the dots lie in the text. */
export function segmentsOf(text: string): Segment[] {
  let from = LEAD.exec(text)?.[0].length ?? 0;
  let end = text.length;
  while (end > from && TRAIL.test(text.charAt(end - 1))) end--;

  return text
    .slice(from, end)
    .split('.')
    .map(({ length }) => {
      const segment = { from, to: from + length };
      from += length + 1;
      return segment;
    });
}
