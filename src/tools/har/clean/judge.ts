import { isSecretName } from '~/formats/secrets/names';

/** Where a name and a value stand. `code` is a script or a page, where `token: "string"` is a common thing to say. */
export type Setting = 'header' | 'parameter' | 'field' | 'code';

const ALSO_SECRET =
  /(?:^|[^a-z])(?:pin|pw|cv[cv]2?|ssn|card.?number|(?:mfa|2fa|otp|sms|pin|device|security|verification).?codes?|(?:recovery|backup).?codes|saml.?(?:request|art)|wresult|security.?answer|cookies|passwords)\]?$/i;
/** These name a credential in one service and a plain word in the next: `code=SplxlOBe2z`, `code=NOT_FOUND`. */
const SUSPECT =
  /auth(?!or(?!i[sz]))|token|secret|sess|passw|cred|[cx]srf|sign(?:ature|ed)|hmac|ticket|nonce|challenge|verifier|captcha|(?:key|code|state|sid|jwt|salt)s?\]?$/i;
/** These hold a random value that opens nothing. */
const PUBLIC =
  /^(?:sec-|access-control-|content-|if-|:)|etag|digest|checksum|integrity|trace|public.?key|client.?id|(?:request|correlation|cf|amz).?id|^surrogate-key$/i;
const NO_VALUE = /^(?:|null|undefined|true|false|none)$/i;
const LONGEST_JUDGED = 2000;

/** An address, a path, a date, a host, a media type, a screen's size, or a word with a number. */
const ORDINARY =
  /^(?:\w+:)?\/\/|^\.{0,2}\/[a-z]+\b|^\d{4}-\d\d-\d\d(?:T|$)|^(?:(?:[a-z\d-]+\.)+[a-z]{2,6}|[a-z]+\/[a-z][\w.+-]*|\d+x\d+|[a-z]+[_.-]?\d\d?)$/;

const countOf = (pattern: RegExp, text: string) => text.match(pattern)?.length ?? 0;

/** Letters mixed with digits, both cases in like measure, or a great many digits. */
export function looksIssued(whole: string): boolean {
  const value = whole.slice(0, LONGEST_JUDGED);
  if (value.length < 8 || /\s/.test(value) || ORDINARY.test(value)) return false;
  const digits = countOf(/\d/g, value);
  if (digits >= 16 || (digits > 0 && /[a-z]/i.test(value))) return true;
  return countOf(/[a-z][A-Z]/g, value) >= 2 && countOf(/[A-Z]/g, value) > value.length * 0.3;
}

/** Long and irregular enough to be a token under any name. Digests and UUIDs, having one case, are not. */
export function looksRandom(whole: string): boolean {
  const value = whole.slice(0, LONGEST_JUDGED);
  if (!/^[\w+/=.~-]{20,}$/.test(value) || !looksIssued(value) || /\.[a-z][a-z\d]{1,4}$/.test(value)) return false;
  const turns = countOf(/[a-z](?=[A-Z\d])|\d(?=[A-Za-z])/g, value);
  return /[a-z]/.test(value) && /[A-Z]/.test(value) && turns > value.length / 5;
}

const namesIn = (list: string) => new Set(list.toLowerCase().match(/[^\s,]+/g));

/** Decides by a name whether its value goes. */
export class Judge {
  private readonly kept: Set<string>;
  private readonly removed: Set<string>;
  private readonly verdicts = new Map<string, boolean>();

  constructor(names: { keep: string; remove: string }) {
    this.kept = namesIn(names.keep);
    this.removed = namesIn(names.remove);
  }

  keeps(name: string): boolean {
    return this.kept.has(name.toLowerCase());
  }

  /** The name alone settles it. */
  namesSecret(name: string): boolean {
    let verdict = this.verdicts.get(name);
    if (verdict === undefined) {
      const isKnown = !/^access-control-/i.test(name) && (isSecretName(name) || ALSO_SECRET.test(name));
      verdict = this.removed.has(name.toLowerCase()) || (isKnown && !this.keeps(name));
      this.verdicts.set(name, verdict);
    }
    return verdict;
  }

  removes(name: string, value: string, setting: Setting): boolean {
    if (NO_VALUE.test(value) || this.keeps(name)) return false;
    if (this.namesSecret(name)) return setting !== 'code' || looksIssued(value);
    if (setting === 'code' || PUBLIC.test(name)) return false;
    // A one-time code has six to eight digits, and a status or an error code has fewer.
    if (/^code$/i.test(name) && /^\d{6,8}$/.test(value)) return true;
    if (setting === 'parameter' && /^(?:code|key|ticket)$/i.test(name) && /^\S{8}/.test(value)) return true;
    return SUSPECT.test(name) ? looksIssued(value) : setting !== 'field' && looksRandom(value);
  }
}
