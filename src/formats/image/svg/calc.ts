import { type Part, splitParts } from './css-parts';

interface Quantity {
  amount: number;
  unit: string;
}

const DIMENSION = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;

export function readQuantity(text: string): Quantity | undefined {
  const [, amount, unit = ''] = DIMENSION.exec(text) ?? [];
  return amount === undefined ? undefined : { amount: Number(amount), unit: unit.toLowerCase() };
}

function product(parts: Part[]): Quantity | undefined {
  const result = { amount: 1, unit: '' };
  for (let at = 0; at < parts.length; at += 2) {
    const { text = '', inner } = parts[at] ?? {};
    const factor = inner ? calculate(text, inner) : readQuantity(text);
    const operator = parts[at - 1]?.text ?? '*';
    if (!factor || (factor.unit && result.unit) || (operator !== '*' && (operator !== '/' || factor.unit))) return;
    result.amount *= operator === '/' ? 1 / factor.amount : factor.amount;
    result.unit ||= factor.unit;
  }
  return parts.length % 2 === 1 ? result : undefined;
}

/** `calc()`, `min()`, `max()` or `clamp()`, where all terms have one unit and so no layout is needed. */
export function calculate(opener: string, inner: Part[]): Quantity | undefined {
  const units = new Set<string>();
  const words = inner.filter(({ text }) => text !== ' ');
  const sums = splitParts(words, ',').map((sum) => {
    const terms = splitParts(sum, '+').flatMap((added) =>
      splitParts(added, '-').map((term, index) => {
        const { amount = NaN, unit = '' } = product(term) ?? {};
        units.add(unit);
        return index === 0 ? amount : -amount;
      }),
    );
    return terms.reduce((total, term) => total + term, 0);
  });

  const [first = NaN, second = NaN, third = NaN] = sums;
  const results: Record<string, number> = {
    '(': first,
    'calc(': first,
    'min(': sums.reduce((least, sum) => Math.min(least, sum)),
    'max(': sums.reduce((most, sum) => Math.max(most, sum)),
    'clamp(': Math.max(first, Math.min(second, third)),
  };
  const amount = results[opener.toLowerCase()] ?? NaN;
  return units.size === 1 && Number.isFinite(amount) ? { amount, unit: [...units].join() } : undefined;
}
