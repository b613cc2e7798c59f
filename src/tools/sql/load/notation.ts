import type { Loading } from '../options';

/** Gives a number in the plain notation, and for anything else a text that is no number. */
export type ToPlain = (text: string) => string;

export const GROUPED = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
export const COMMA = /^-?(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/;

export const NOTATIONS: Record<Loading['numbers'], ToPlain | undefined> = {
  plain: undefined,
  grouped: (text) => (GROUPED.test(text) ? text.replaceAll(',', '') : text),
  comma: (text) => (COMMA.test(text) ? text.replaceAll('.', '').replace(',', '.') : ''),
};
