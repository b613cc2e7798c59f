import type { Context } from '~/engine/context';
import { findAll, type Finding, type Scope } from '~/formats/secrets/find';

/** A finding as it is reported, which is never with its value. */
export interface Entry {
  type: string;
  masked: string;
  /** With `length`, in UTF-16 units. */
  index: number;
  length: number;
  line: number;
}

export const PLACEHOLDER = /\[[A-Z\d_]{3,30}_\d{1,9}\]/g;

/** The findings must be in text order, so that the lines are counted once. */
export function toEntries(text: string, findings: readonly Finding[]): Entry[] {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let hasBreak = lineBreak.test(text);
  return findings.map(({ rule, from, to }) => {
    for (; hasBreak && lineBreak.lastIndex <= from; hasBreak = lineBreak.test(text)) line++;
    return { type: rule.type, masked: rule.mask(text.slice(from, to)), index: from, length: to - from, line };
  });
}

export function listFindings(text: string, scope: Scope, context: Context): string {
  return JSON.stringify(toEntries(text, findAll(text, scope, context)), null, 2);
}

/** Numbers the values of each type in order, passing over placeholders that an earlier redaction left in the text. */
export function redactFindings(text: string, findings: readonly Finding[]): string {
  const taken = new Set(text.match(PLACEHOLDER));
  const counts = new Map<string, number>();
  const placeholders = new Map<string, string>();

  function nextPlaceholder(type: string): string {
    for (let number = (counts.get(type) ?? 0) + 1; ; number++) {
      const placeholder = `[${type.toUpperCase().replaceAll('-', '_')}_${number}]`;
      counts.set(type, number);
      if (!taken.has(placeholder)) return placeholder;
    }
  }

  const parts: string[] = [];
  let end = 0;
  for (const { rule, from, to } of findings) {
    const spelled = text.slice(from, to);
    const value = rule.normalize?.(spelled) ?? spelled;
    const placeholder = placeholders.get(value) ?? nextPlaceholder(rule.type);
    placeholders.set(value, placeholder);
    parts.push(text.slice(end, from), placeholder);
    end = to;
  }
  return parts.join('') + text.slice(end);
}
