import type { Claim } from '../data/data-format';
import type { Probe } from '../data/probe';
import { declaredDelimiter, guessDelimiter } from './dialect';

export function claim({ head, first }: Probe): Claim | undefined {
  const isDeclared = Boolean(declaredDelimiter(head));
  const guess = guessDelimiter(head);
  if (!isDeclared && !guess) return undefined;

  const { share = 0, rows = 0, delimiter } = guess ?? {};
  const isCode = delimiter === ';' && /[)}];$/.test(first);
  const isProse = rows <= 3 && delimiter === ',' && head.includes(', ');
  return { strength: isDeclared ? 0.95 : 0.1, confidence: !isCode && !isProse && share >= 0.75 && rows >= 2 ? 0.7 : 0 };
}
