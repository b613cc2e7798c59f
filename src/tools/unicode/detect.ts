import type { Detection, Sample } from '~/engine/operation';
import { findInvisible } from './invisible';

const MOST_READ = 20_000;

/** Soft hyphens and direction marks come with much copied prose, and a log's colours are controls: neither counts. */
export async function detectHidden({ text = '' }: Sample): Promise<Detection | undefined> {
  const head = text.slice(0, MOST_READ);
  for (const { kind, from, to } of findInvisible(head)) {
    if (kind === 'hidden-text') return { label: 'Text with a hidden message', confidence: 0.9 };
    if (from > 0 && /[\u200b-\u200d\u202d\u202e\u2060\u3164\ufeff]/.test(head.slice(from, to))) {
      return { label: 'Text with invisible characters', confidence: 0.55 };
    }
  }
  if (!/[a-z][\u0370-\u058f]|[\u0370-\u058f]\.?[a-z]/i.test(head)) return undefined;
  const [first] = (await import('./look-alikes')).findLookAlikes(head);
  return first && { label: 'Text with look-alike characters', confidence: 0.55 };
}
