// Written by hand: the TOML packages give plain objects and doubles, which lose key order and the spelling of numbers.
import { limits } from '~/engine/limits';
import { quote } from '~/engine/wording';
import type { Losses } from '../data/losses';
import type { RichData, RichObject } from '../data/rich-data';
import { ValueBudget } from '../data/value-budget';
import { TOO_DEEP } from '../text/text-fault';
import { Scanner } from './scanner';

/** How a table or a list of tables came to be, which decides what may add to it. An inline value has no origin: it is closed. */
type Origin = 'implied' | 'header' | 'dotted';

class Reader {
  private readonly scanner: Scanner;
  private readonly origins = new Map<RichData, Origin>();

  constructor(
    text: string,
    private readonly losses: Losses,
    private readonly budget: ValueBudget,
  ) {
    this.scanner = new Scanner(text, losses);
  }

  document(): RichObject {
    const { scanner, losses } = this;
    const root: RichObject = new Map();
    let table = root;
    for (scanner.skipLines(); !scanner.isDone; scanner.skipLines()) {
      const isList = scanner.take('[[');
      if (!isList && !scanner.take('[')) {
        this.pair(table, true);
        continue;
      }
      while (losses.depth > 0) losses.leave();
      table = this.header(root, isList);
      scanner.expect(isList ? ']]' : ']');
      scanner.endLine();
    }
    while (losses.depth > 0) losses.leave();
    return root;
  }

  private header(root: RichObject, isList: boolean): RichObject {
    const start = this.scanner.index;
    const keys = this.scanner.keys();
    let table = root;
    for (const [index, key] of keys.entries()) {
      const isLast = index === keys.length - 1;
      const found = this.child(table, key, isLast && isList ? [] : new Map(), 'implied');
      if (!this.origins.has(found) || (isLast && isList !== Array.isArray(found))) this.clash(key, start);

      if (Array.isArray(found)) {
        if (isLast) {
          this.budget.addValues();
          this.budget.addCollection();
          found.push(new Map());
        }
        this.enter(found.length - 1);
      } else if (isLast) {
        if (this.origins.get(found) !== 'implied') this.clash(key, start);
        this.origins.set(found, 'header');
      }
      const next = Array.isArray(found) ? found.at(-1) : found;
      table = next instanceof Map ? next : this.clash(key, start);
    }
    return table;
  }

  /** Enters a member, which is made if it is missing. */
  private child(table: RichObject, key: string, fresh: RichData, origin: Origin): RichData {
    this.enter(key);
    if (!table.has(key)) {
      // One value is the table, and one its origin.
      this.budget.addValues(2);
      this.budget.addCollection();
      table.set(key, fresh);
      this.origins.set(fresh, origin);
    }
    return table.get(key) ?? fresh;
  }

  private pair(parent: RichObject, endsLine: boolean): void {
    const { scanner, losses } = this;
    const { depth } = losses;
    const start = scanner.index;
    const keys = scanner.keys();
    const last = keys.pop() ?? '';

    let table = parent;
    for (const key of keys) {
      const next = this.child(table, key, new Map(), 'dotted');
      table = next instanceof Map && this.origins.get(next) === 'dotted' ? next : this.clash(key, start);
    }
    if (table.has(last)) this.clash(last, start);

    scanner.expect('=', '"=" after the key');
    this.enter(last);
    table.set(last, this.value());
    if (endsLine) scanner.endLine();
    while (losses.depth > depth) losses.leave();
  }

  private value(): RichData {
    this.budget.addValues();
    if (this.scanner.take('[')) {
      const items: RichData[] = [];
      this.sequence(']', () => {
        this.enter(items.length);
        items.push(this.value());
        this.losses.leave();
      });
      return items;
    }
    if (!this.scanner.take('{')) return this.scanner.scalar();
    const table: RichObject = new Map();
    this.sequence('}', () => this.pair(table, false));
    return table;
  }

  private sequence(closer: string, readItem: () => void): void {
    const { scanner } = this;
    this.budget.addCollection();
    do {
      scanner.skipLines();
      if (scanner.take(closer)) return;
      readItem();
      scanner.skipLines();
    } while (scanner.take(','));
    scanner.expect(closer, `"," or "${closer}"`);
  }

  private enter(key: string | number): void {
    if (this.losses.depth === limits.nesting) this.scanner.refuse(TOO_DEEP);
    this.losses.enter(key);
  }

  private clash(key: string, offset: number): never {
    return this.scanner.refuse(`${quote(key)} is already defined, and TOML allows that only once.`, offset);
  }
}

export function readToml(text: string, losses: Losses, budget = new ValueBudget()): RichObject {
  // TOML has no lone CR, but a file in which every line ends with one can mean only one thing.
  return new Reader(text.includes('\n') ? text : text.replaceAll('\r', '\n'), losses, budget).document();
}
