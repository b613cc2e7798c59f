import type { Context } from '~/engine/context';
import { decodeBlock, type TextSource } from '~/engine/text-source';
import { formatSize } from '~/engine/wording';
import { mergeFindings, personalIn, type Scope, typesOf } from './find';
import { Repeats } from './repeats';
import { type Finding, hiddenRule, type Span } from './rule';
import { shifted, SIZES, type Stretch, survey, type Survey, unpack } from './survey';
import { Tape } from './tape';

/** What the user decided, each as texts on lines of their own. */
export interface Choices {
  keep: string;
  hide: string;
}

/** A text in pieces of any size. Give a function if it can be read twice, each call from its start. */
export type Pieces = AsyncIterable<string> | (() => AsyncIterable<string>);

/** A part of the text. Places count from its start, and are in order. */
export interface Part {
  text: string;
  offset: number;
  /** What is to be replaced, with the text that the user marked. */
  findings: Finding[];
  kept: Finding[];
}

export const marked = hiddenRule('marked');

/** A finding as `keep` names it. */
export const onOneLine = (value: string) => value.replace(/[\r\n]+/g, '');

export function piecesOf(input: TextSource): Pieces {
  async function* read(): AsyncIterable<string> {
    if (input.held !== undefined) yield input.held;
    else for await (const chunk of input.chunks()) yield decodeBlock(chunk);
  }
  return input.held !== undefined || input.bytes?.seekable ? read : read();
}

const linesOf = (list: string) => new Set(list.split(/[\r\n]+/).filter((line) => line.trim() !== ''));

function* placesOf(text: string, value: string): Generator<Finding> {
  for (let from = text.indexOf(value); from >= 0; from = text.indexOf(value, from + value.length)) {
    yield { rule: marked, from, to: from + value.length };
  }
}

/** All is surveyed first, so that a secret is known also before the place that names it. */
async function* afterReading(read: () => AsyncIterable<string>, task: Survey): AsyncGenerator<Stretch> {
  const tape = new Tape(read());
  const stretches: Stretch[] = [];
  try {
    for await (const stretch of survey(tape, task)) {
      stretches.push(stretch);
      tape.release(stretch.end - task.sizes.behind);
    }
  } finally {
    await tape.close();
  }
  yield* stretches;
}

/** A pipe is not copied to disk, since it holds secrets, so the survey can only keep a lead. */
async function* withLead(tape: Tape, task: Survey, warn: Context['warn']): AsyncGenerator<Stretch> {
  const { repeats, sizes } = task;
  const waiting: Stretch[] = [];
  let knownAtFirst = Infinity;
  for await (const stretch of survey(tape, task)) {
    if (repeats.size > knownAtFirst) {
      warn(
        `A secret is first named late in this stream. If it also stands alone more than ${formatSize(sizes.lead)} earlier, it was not found there. Give the text as a file, which is read twice.`,
      );
    }
    waiting.push(stretch);
    while (waiting[0] && stretch.end - waiting[0].end > sizes.lead) {
      knownAtFirst = Math.min(knownAtFirst, repeats.size);
      yield* waiting.splice(0, 1);
    }
  }
  yield* waiting;
}

/** A text of any size in parts, with their findings. A bad request is refused at once. */
export function review(
  pieces: Pieces,
  request: Scope & Partial<Choices>,
  { warn }: Pick<Context, 'warn'>,
  { sizes = SIZES, onText }: Partial<Pick<Survey, 'sizes' | 'onText'>> = {},
): AsyncIterable<Part> {
  const task = { types: typesOf(request, warn), repeats: new Repeats(), sizes, onText };
  const keep = linesOf(request.keep ?? '');
  const hide = [...linesOf(request.hide ?? '')];
  const margin = hide.reduce((most, { length }) => Math.max(most, length), sizes.behind);

  async function* partsOf(tape: Tape, stretches: AsyncIterable<Stretch>): AsyncGenerator<Part> {
    let done = 0;
    let open: Finding[] = [];
    for await (const stretch of stretches) {
      const offset = Math.max(0, done - sizes.behind);
      tape.release(offset);
      const text = await tape.slice(offset, stretch.end + margin);
      const end = stretch.end - offset;
      const isOwn = ({ from }: Span) => from >= stretch.start - offset && from < end;
      const isKept = ({ from, to }: Span) => keep.size > 0 && keep.has(onOneLine(text.slice(from, to)));

      const others = [...task.repeats.placesIn(text), ...personalIn(text, task.types)].filter(isOwn);
      const carried = shifted(open, -offset);
      const found = mergeFindings([
        ...carried.filter(({ rule }) => rule !== marked),
        ...unpack(stretch, offset),
        ...others,
      ]);
      const marks = [
        ...carried.filter(({ rule }) => rule === marked),
        ...hide.flatMap((value) => [...placesOf(text, value)].filter(isOwn)),
      ];

      // What crosses the end may join a finding of the next stretch, so it waits for that.
      const last = (marks.length > 0 ? mergeFindings(shifted([...found, ...marks], 0)) : found).at(-1);
      const settled = last && last.to > end ? last.from : end;
      const isSettled = ({ from }: Span) => from < settled;
      open = shifted(
        [...found, ...marks].filter((finding) => !isSettled(finding)),
        offset,
      );
      const replaced = [...found.filter((finding) => !isKept(finding)), ...marks].filter(isSettled);
      yield {
        text: text.slice(done - offset, settled),
        offset: done,
        findings: mergeFindings(shifted(replaced, offset - done)),
        kept: shifted(found.filter(isKept).filter(isSettled), offset - done),
      };
      done = offset + settled;
    }
  }

  async function* parts(): AsyncGenerator<Part> {
    const isFile = typeof pieces === 'function';
    const tape = new Tape(isFile ? pieces() : pieces);
    try {
      yield* partsOf(tape, isFile ? afterReading(pieces, task) : withLead(tape, task, warn));
    } finally {
      await tape.close();
    }
  }
  return parts();
}
