import type { Detection, Sample } from '~/engine/operation';

/** A capture is also JSON, of which the JSON tool is certain, and the more exact reading has to come first. */
const MORE_THAN_JSON = 1.01;

export function detectHar({ text = '' }: Sample): Detection | undefined {
  if (!/^\s*\{\s*"log"\s*:\s*\{/.test(text)) return undefined;
  const has = (key: string) => new RegExp(`"${key}"\\s*:`).test(text);
  const isHar = has('entries') ? has('request') || has('creator') : has('creator') && has('pages');
  return isHar ? { label: 'HAR network capture', confidence: MORE_THAN_JSON } : undefined;
}
