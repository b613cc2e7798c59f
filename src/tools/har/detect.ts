import type { Detection, Sample } from '~/engine/operation';

export function detectHar({ text = '' }: Sample): Detection | undefined {
  if (!/^\s*\{\s*"log"\s*:\s*\{/.test(text)) return undefined;
  const has = (key: string) => new RegExp(`"${key}"\\s*:`).test(text);
  const isHar = has('entries') ? has('request') || has('creator') : has('creator') && has('pages');
  return isHar ? { label: 'HAR network capture', confidence: 1 } : undefined;
}
