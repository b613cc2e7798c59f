/** A part of a text that has to go, in UTF-16 offsets. */
export interface Span {
  from: number;
  to: number;
  /** The name that it stood under, or its kind. */
  label: string;
  /** The secret without its escapes. Equal ones share a placeholder. */
  value: string;
  /** Its name says that it is a secret, whatever it looks like. */
  isNamed?: boolean;
  /** It is a JSON number, so its placeholder needs quotes. */
  isBare?: boolean;
}

export const PLACEHOLDER = /^REDACTED(?:_(\d{1,9}))?$/;

export function shift(spans: Span[], by: number): Span[] {
  return spans.map((span) => ({ ...span, from: span.from + by, to: span.to + by }));
}

/** In text order. Spans that overlap become one, so that no part of either is left showing. */
export function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.toSorted((left, right) => left.from - right.from || right.to - left.to)) {
    const last = merged.at(-1);
    if (last && span.from < last.to) last.to = Math.max(last.to, span.to);
    else merged.push({ ...span });
  }
  return merged;
}
