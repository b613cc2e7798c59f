import type { Span } from './rule';
import { runsOf } from './runs';
import { matchAt } from './values';

/** How far away the other values of a column may be. */
const COLUMN_REACH = 1000;
const nextValue = runsOf(/[\w+/-]/);
const LIKE_A_TOKEN = /\d[A-Za-z].*\d|[a-z][A-Z]{2}.*[a-z][A-Z]/;

/** Ids and hashes come in columns and lists, where a secret is mostly alone of its length, or of its label. */
export function hasPeers(text: string, { from, to }: Span, least: number, label = ''): boolean {
  const own = text.slice(from, to).replace(/=+$/, '');
  const near = text.slice(Math.max(0, from - COLUMN_REACH), to + COLUMN_REACH);
  const peers = new Set([own]);
  const shortest = own.length - 2;
  for (let run = nextValue(near, shortest, 0); run; run = nextValue(near, shortest, run.to)) {
    const value = near.slice(run.from, run.to);
    const lead = near.slice(Math.max(0, run.from - label.length - 8), run.from);
    if (value.length > own.length + 2 || !lead.includes(label) || !LIKE_A_TOKEN.test(value)) continue;
    if (peers.add(value).size > least) return true;
  }
  return false;
}

/** So many rows in all are within what a window sees behind it. */
const PROVING_ROWS = 4;
const PLAIN_CELL = /[\w+/-]+(?![\w+/!@#%^*-])/y;
const HINT = /pas|pw|secret|token|key|auth|cred|bearer|hook|:\/\/$/i;
const HINT_REACH = 28;

/** The columns of ids that a text has shown so far. Their further cells are passed over, which keeps a log quick. */
export class Columns {
  private readonly columns = new Map<number, { rows: number; at: number }>();

  constructor(private readonly text: string) {}

  /** Notes a run that was judged to be a hash or an id. */
  add(run: Span): void {
    this.columns.set(this.keyOf(run), { rows: (this.columnOf(run)?.rows ?? 0) + 1, at: run.from });
  }

  continues(run: Span): boolean {
    const column = this.columnOf(run);
    if (!column || column.rows < PROVING_ROWS || !matchAt(PLAIN_CELL, this.text, run.from)) return false;
    if (HINT.test(this.text.slice(Math.max(0, run.from - HINT_REACH), run.from))) return false;
    column.at = run.from;
    return true;
  }

  /** The cells of a column have one length, and one character in front. */
  private keyOf({ from, to }: Span): number {
    return (this.text.charCodeAt(from - 1) << 8) | (to - from);
  }

  private columnOf(run: Span) {
    const column = this.columns.get(this.keyOf(run));
    return column && run.from - column.at <= COLUMN_REACH ? column : undefined;
  }
}
