import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { looksLikeText } from '~/engine/utf8';
import { encodeBase64 } from '~/formats/base64/base64';
import { encodeHex } from '~/formats/hex/hex';
import { bytesOf } from '../capture';
import { ANY_ESCAPE, placeIn, unescape } from './escapes';
import { looksIssued } from './judge';
import { PLACEHOLDER, type Span } from './span';

/** A shorter value turns up in other text by chance. */
const WINDOW = 6;
/** Each character moves the hash four bits on, so these hold just the last `WINDOW`. */
const HASH_MASK = (1 << (4 * WINDOW)) - 1;
const LONGEST_ENCODED = 2000;
const MOST_UNESCAPES = 3;
/** Words of the protocol, and a Unix time, which trackers use as a session's id. */
const COMMONPLACE = /^(?:password|secret|bearer|include|deleted|1\d{9})$/i;

interface Echo extends Pick<Span, 'label' | 'value'> {
  /** A `word` counts only where it stands alone. `base64` takes with it the whole run that it is part of. */
  form: 'token' | 'word' | 'base64';
}

const roll = (hash: number, code: number) => ((hash << 4) ^ code) & HASH_MASK;

/** The digits that the bytes alone decide, at each of the three places where they can start in a group. */
function base64Forms(bytes: Uint8Array): string[] {
  return [0, 1, 2].flatMap((lead) => {
    const padded = new Uint8Array(lead + bytes.length);
    padded.set(bytes, lead);
    const [from, to] = [Math.ceil((lead * 4) / 3), Math.floor((padded.length * 4) / 3)];
    return [false, true].map((urlSafe) => encodeBase64(padded, { urlSafe }).slice(from, to));
  });
}

/** The secrets found so far, to find again where nothing marks them. One pass over a text looks for them all. */
export class Echoes {
  private readonly starts = new Uint8Array(HASH_MASK + 1);
  private readonly lengths = new Map<string, Set<number>>();
  private readonly spellings = new Map<string, Echo>();

  /** `isSent` trusts a name: under "password" a request has the user's own, where a response may have a caption. */
  learn({ label, value, isNamed }: Span, isSent: boolean): void {
    if (value.length < WINDOW || this.spellings.has(value) || PLACEHOLDER.test(value)) return;
    const isIssued = looksIssued(value);
    if (!isIssued && !(isNamed && isSent && !COMMONPLACE.test(value))) return;
    this.addAll({ label, value, form: isIssued ? 'token' : 'word' });
    if (!isNamed || value.length > LONGEST_ENCODED) return;

    // A signed cookie is an id and its signature, and a Basic credential is a user and a password.
    for (const part of value.match(/[\w-]{16,}/g) ?? []) {
      if (looksIssued(part)) this.add(part, { label, value: part, form: 'token' });
    }
    const bytes = /authorization$/i.test(label) ? bytesOf(value) : undefined;
    const password = bytes && looksLikeText(bytes) && /:(.+)/.exec(decodeUtf8(bytes))?.[1];
    if (password) this.learn({ from: 0, to: 0, label: 'password', value: password, isNamed }, true);
  }

  find(text: string, unescapes = MOST_UNESCAPES): Span[] {
    if (text.length < WINDOW || this.spellings.size === 0) return [];
    const plain = unescapes > 0 ? unescape(text, ANY_ESCAPE) : text;
    if (plain.length === text.length) return this.scan(text, true);
    return [...placeIn(text, ANY_ESCAPE, this.find(plain, unescapes - 1)), ...this.scan(text, false)];
  }

  private addAll(echo: Echo): void {
    const { value } = echo;
    // A form writes a space as a plus.
    for (const spelling of [value, value.replaceAll(' ', '+'), value.replaceAll('+', ' ')]) this.add(spelling, echo);
    if (value.length > LONGEST_ENCODED) return;

    const bytes = encodeUtf8(value);
    const hex = encodeHex(bytes);
    for (const spelling of [hex, hex.toUpperCase(), String.fromCharCode(...bytes)]) this.add(spelling, echo);
    for (const spelling of base64Forms(bytes)) this.add(spelling, { ...echo, form: 'base64' });
  }

  private add(spelling: string, echo: Echo): void {
    // A run of one or two characters would match at every place in a longer run.
    if (spelling.length < WINDOW || this.spellings.has(spelling) || new Set(spelling.slice(0, 40)).size < 3) return;
    const start = spelling.slice(0, WINDOW);
    let hash = 0;
    for (let index = 0; index < WINDOW; index++) hash = roll(hash, start.charCodeAt(index));
    this.starts[hash] = 1;
    this.lengths.set(start, (this.lengths.get(start) ?? new Set<number>()).add(spelling.length));
    this.spellings.set(spelling, echo);
  }

  /** A run is followed to its ends only in text that `isPlain`, or it would take half of a `%3D` with it. */
  private scan(text: string, isPlain: boolean): Span[] {
    const found: Span[] = [];
    let runEnd = 0;
    for (let index = 0, hash = 0; index < text.length; index++) {
      hash = roll(hash, text.charCodeAt(index));
      if (this.starts[hash] === 0) continue;
      const start = index + 1 - WINDOW;
      for (const length of this.lengths.get(text.slice(start, index + 1)) ?? []) {
        let [from, to] = [start, start + length];
        const echo = to <= text.length ? this.spellings.get(text.slice(from, to)) : undefined;
        if (!echo || (echo.form === 'word' && /[a-z\d]/i.test(text.charAt(from - 1) + text.charAt(to)))) continue;
        if (echo.form === 'base64' && isPlain) {
          if (from < runEnd) continue;
          while (/[\w+/-]/.test(text.charAt(from - 1))) from--;
          while (/[\w+/=-]/.test(text.charAt(to))) to++;
          runEnd = to;
          found.push({ from, to, label: `${echo.label} in Base64`, value: text.slice(from, to) });
        } else found.push({ from, to, label: echo.label, value: echo.value });
      }
    }
    return found;
  }
}
