import type { Claim } from '../data/data-format';
import { isJson, type Probe } from '../data/probe';

export function claim({ head, isWhole, first, opensAsSettings }: Probe): Claim | undefined {
  const confidence = /^\s*[[{]/.test(head) ? 0.4 : 0;
  if (isWhole && isJson(head)) return { strength: 0.9, confidence };
  return /^([[{]|\/[/*])/.test(first) && !opensAsSettings ? { strength: 0.8, confidence } : undefined;
}
