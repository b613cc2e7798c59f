import type { Context } from '~/engine/context';
import type { Fix } from '~/engine/errors';
import { formatCount } from '~/engine/wording';
import { formatPath } from '../json/path';

const MOST_NAMED = 5;
const LONGEST_SHOWN = 120;

export const DUPLICATE_KEY = 'A key is repeated, and only its last value was kept';

/** Gathers what a reader or a writer loses, as one warning for each kind of loss that names where it happened. */
export class Losses {
  private readonly path: (string | number)[] = [];
  private readonly kinds = new Map<string, { count: number; places: Map<unknown, string> }>();
  private readonly offers = new Map<string, Fix[]>();
  private comments = 0;

  get depth(): number {
    return this.path.length;
  }

  enter(key: string | number): void {
    this.path.push(key);
  }

  leave(): void {
    if (this.comments > 0) this.placeComments();
    this.path.pop();
  }

  /** Does some work further down the path. */
  within<Result>(keys: readonly (string | number)[], work: () => Result): Result {
    for (const key of keys) this.enter(key);
    const result = work();
    for (let left = keys.length; left > 0; left--) this.leave();
    return result;
  }

  /** `what` is a sentence without its full stop. A field that repeats in every row is named once, to leave room for others. */
  add(what: string, fixes?: Fix[]): void {
    if (fixes) this.offers.set(what, fixes);
    const field = this.path.findLast((key) => typeof key === 'string');
    this.record(what, field, () => {
      const path = formatPath(this.path);
      return path.length > LONGEST_SHOWN ? `…${Array.from(path.slice(-LONGEST_SHOWN)).slice(1).join('')}` : path;
    });
  }

  addLine(what: string, line: number): void {
    this.record(what, line, () => `line ${formatCount(line)}`);
  }

  /** For a place that is no path or line, such as a cell. Places of one `identity` are named once. */
  addAt(what: string, identity: unknown, describe: () => string, fixes?: Fix[]): void {
    if (fixes) this.offers.set(what, fixes);
    this.record(what, identity, describe);
  }

  /** A comment is put down to the next value that is left, which is the one that it stands above or beside. */
  addComment(): void {
    this.comments++;
  }

  report(warn: Context['warn']): void {
    this.placeComments();
    const offered = new Set<Fix[] | undefined>();
    for (const [what, { count, places }] of this.kinds) {
      const more = count > places.size ? ` and ${formatCount(count - places.size)} more` : '';
      // Several kinds of loss may share one remedy, which needs only one button.
      const fixes = this.offers.get(what);
      warn(`${what}: ${[...places.values()].join(', ')}${more}.`, offered.has(fixes) ? undefined : fixes);
      offered.add(fixes);
    }
  }

  private placeComments(): void {
    for (; this.comments > 0; this.comments--) this.add('Comments were left out');
  }

  private record(what: string, identity: unknown, describe: () => string): void {
    let kind = this.kinds.get(what);
    if (!kind) this.kinds.set(what, (kind = { count: 0, places: new Map() }));
    kind.count++;
    if (kind.places.size < MOST_NAMED && !kind.places.has(identity)) kind.places.set(identity, describe());
  }
}
