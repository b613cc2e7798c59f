/** Entries by key, within a size in bytes. The one that was used longest ago goes first. */
export class SizedCache<Entry> {
  readonly #entries = new Map<string, { entry: Entry; size: number }>();
  #size = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): Entry | undefined {
    const held = this.#entries.get(key);
    if (!held) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, held);
    return held.entry;
  }

  set(key: string, entry: Entry, size: number): void {
    this.#remove(key);
    if (size > this.capacity) return;
    this.#entries.set(key, { entry, size });
    this.#size += size;
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= this.capacity) return;
      this.#remove(oldest);
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#size = 0;
  }

  #remove(key: string): void {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}
