export interface PrecacheEntry {
  url: string;
  /** Null where the file's name already holds a hash of its content. */
  revision: string | null;
}

const PARALLEL_DOWNLOADS = 4;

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
  readonly #prefix: string;
  readonly #name: string;
  /** The cache key of each address. It holds the revision, so an unchanged file is reused by the next build. */
  readonly #keys = new Map<string, string>();

  constructor(scope: string, entries: PrecacheEntry[]) {
    this.#prefix = `toolroll ${scope} `;
    this.#name = this.#prefix + fingerprint(JSON.stringify(entries));
    for (const { url, revision } of entries) {
      const address = new URL(url, scope).href;
      this.#keys.set(address, revision ? `${address}?revision=${revision}` : address);
    }
  }

  get total(): number {
    return this.#keys.size;
  }

  has(address: string): boolean {
    return this.#keys.has(address);
  }

  /** Fetches whatever is missing, so that it resumes an interrupted download. Rejects if any file fails. */
  async fill(onProgress: (cached: number) => void): Promise<void> {
    const cache = await caches.open(this.#name);
    const present = new Set((await cache.keys()).map(({ url }) => url));
    const missing = [...this.#keys].filter(([, key]) => !present.has(key));
    let cached = this.total - missing.length;

    const work = async () => {
      for (let next = missing.pop(); next; next = missing.pop()) {
        const [address, key] = next;
        await cache.put(key, (await caches.match(key, { ignoreVary: true })) ?? (await download(address, key)));
        onProgress(++cached);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  }

  /** This build's copy of a file, or else an earlier build's. */
  async match(address: string): Promise<Response | undefined> {
    const key = this.#keys.get(address);
    if (key) return caches.match(key, { cacheName: this.#name, ignoreVary: true });
    for (const cacheName of await this.#earlier()) {
      const response = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
      if (response) return response;
    }
    return undefined;
  }

  async dropEarlier(): Promise<void> {
    await Promise.all((await this.#earlier()).map((name) => caches.delete(name)));
  }

  /** Caches are listed in order of creation. A later one belongs to an update that is on its way. */
  async #earlier(): Promise<string[]> {
    const names = (await caches.keys()).filter((name) => name.startsWith(this.#prefix));
    return names.slice(0, Math.max(0, names.indexOf(this.#name)));
  }
}

async function download(address: string, key: string): Promise<Response> {
  const response = await fetch(address, { cache: key === address ? 'default' : 'no-cache' });
  // A host that answers every address with its home page must not have that cached as a script.
  const isStandIn = !address.endsWith('.html') && response.headers.get('Content-Type')?.includes('text/html');
  if (!response.ok || isStandIn) throw new Error(`Could not download ${address} (HTTP ${response.status}).`);
  // Some hosts redirect index.html to its folder, and a navigation refuses a response that was redirected.
  return response.redirected ? new Response(response.body, { headers: response.headers }) : response;
}
