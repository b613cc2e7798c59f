import type { Detection, Sample } from '~/engine/operation';
import { parseXml } from '~/formats/xml/parse';
import { statedSyntax } from './document/syntax';

function isWellFormed(text: string): boolean {
  try {
    parseXml(text);
    return true;
  } catch {
    return false;
  }
}

/** Each ranks below the formatter, which has an answer before anything else is typed. */
export function detectMarkup(
  { text, isWhole, fileName }: Sample,
  kind: 'xml' | 'html' | 'schema',
): Detection | undefined {
  if (!text?.trimStart().startsWith('<')) return undefined;
  const stated = statedSyntax(text, fileName);
  if (kind === 'html') return stated === 'html' ? { label: 'HTML', confidence: 0.4 } : undefined;
  if (stated === 'html' || !(isWhole ? isWellFormed(text) : stated === 'xml')) return undefined;
  if (kind === 'xml') return { label: 'XML', confidence: 0.4 };
  return /:(noNamespaceS|s)chemaLocation\s*=/.test(text) ? { label: 'XML', confidence: 0.35 } : undefined;
}
