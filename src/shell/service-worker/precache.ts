import { download, hasDigest, type PrecacheEntry } from './download';
import type { FailedFile } from './messages';

const PARALLEL_DOWNLOADS = 4;
/** A host that is in the middle of a deploy gets time to catch up. */
const PAUSES_BEFORE_TRIES_MS = [0, 0, 1000, 3000];

/** FNV-1a. It only has to tell one build's file list from another's. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * One build's files, in a cache of their own. Workbox keeps one cache and deletes the old files on activation,
 * which breaks a tab that is still on the old version; here old caches stay until no such tab is left.
 */
export class Precache {
  readonly #scope: string;
  readonly #prefix: string;
  readonly #name: string;
  readonly #digests: Map<string, string>;

  constructor(scope: string, entries: PrecacheEntry[]) {
    this.#scope = scope;
    this.#prefix = `toolroll ${scope} `;
    this.#name = this.#prefix + fingerprint(JSON.stringify(entries));
    this.#digests = new Map(entries.map(({ url, revision }) => [new URL(url, scope).href, revision]));
  }

  get total(): number {
    return this.#digests.size;
  }

  has(address: string): boolean {
    return this.#digests.has(address);
  }

  /** Only a checked file is stored under its digest, so the next build can reuse it unchecked. */
  #keyOf(address: string): string {
    return `${address}?sha256=${this.#digests.get(address)}`;
  }

  /** An empty entry that is there once every file is. */
  get #seal(): string {
    return `${this.#scope}?complete`;
  }

  async #obtain(address: string, afresh: boolean): Promise<Response> {
    const digest = this.#digests.get(address) ?? '';
    const checked = await caches.match(this.#keyOf(address), { ignoreVary: true });
    if (checked) return checked;
    // Release 1.0.0 stored files under their bare address.
    const bare = await caches.match(address, { ignoreVary: true });
    return bare && (await hasDigest(bare, digest)) ? bare : download(address, digest, afresh);
  }

  /** Fetches whatever is missing, so that it resumes an interrupted download. Gives the files that it could not get. */
  async fill(onProgress: (cached: number) => void = () => undefined): Promise<FailedFile[]> {
    const cache = await caches.open(this.#name);
    const present = new Set((await cache.keys()).map(({ url }) => url));
    const missing = new Map(
      [...this.#digests.keys()].filter((address) => !present.has(this.#keyOf(address))).map((address) => [address, '']),
    );

    for (const [turn, pause] of PAUSES_BEFORE_TRIES_MS.entries()) {
      if (missing.size === 0) break;
      await new Promise((resolve) => setTimeout(resolve, pause));
      const queue = [...missing.keys()];
      const work = async () => {
        for (let address = queue.pop(); address; address = queue.pop()) {
          try {
            await cache.put(this.#keyOf(address), await this.#obtain(address, turn > 0));
            missing.delete(address);
            onProgress(this.total - missing.size);
          } catch (error) {
            missing.set(address, reasonOf(error));
          }
        }
      };
      await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
    }

    if (missing.size > 0) await cache.delete(this.#seal);
    else if (!present.has(this.#seal)) await cache.put(this.#seal, new Response());
    return Array.from(missing, ([address, reason]) => ({ file: address.slice(this.#scope.length), reason }));
  }

  async isComplete(): Promise<boolean> {
    return (await caches.match(this.#seal, { cacheName: this.#name })) !== undefined;
  }

  /** This build's copy of one of its files, or another build's copy of any other. */
  async match(address: string): Promise<Response | undefined> {
    if (this.has(address)) return caches.match(this.#keyOf(address), { cacheName: this.#name, ignoreVary: true });
    for (const cacheName of await this.#others()) {
      const response = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
      if (response) return response;
    }
    return undefined;
  }

  /** The order of the caches says nothing of their versions: after a rollback, the oldest is the next to be used. */
  async dropOthers(): Promise<void> {
    await Promise.all((await this.#others()).map((name) => caches.delete(name)));
  }

  async #others(): Promise<string[]> {
    return (await caches.keys()).filter((name) => name.startsWith(this.#prefix) && name !== this.#name);
  }
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'QuotaExceededError' ? 'the browser’s storage is full' : error.message;
}
