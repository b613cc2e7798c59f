export const SPAN_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds'] as const;
export type SpanUnit = (typeof SPAN_UNITS)[number];
