import type { Bag } from './packing';

/** A secret is typed key by key, and a draft that holds this much of its start was written on the way. */
const TELLING_START = 4;

/** Keeps new secrets out of one page's draft, and never takes out what the draft already had. */
export class SecretGuard {
  /** The draft as it was when the page opened, or when the user last chose to keep a secret. */
  #agreed: Promise<Bag>;
  #agreedSecrets?: Promise<Set<string>>;
  #last?: Bag;
  readonly #found = new Map<string, { packed: unknown; secrets: string[] }>();

  constructor(
    stored: Promise<Bag>,
    private readonly find: (packed: unknown) => Promise<string[]>,
  ) {
    this.#agreed = stored;
  }

  agreeTo(draft: Bag): void {
    this.#agreed = Promise.resolve((this.#last = draft));
    this.#agreedSecrets = undefined;
  }

  async #newSecretsIn(name: string, packed: unknown): Promise<string[]> {
    const known = this.#found.get(name);
    const secrets = known && known.packed === packed ? known.secrets : await this.find(packed);
    this.#found.set(name, { packed, secrets });
    if (secrets.length === 0) return [];
    const agreed = await (this.#agreedSecrets ??= this.#agreed.then(async (draft) => new Set(await this.find(draft))));
    return secrets.filter((secret) => !agreed.has(secret));
  }

  /** The draft to write. A field with a new secret, or one that could not be searched, stays as it last was without it. */
  async screen(packed: Bag): Promise<{ draft: Bag; isWithheld: boolean }> {
    const draft: Bag = {};
    let isWithheld = false;
    for (const [name, value] of Object.entries(packed)) {
      const secrets = await this.#newSecretsIn(name, value).catch(() => ['']);
      let kept = value;
      if (secrets.length > 0) {
        isWithheld = true;
        const last = JSON.stringify(this.#last?.[name] ?? null);
        const isOnTheWay = secrets.some((secret) =>
          last.includes(JSON.stringify(secret.slice(0, TELLING_START)).slice(1, -1)),
        );
        kept = this.#last && !isOnTheWay ? this.#last[name] : (await this.#agreed)[name];
      }
      if (kept !== undefined) draft[name] = kept;
    }
    return { draft: (this.#last = draft), isWithheld };
  }
}
