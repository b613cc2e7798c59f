import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { plural } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import { writeJson } from '~/formats/json/write';
import { at, readCapture } from '../capture';
import { openBody } from './bodies';
import { Echoes } from './echoes';
import { Finder } from './finder';
import { coverNumbers } from './json-values';
import { Judge } from './judge';
import { type Slot, slotsOf } from './slots';
import { merge, PLACEHOLDER, type Span } from './span';

export interface Cleaning {
  bodies: 'clean' | 'remove';
  personal: boolean;
  remove: string;
  keep: string;
}

/** One secret, with every place that it went from. */
export interface Removal {
  placeholder: string;
  label: string;
  places: string[];
  count: number;
  /** The first request that held it, from 0. */
  entry?: number;
}

const WHOLE_BODY = 'REDACTED';
/** A picture or a font has its comments at the start. */
const MEDIA_HEAD = 1024;
/** An entry stands this deep: in the file, in `log`, in `entries`. */
const ENTRY_DEPTH = 3;
const CHUNK_UNITS = 1 << 18;
/** The share of the work that the first pass takes. */
const FINDING_SHARE = 0.8;

function findIn({ role, name, text, isEncoded }: Slot, finder: Finder): Span[] {
  if (role === 'cookie') return finder.inCookie(name, text);
  if (role === 'header') return finder.inHeader(name, text);
  if (role === 'parameter') return finder.inParameter(name, text);
  if (role === 'field') return finder.inField(name, text);
  const body = openBody(text, isEncoded);
  return finder.inText(body.kind === 'text' ? body.text : body.text.slice(0, MEDIA_HEAD));
}

class Ledger {
  readonly removals = new Map<string, Removal>();
  /** A capture that was cleaned before keeps its placeholders, and new ones count on from them. */
  highest = 0;

  record(key: string, label: string, place: string, entry: number | undefined, fixed?: string): string {
    const removal = this.removals.get(key) ?? {
      placeholder: fixed ?? `REDACTED_${++this.highest}`,
      label: label.slice(0, 80),
      places: [],
      count: 0,
      entry,
    };
    this.removals.set(key, removal);
    removal.count++;
    if (!removal.places.includes(place)) removal.places.push(place);
    return removal.placeholder;
  }

  replace(text: string, spans: Span[], place: string, entry: number | undefined): string {
    let [result, offset] = ['', 0];
    for (const { from, to, label, value, isBare } of spans) {
      // A form writes a space as a plus, and some exporters decode it.
      const placeholder = this.record(`=${value.replaceAll('+', ' ')}`, label, place, entry);
      result += text.slice(offset, from) + (isBare ? `"${placeholder}"` : placeholder);
      offset = to;
    }
    return result + text.slice(offset);
  }
}

/** As `writeJson` does, but an entry at a time, so that the copy is never one string. */
function* partsOf(data: Data, indent: string, depth = 0): Generator<string> {
  const margin = indent && `\n${indent.repeat(depth)}`;
  const members = data instanceof Map ? [...data] : Array.isArray(data) ? [...data.entries()] : [];
  if (depth === ENTRY_DEPTH || members.length === 0) {
    yield writeJson(data, indent).replaceAll('\n', margin);
    return;
  }
  for (const [index, [key, value]] of members.entries()) {
    yield (index > 0 ? ',' : data instanceof Map ? '{' : '[') + margin + indent;
    if (typeof key === 'string') yield `${JSON.stringify(key)}:${indent && ' '}`;
    yield* partsOf(value, indent, depth + 1);
  }
  yield margin + (data instanceof Map ? '}' : ']');
}

async function* write(root: Data, indent: string, ending: string): ByteStream {
  let chunk = '';
  for (const part of partsOf(root, indent)) {
    if ((chunk += part).length < CHUNK_UNITS) continue;
    yield encodeUtf8(chunk);
    chunk = '';
  }
  yield encodeUtf8(chunk + ending);
}

/** The texts of each entry, and then those of the rest of the file. */
function slotsByEntry(root: Data, entries: Data[]): { entry?: number; slot: Slot }[] {
  const inEntries = entries.flatMap((part, entry) => slotsOf(part, 'entries').map((slot) => ({ entry, slot })));
  const log = at(root, 'log');
  if (!(log instanceof Map)) return inEntries;
  log.set(
    'entries',
    entries.filter((part) => typeof part === 'string'),
  );
  const others = slotsOf(root, '').map((slot) => ({ slot }));
  log.set('entries', entries);
  return [...inEntries, ...others];
}

/** Finds every secret first, and then removes each from wherever it stands, even before the place that gave it away. */
export function sanitize(text: string, options: Cleaning, context: Context): { copy: ByteStream; removals: Removal[] } {
  const { root, entries } = readCapture(text, context);
  const judge = new Judge(options);
  const [finder, echoes, ledger] = [new Finder(judge, options.personal), new Echoes(), new Ledger()];
  const slots = slotsByEntry(root, entries);

  const found = slots.map(({ slot }, index) => {
    if (slot.role === 'body') context.progress((FINDING_SHARE * index) / slots.length);
    const spans = findIn(slot, finder);
    for (const span of spans) {
      echoes.learn(span, slot.isSent);
      ledger.highest = Math.max(ledger.highest, Number(PLACEHOLDER.exec(span.value)?.[1] ?? 0));
    }
    return spans;
  });

  let opaque = 0;
  for (const [index, { slot, entry }] of slots.entries()) {
    const isBody = slot.role === 'body';
    if (isBody) context.progress(FINDING_SHARE + ((1 - FINDING_SHARE) * index) / slots.length);
    const body = isBody ? openBody(slot.text, slot.isEncoded) : undefined;
    const source = body?.text ?? slot.text;
    if (source === '' || source === WHOLE_BODY) continue;

    const spans = merge(coverNumbers(source, [...(found[index] ?? []), ...echoes.find(source)])).filter(
      ({ from, to }) => from < to && !PLACEHOLDER.test(source.slice(from, to)),
    );
    if (
      body &&
      (options.bodies === 'remove' || body.kind === 'opaque' || (body.kind === 'media' && spans.length > 0))
    ) {
      if (options.bodies === 'clean') opaque++;
      const label = options.bodies === 'clean' ? 'Binary data' : 'Whole body';
      slot.write(body.close(ledger.record(label, label, slot.place, entry, WHOLE_BODY)));
    } else if (spans.length > 0) {
      const cleaned = ledger.replace(source, spans, slot.place, entry);
      slot.write(body?.close(cleaned) ?? cleaned);
    }
  }

  if (opaque > 0) {
    context.warn(
      `Removed ${plural(opaque, 'binary body', 'binary bodies')} whole, since binary data cannot be cleaned in part.`,
    );
  }
  const removals = [...ledger.removals.values()];
  const places = removals.reduce((sum, { count }) => sum + count, 0);
  context.note('Removed', `${plural(removals.length, 'value')} from ${plural(places, 'place')}`);

  const indent = /^\ufeff?\{[ \t]*[\r\n]+([ \t]{1,8})/.exec(text)?.[1] ?? '';
  return { copy: write(root, indent, text.endsWith('\n') ? '\n' : ''), removals };
}
