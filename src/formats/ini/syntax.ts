// What the reader and the writer must agree on.

/** A line that would be a key or a section if it were not indented. */
export const LIKE_KEY = /^[\w.-]+(?:\[\])?\s*=(?!=)|^\[[\w .-]+(?:"[^"]*")?\]$/;

const SIMPLE = /^(?:"([^"]*)"|'([^']*)')(\s+[;#].*)?$/s;

/** The text inside, if a value is one quoted part. `"a" "b"` is two, and so is not quoted. */
export function unquote(value: string): { text: string; hasComment: boolean } | undefined {
  const [match, double, single, comment] = SIMPLE.exec(value) ?? [];
  if (match) return { text: double ?? single ?? '', hasComment: comment !== undefined };
  const isOnePart = /^"[^"]*"$/.test(value.replace(/\\./gs, '_'));
  return isOnePart ? { text: value.slice(1, -1), hasComment: false } : undefined;
}
