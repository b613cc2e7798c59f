import { Rational } from '../number/rational';
import { type Span, spanOf } from './span';
import { SPAN_UNITS, type SpanUnit } from './span-units';

const SHORT_UNITS = new Map<string, SpanUnit>([
  ['M', 'months'],
  ['m', 'minutes'],
  ['ms', 'milliseconds'],
  ['hr', 'hours'],
  ['wk', 'weeks'],
  ['yr', 'years'],
]);

const COUNTS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** A unit's name, or any start of it. */
export function findSpanUnit(word: string): SpanUnit | undefined {
  const stem = word.toLowerCase().replace(/(?<=..)s$/, '');
  return SHORT_UNITS.get(word) ?? SHORT_UNITS.get(stem) ?? SPAN_UNITS.find((name) => name.startsWith(stem));
}

const negated = (span: Span): Span => ({ ...span, amount: span.amount.negated() });

const amountOf = (letter: string) => String.raw`(?:(\d+(?:[.,]\d+)?)${letter})?`;
const ISO_DURATION = new RegExp(
  `^P(?=.)${['Y', 'M', 'W', 'D'].map(amountOf).join('')}(?:T(?=.)${['H', 'M', 'S'].map(amountOf).join('')})?$`,
);

/** ISO 8601's `P1DT2H`. */
export function readIsoDuration(text: string): Span[] | undefined {
  const amounts = ISO_DURATION.exec(text)?.slice(1);
  return (
    amounts &&
    SPAN_UNITS.flatMap((unit, index) => {
      const amount = amounts[index];
      return amount ? spanOf(amount.replace(',', '.'), unit) : [];
    })
  );
}

/** "1 year, 2 months", "an hour", "1h30m", or git's "2.weeks". */
function readLength(text: string): Span[] | undefined {
  const spelled = text.replace(/\b(an?|[a-z]{3,6})(?=[ .][a-z])/gi, (word) => {
    const count = /^an?$/i.test(word) ? 1 : COUNTS.indexOf(word.toLowerCase());
    return count < 0 ? word : String(count);
  });
  const parts = [...spelled.matchAll(/(\d+(?:\.\d+)?)[ .]?([a-z]+)(?:,? and |, |[ .])?/giy)];
  const spans = parts.flatMap(([, amount = '', word = '']) => {
    if (/^fortnights?$/i.test(word))
      return { amount: Rational.parse(amount).times(new Rational(14n)), measure: 'days' as const };
    const unit = findSpanUnit(word);
    return unit ? spanOf(amount, unit) : [];
  });
  const isWhole = spans.length === parts.length && parts.map(([part]) => part).join('') === spelled;
  return isWhole && spans.length > 0 ? spans : readIsoDuration(text);
}

/**
 * A distance from now: "3 days ago", "in 2 hours", "last week", "-1 day". As in git, "ago" turns every part round.
 * A bare length counts forwards, as in GNU date.
 */
export function readDistance(text: string): { spans: Span[]; isBare: boolean } | undefined {
  const [, turn, period] = /^(last|next)[ .]([a-z]{3,})$/i.exec(text) ?? [];
  // "mon" is Monday here, not a month.
  if (period?.toLowerCase() === 'mon') return undefined;
  const [, before, length = '', after] = /^(in |[+-] ?)?(?:about )?(.*?)([ .]ago| from now| later)?$/i.exec(text) ?? [];
  const spans = before && after ? undefined : readLength(period ? `1 ${period}` : length);
  const isBack = /^(last|-)|ago$/i.test(turn ?? before ?? after ?? '');
  return spans && { spans: isBack ? spans.map(negated) : spans, isBare: !(turn ?? before ?? after) };
}
