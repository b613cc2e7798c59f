import { detached } from '~/formats/secrets/tape';
import { bodyOf, type Entry } from './read/entries';
import { textOf } from './read/head';
import { rankOf } from './read/levels';

const SHAPE_LENGTH = 300;
/** When there are more kinds of message than this, the rarer half is forgotten. */
const MOST_KINDS = 50_000;

/** A run of letters and digits that has a digit, with the dots, colons and dashes inside it. */
const VARYING = /(?<![a-zA-Z\d])-?[a-zA-Z]*\d[a-zA-Z\d]*(?:[.:-][a-fA-F]*\d[a-zA-Z\d]*)*/g;
const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const NAMED_DATE =
  /\b(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?(?:\d\d? )?(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec) +\d+\b/g;

function maskOf(word: string): string {
  if (/^-?\d+(?:\.\d+)?$/.test(word)) return '<n>';
  if (/^\d+(?:\.\d+){3}(?::\d+)?$/.test(word)) return '<ip>';
  const isId = /^0x|^[\da-f]{6,}$/i.test(word) || (word.length >= 8 && /\d[a-z]+\d/i.test(word));
  // The digits of a name or a measure: worker7, 250ms.
  return isId ? '<id>' : word.replace(/\d+(?:[.:-]\d+)*/g, '<n>');
}

function maskMessage(message: string): string {
  return message.replace(UUID, '<id>').replace(NAMED_DATE, '<date>').replace(VARYING, maskOf);
}

/** The first line of an entry's message, with its numbers and ids masked. Entries of one shape are one kind of event. */
export function shapeOf(entry: Entry): string {
  const { message, fields } = bodyOf({ ...entry, more: [] });
  const valueOf = (wanted: string) => textOf(fields.find(([name]) => name === wanted)?.[1] ?? '');
  if (entry.head?.format === 'access') {
    const request = valueOf('method') ? `${valueOf('method')} ${valueOf('path')}` : message;
    return `${maskMessage(request.slice(0, SHAPE_LENGTH))} ${valueOf('status')}`.trimEnd();
  }
  const text = message || fields.map(([name, json]) => `${name}=${textOf(json)}`).join(' ');
  const end = text.indexOf('\n');
  return maskMessage(text.slice(0, end === -1 ? SHAPE_LENGTH : Math.min(end, SHAPE_LENGTH)));
}

export interface Kind {
  shape: string;
  count: number;
  /** The gravest level among them. */
  rank: number;
  /** Where the first of them starts. */
  line: number;
}

/** Counts messages by their shape, in bounded memory. */
export class Kinds {
  /** False once rare kinds have been forgotten, after which a count may be too low. */
  isExact = true;
  #kinds = new Map<string, Kind>();

  addEntry(entry: Entry, line: number): void {
    this.add({ shape: shapeOf(entry), count: 1, rank: rankOf(entry.head?.level), line });
  }

  add(kind: Kind): void {
    const known = this.#kinds.get(kind.shape);
    if (known) {
      known.count += kind.count;
      known.rank = Math.max(known.rank, kind.rank);
      known.line = Math.min(known.line, kind.line);
      return;
    }
    if (this.#kinds.size >= MOST_KINDS) {
      this.#kinds = new Map(this.commonest(MOST_KINDS / 2).map((kept) => [kept.shape, kept]));
      this.isExact = false;
    }
    const shape = detached(kind.shape);
    this.#kinds.set(shape, { ...kind, shape });
  }

  get size(): number {
    return this.#kinds.size;
  }

  commonest(most: number): Kind[] {
    return [...this.#kinds.values()].sort((a, b) => b.count - a.count || a.line - b.line).slice(0, most);
  }
}

export const INEXACT_WARNING = 'There are too many kinds of message to count them all, so these counts may be too low.';
