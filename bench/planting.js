// Where a user would put a real secret, and what it would look like. These rules share nothing with the detector, and
// read only the placeholder and its punctuation. Changing them makes the published figures incomparable.
import { createHash } from 'node:crypto';

const NOUN = String.raw`(?:pass(?:word|wd|phrase)|secret|token|(?:api|access|secret|private|license|app|auth|encryption|master|signing|subscription)[ _-]?key)`;
const ASKING = '(?:your|(?:insert|enter|paste|put|replace[_-]?with)[_-]?your)';

const PLACEHOLDER = new RegExp(
  [
    // <your token>, <db-password>
    String.raw`(?<!\w)<(?:[a-z\d]+[ _-]){0,4}${NOUN}(?:[ _-]here)?>`,
    // [your api key], {YOUR_TOKEN}
    String.raw`(?<![\w$#{[])[[{]your[ _-](?:[a-z\d]+[ _-]){0,3}${NOUN}(?:[ _-]here)?[\]}](?![(}\]])`,
    // "your api key", "my_password"
    String.raw`(?<=["'])(?:your (?:[a-z\d]+ ){0,3}${NOUN}(?: here)?|my[_-]?(?:secret[_-]?)?(?:password|token|api[_-]?key))(?=["'])`,
    // YOUR_API_KEY, yourPassword, token_goes_here
    String.raw`(?<![\w$.{%<])(?:${ASKING}[\w-]{0,30}?${NOUN.replace(' ', '')}(?:[_-]?(?:goes[_-]?)?here)?|(?:[a-z]+[_-]){0,3}${NOUN.replace(' ', '')}[_-](?:goes[_-])?here)(?![\w(-])`,
    String.raw`(?<![\w$.{%<-])(?:change[_-]?(?:me|it|this)|mysecretpassword|supersecret|s3cr3t|hunter2)(?![\w(-]|\.\w)`,
  ].join('|'),
  'gi',
);

/** Text that speaks of the placeholder, or uses it as a name or a tag, stays as it is when a user fills it in. */
function isMention(placeholder, before, after, text) {
  return (
    /public|publishable/i.test(placeholder) ||
    (placeholder.startsWith('<') && text.includes(`</${placeholder.slice(1)}`)) ||
    /\b(?:replac|substitut|placeholder|instead of)/i.test(before + after) ||
    (/[`*]$/.test(before) && /^[`*]/.test(after)) ||
    /^["']?(?: ?=|: |:$)/.test(after) ||
    /(?:\{\{ ?|(?:env|environ|getenv|environ\.get|EnvironmentVariable)[([]["'])$/i.test(before)
  );
}

/** The places of a file, each with its line on either side. */
export function placesIn(text) {
  return [...text.matchAll(PLACEHOLDER)].flatMap(({ 0: placeholder, index: from }) => {
    const to = from + placeholder.length;
    const before = /.*$/.exec(text.slice(Math.max(0, from - 200), from))[0];
    const after = /.*/.exec(text.slice(to, to + 200))[0];
    return isMention(placeholder, before, after, text) ? [] : [{ placeholder, from, to, before, after }];
  });
}

const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const WORDS = 'amber badger canyon dolphin ember falcon granite harbor island juniper lantern meadow'.split(' ');

const drawn = (bytes, alphabet, length) =>
  Array.from(bytes.subarray(0, length), (byte) => alphabet[byte % alphabet.length]).join('');
const word = (byte) => WORDS[byte % WORDS.length];
const capital = (byte) => word(byte).replace(/./, (letter) => letter.toUpperCase());

/** None has an issuer's prefix, which would give it away anywhere. */
const ISSUED = [
  (bytes) => bytes.toString('hex', 0, 16),
  (bytes) => bytes.toString('hex', 0, 20),
  (bytes) => bytes.toString('hex', 0, 16).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-'),
  (bytes) => drawn(bytes, ALPHANUMERIC, 24),
  (bytes) => drawn(bytes, ALPHANUMERIC, 40),
  (bytes) => bytes.toString('base64', 0, 32),
  (bytes) => bytes.toString('base64url', 0, 32),
];

const CHOSEN = [
  (bytes) => drawn(bytes, ALPHANUMERIC, 16),
  (bytes) => drawn(bytes, `${ALPHANUMERIC}!@#%^*-_+`, 20),
  (bytes) => `${capital(bytes[0])}${capital(bytes[1])}${bytes[2]}!`,
  (bytes) => `${word(bytes[0])}-${word(bytes[1])}-${word(bytes[2])}-${bytes[3]}`,
];

export const digestOf = (text) => createHash('sha512').update(text).digest();

/** The file with a made-up secret in that one place. The place's line decides which, so every run plants the same. */
export function plant(text, { placeholder, from, to, before, after }) {
  const bytes = digestOf(before + placeholder + after);
  const forms = /token|key|secret(?!.?pass)/i.test(placeholder) ? ISSUED : CHOSEN;
  const secret = forms[bytes[63] % forms.length](bytes);
  // As a bare argument or statement of a program, it needs quotes.
  const isInString = (before.match(/["'`]/g) ?? []).length % 2 === 1;
  const quote = !isInString && /(?:\(|[,:=>] )$/.test(before) && /^[,;)]/.test(after) ? '"' : '';
  const start = from + quote.length;
  return {
    text: text.slice(0, from) + quote + secret + quote + text.slice(to),
    from: start,
    to: start + secret.length,
  };
}
