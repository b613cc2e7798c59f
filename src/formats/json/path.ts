import { plural } from '~/engine/wording';

export type Path = readonly (string | number)[];

const MOST_NAMED = 5;
const LONGEST_SHOWN = 200;

/** A path in JSONPath's notation: `$.items[0]["unit price"]`. */
export function formatPath(path: Path): string {
  const segments = path.map((key) =>
    typeof key === 'string' && /^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return `$${segments.join('')}`;
}

/** Names the first few duplicate keys of a document, and counts the rest. */
export class DuplicateKeys {
  private readonly named: string[] = [];
  private count = 0;

  add(pathOf: () => Path): void {
    if (this.count++ >= MOST_NAMED) return;
    const path = formatPath(pathOf());
    this.named.push(path.length > LONGEST_SHOWN ? `…${Array.from(path).slice(-LONGEST_SHOWN).join('')}` : path);
  }

  /** `outcome` is a sentence that says what became of them. */
  report(outcome: string, warn?: (message: string) => void): void {
    for (const path of new Set(this.named)) warn?.(`Duplicate key at ${path}. ${outcome}`);
    if (this.count > MOST_NAMED) warn?.(`The input has ${plural(this.count, 'duplicate key')} in all.`);
  }
}
