import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { textResult } from '~/engine/text-source';
import { readAs, toValue } from '~/engine/values';
import { type Scope, secretTypes } from '~/formats/secrets/find';
import { PLACEHOLDER, Placeholders } from '~/formats/secrets/redact';
import { type Choices, marked, onOneLine, type Part, piecesOf, review } from '~/formats/secrets/review';
import type { Finding, Span } from '~/formats/secrets/rule';
import { detached } from '~/formats/secrets/tape';
import { findRandom } from './random';
import { type Entry, lineCounter, listing, toEntry } from './report';

/** A row of the page's list. */
export interface Row extends Entry {
  state: 'secret' | 'personal' | 'marked' | 'kept' | 'random';
  /** As the options `keep` and `hide` name it. One that is too long for them has none. */
  value: string | undefined;
}

export interface Scan {
  total: number;
  /** In the order of each type's first finding. */
  counts: [type: string, count: number][];
  /** The first findings, for the page to mark and list. */
  shown: Row[];
  /** The first texts that look random, and are still in the redacted copy. */
  random: Row[];
  /** The redacted text, or every finding as JSON. */
  outcome: Outcome;
  /** Where the first placeholders are, in a text that is short enough for an editor. */
  placeholders: { from: number; to: number }[];
}

const MOST_SHOWN = 2000;
const MOST_RANDOM = 200;
const LONGEST_VALUE = 10_000;

const inOrder = <T extends Span>(spans: T[]) => spans.sort((left, right) => left.from - right.from);

/** It is in the copy as it is, so there is nothing to mask. */
const random = { type: 'looks random', mask: (value: string) => value.slice(0, 100) };

function stateOf({ rule }: Finding): Row['state'] {
  if (rule === marked || rule === random) return rule === marked ? 'marked' : 'random';
  return secretTypes.has(rule.type) ? 'secret' : 'personal';
}

function toRow(part: Part, finding: Finding, line: number, state: Row['state']): Row {
  const entry = toEntry(part, finding, line);
  const value = entry.length > LONGEST_VALUE ? undefined : onOneLine(part.text.slice(finding.from, finding.to));
  return { ...entry, masked: detached(entry.masked), state, value: value && detached(value) };
}

/** Takes what the page shows from the parts, as they pass. */
class Tally {
  total = 0;
  readonly counts = new Map<string, number>();
  readonly shown: Row[] = [];
  readonly random: Row[] = [];
  private readonly seen = new Set<string>();
  private line = 1;

  constructor(private readonly mostRandom: number) {}

  async *of(parts: AsyncIterable<Part>): AsyncIterable<Part> {
    for await (const part of parts) {
      this.total += part.findings.length + part.kept.length;
      for (const { rule } of part.findings) {
        if (rule !== marked) this.counts.set(rule.type, (this.counts.get(rule.type) ?? 0) + 1);
      }
      if (this.shown.length < MOST_SHOWN || this.random.length < this.mostRandom) this.addRows(part);
      yield part;
    }
  }

  private addRows(part: Part): void {
    const kept = new Set(part.kept);
    const listed = inOrder([...part.findings, ...part.kept]);
    const doubtful = findRandom(part.text, listed, this.seen, this.mostRandom).map((span) => ({
      ...span,
      rule: random,
    }));
    const lineAt = lineCounter(part.text, this.line);
    for (const finding of inOrder([...listed.slice(0, MOST_SHOWN - this.shown.length), ...doubtful])) {
      const row = toRow(part, finding, lineAt(finding.from), kept.has(finding) ? 'kept' : stateOf(finding));
      (finding.rule === random ? this.random : this.shown).push(row);
    }
    this.line = lineAt(Infinity);
  }
}

/** A file is read twice, and the two readings take about as long. */
function overTwoReadings(progress: Context['progress']): Context['progress'] {
  let last = 0;
  let readings = 0;
  return (fraction) => {
    if (fraction < last) readings = 1;
    last = fraction;
    progress((readings + fraction) / 2);
  };
}

export async function scan(
  request: Scope & Choices & { input: string | Blob; lists: boolean },
  context: Context,
): Promise<Scan> {
  const progress = overTwoReadings(context.progress);
  const input = await readAs('lines', toValue(request.input), { ...context, progress });
  const numbering = new Placeholders(context.warn);
  const tally = new Tally(request.secrets ? MOST_RANDOM : 0);
  const parts = tally.of(review(piecesOf(input), request, context, { onText: numbering.reserve }));
  async function* redacted(): AsyncIterable<string> {
    for await (const part of parts) yield numbering.redact(part);
  }

  const outcome = await toOutcome({
    data: await textResult(input, request.lists ? listing(parts) : redacted(), context),
    format: request.lists ? 'json' : 'text',
  });
  const placeholders = typeof outcome.content === 'string' ? [...outcome.content.matchAll(PLACEHOLDER)] : [];
  return {
    total: tally.total,
    counts: [...tally.counts],
    shown: tally.shown,
    random: tally.random,
    outcome,
    placeholders: placeholders
      .slice(0, MOST_SHOWN)
      .map(({ 0: { length }, index }) => ({ from: index, to: index + length })),
  };
}
