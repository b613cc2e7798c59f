import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import { findAll, type Scope } from '~/formats/secrets/find';
import { secretRules } from '~/formats/secrets/secret-rules';
import { type Entry, PLACEHOLDER, redactFindings, toEntries } from './report';

export interface Scan {
  total: number;
  /** In the order of each type's first finding. */
  counts: [type: string, count: number][];
  /** The first findings, for the page to mark and list. */
  shown: (Entry & { isSecret: boolean })[];
  /** The redacted text, or every finding as JSON. */
  outcome: Outcome;
  /** Where the first placeholders are, in a text that is short enough for an editor. */
  placeholders: { from: number; to: number }[];
}

const MOST_SHOWN = 2000;

export async function scan(request: Scope & { input: string | Blob; lists: boolean }, context: Context): Promise<Scan> {
  const text = await readAs('text', toValue(request.input), context);
  const findings = findAll(text, request, context);

  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule.type, (counts.get(rule.type) ?? 0) + 1);
  const secretTypes = new Set(secretRules.map(({ type }) => type));

  const outcome = await toOutcome(
    request.lists
      ? { data: JSON.stringify(toEntries(text, findings), null, 2), format: 'json' }
      : { data: redactFindings(text, findings), format: 'text' },
  );
  const placeholders = typeof outcome.content === 'string' ? [...outcome.content.matchAll(PLACEHOLDER)] : [];

  return {
    total: findings.length,
    counts: [...counts],
    shown: toEntries(text, findings.slice(0, MOST_SHOWN)).map((entry) => ({
      ...entry,
      isSecret: secretTypes.has(entry.type),
    })),
    outcome,
    placeholders: placeholders
      .slice(0, MOST_SHOWN)
      .map(({ 0: { length }, index }) => ({ from: index, to: index + length })),
  };
}
