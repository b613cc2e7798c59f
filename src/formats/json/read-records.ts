import { encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError, type Position } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { PositionCounter, positionAt } from '~/engine/position';
import { type Records, toRecords } from '../data/batches';
import type { Data } from '../data/model';
import { BATCH_UNITS, type TextWindow } from '../data/text-window';
import { ValueBudget } from '../data/value-budget';
import { JsonFault, refuseJson } from './grammar';
import { DuplicateKeys, type Path } from './path';
import { LAST_VALUE_KEPT, readJson } from './read';
import { END, JsonReader, NotJson } from './reader';
import { CLOSE_ARRAY, COMMA } from './tokens';

/** A fault's message quotes what follows it, so one that is nearer than this to the window's end waits for more. */
const QUOTED_UNITS = 200;
/** Stands for the items that have left the window, when the rest is read carefully. */
const EARLIER_ITEMS = '[""';
/** No more paths of duplicate keys are shown than this. */
const MOST_PATHS = 5;

/** Reads the items of a list. An item is taken once what follows it is seen, so a later window starts at a comma. */
class ListReader {
  readonly duplicates = new DuplicateKeys();
  isDone = false;
  private readonly reader: JsonReader;
  private readonly opening: Position;
  private readonly start = new PositionCounter();
  /** The duplicate keys of the item in hand, which is read again if the window ends inside it. */
  private pending: Path[] = [];
  private count = 0;
  /** The offset after the last item taken. */
  private offset = 0;

  constructor(private readonly window: TextWindow) {
    this.opening = positionAt(window.text, window.text.indexOf('['));
    this.reader = new JsonReader(window.text, new ValueBudget(), (path) => {
      this.pending.push(this.pending.length < MOST_PATHS ? [...path] : (this.pending[0] ?? []));
    });
  }

  async nextBatch(): Promise<Data[]> {
    const items: Data[] = [];
    if (!this.fill(items)) {
      this.start.pass(this.window.text.slice(0, this.offset));
      await this.window.advance(this.offset);
      this.offset = 0;
    }
    return items;
  }

  /** Answers false where the window ends too soon. */
  private fill(items: Data[]): boolean {
    const { reader } = this;
    Object.assign(reader, { text: this.window.text, index: this.offset, budget: new ValueBudget() });
    reader.path = [0];
    this.pending = [];
    try {
      for (const end = this.offset + BATCH_UNITS; this.offset < end && !this.isDone;) this.item(items);
      return true;
    } catch (error) {
      if (!(error instanceof NotJson)) throw error;
      if (this.window.isLast || reader.index + QUOTED_UNITS < reader.text.length) this.refuse();
      return false;
    }
  }

  private item(items: Data[]): void {
    const { reader } = this;
    // Past the opening bracket, or the comma.
    reader.next();
    reader.index++;
    reader.path[0] = this.count;
    const item = this.count === 0 && reader.next() === CLOSE_ARRAY ? undefined : reader.value();
    if (reader.next() !== COMMA) {
      if (!reader.take(CLOSE_ARRAY) || reader.next() !== END || !this.window.isLast) throw new NotJson();
      this.isDone = true;
    }
    if (item !== undefined) items.push(item);
    if (this.pending.length > 0) for (const path of this.pending.splice(0)) this.duplicates.add(() => path);
    this.count++;
    this.offset = reader.index;
  }

  /** Throws the fault, unless it is only that the window ends, as inside a long comment. */
  private refuse(): void {
    const { text, isLast } = this.window;
    const lead = this.count > 0 ? EARLIER_ITEMS : '';
    const bytes = encodeUtf8(lead + text.slice(this.offset));
    try {
      refuseJson(bytes, limits.nesting);
    } catch (error) {
      if (error instanceof JsonFault && !isLast && error.reached + QUOTED_UNITS > bytes.length) return;
      if (!(error instanceof OperationError) || lead === '') throw error;
      const { line = 1, column = 1 } = error;
      const from = this.start.pass(text.slice(0, this.offset));
      if (line === 1 && column === 1) throw Object.assign(error, this.opening);
      error.line = from.line + line - 1;
      error.column = line === 1 ? from.column + column - 1 - lead.length : column;
      throw error;
    }
  }
}

/** A list streams, item by item. Any other value is read whole. */
export async function readJsonRecords(window: TextWindow, warn: Context['warn']): Promise<Records> {
  if (!/^[ \t\r\n]*\[/.test(window.text)) return toRecords(readJson(await window.whole(), warn));

  async function* batches(): AsyncIterable<Data[]> {
    const list = new ListReader(window);
    while (!list.isDone) {
      const items = await list.nextBatch();
      if (items.length > 0) yield items;
    }
    list.duplicates.report(LAST_VALUE_KEPT, warn);
  }
  return { isList: true, batches: batches() };
}
