/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The spans must be in order, and must not overlap. */
export function replaceSpans<S extends Span>(
  text: string,
  spans: Iterable<S>,
  replace: (written: string, span: S) => string,
): string {
  let result = '';
  let kept = 0;
  for (const span of spans) {
    result += text.slice(kept, span.start) + replace(text.slice(span.start, span.end), span);
    kept = span.end;
  }
  return result + text.slice(kept);
}

/** The index of the span that holds an offset, among spans in order, or -1. */
export function spanAt(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return (spans[low]?.start ?? Infinity) <= offset ? low : -1;
}
