import type { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { radixInteger, type RichData, specialFloat } from '../data/rich-data';
import { isJsonNumber } from '../data/text-values';

/** Less than the shared limit, because the yaml package spends several stack frames on each level. */
export const YAML_NESTING = 400;

export const TYPED_KEY = 'Keys that are not text became text';

// The core schema, YAML 1.2.2 section 10.3.2.
const WORD = /^(?:|~|null|Null|NULL|true|True|TRUE|false|False|FALSE)$/;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?([eE][-+]?\d+)?$/;
const RADIX = /^0(?:o[0-7]+|x[\da-fA-F]+)$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

const mayBeNumber = (text: string) => text.charCodeAt(0) <= 0x39;

/** Whether the core schema reads this unquoted text as something other than text. */
export function isTyped(text: string): boolean {
  return WORD.test(text) || (mayBeNumber(text) && (DECIMAL.test(text) || RADIX.test(text) || NOT_FINITE.test(text)));
}

/** The value of unquoted text. A number changes its spelling only where JSON's syntax demands it. */
export function resolvePlain(text: string, losses: Losses): RichData {
  if (text.length <= 5 && WORD.test(text)) return /^t/i.test(text) ? true : /^f/i.test(text) ? false : null;
  if (!mayBeNumber(text)) return text;
  if (isJsonNumber(text)) return new DataNumber(text);
  if (RADIX.test(text)) return radixInteger(text, losses);
  if (NOT_FINITE.test(text)) return specialFloat(text);

  const [, sign, whole, fraction = '', exponent = ''] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = whole.replace(/^0+/, '') || '0';
  if (sign === '+' || digits.length < whole.length) {
    losses.add('A number lost its leading zeros or plus sign (quote it to keep it as text)');
  }
  return new DataNumber((sign === '-' ? sign : '') + digits + (fraction === '.' ? '.0' : fraction) + exponent);
}
