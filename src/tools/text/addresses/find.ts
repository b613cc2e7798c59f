import ipaddr from 'ipaddr.js';
import tlds from 'tlds';

type Kind = 'url' | 'email' | 'ipv6' | 'ipv4' | 'domain';

export interface Found {
  kind: Kind;
  index: number;
  text: string;
}

const SELECTIONS = {
  all: ['url', 'email', 'ipv6', 'ipv4', 'domain'],
  links: ['url', 'domain'],
  urls: ['url'],
  emails: ['email'],
  ips: ['ipv6', 'ipv4'],
  ipv4: ['ipv4'],
  ipv6: ['ipv6'],
  domains: ['domain'],
} satisfies Record<string, Kind[]>;

export type Selection = keyof typeof SELECTIONS;

/** IANA's list, and the names of RFC 2606, 6762 and 7686 and of ICANN that are in use outside it. */
const ENDINGS = new Set([...tlds, 'example', 'test', 'invalid', 'localhost', 'local', 'onion', 'internal']);

// Every repeat below is bounded, or can begin only where its run does, so that no input takes quadratic time.
const LETTER = String.raw`\p{L}\p{M}\p{N}`;
const HOST = `[${LETTER}][${LETTER}-]{0,62}(?:\\.[${LETTER}][${LETTER}-]{0,62}){1,126}`;
const MAIL_DOMAIN = new RegExp(String.raw`${HOST}|\[(?:IPv6:)?[\da-f.:]{2,45}\]`, 'iuy');
const MAILBOX = new RegExp(`[${LETTER}._%+'-]`, 'u');
const LOOSE_MAILBOX = new RegExp(`[${LETTER}._%+'!#$&*/=?^\`{|}~-]`, 'u');
const URL_REST = /:\/\/[^\s\p{Cc}<>"`\\^“”‘’«»、。，（）「」]+/gu;
/** As PHP writes a URL in JSON, with a backslash before each slash. */
const ESCAPED_URL_REST = /:\\\/\\\/(?:[^\s\p{Cc}<>"`\\^]|\\\/|\\u0026){1,8000}/gu;
const BEFORE_LOGIN = /:\/\/[^\s/@]*$/;
const SCHEME = /(?:https?|[a-z][a-z\d+]*(?:-[a-z]+)?)$/i;
/** In a user agent, four numbers after these are a version. Any other name may be a path's or a resolver's. */
const PRODUCT =
  /(?:Chrom(?:e|ium)|CriOS|Edg\w{0,3}|OPR|Browser|Vivaldi|Version|Firefox|Safari|Electron|FBAV)\/$|\bVersion=$/;
const IPV4 = /(?<!\d\.?|\bv)\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)/g;
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|[01]?\d?\d)`;
const OCTAL = '0[0-3]?[0-7]{1,2}';
const LOOSE_IPV4 = new RegExp(String.raw`(?<!\d)(?:${BYTE}(?:\.${BYTE}){3}|${OCTAL}(?:\.${OCTAL}){3})(?!\d)`, 'g');
const IPV6 =
  /(?<!\w)(?:[\da-f]{1,4}|(?<!:)):(?:[\da-f]{0,4}:){1,8}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{1,5})?(?!\w|:[\w:])/gi;
const NAME = /(?<![\w-])[\w-]{1,63}(?:\.[\w-]{1,63}){1,126}(?![\w-])/g;
const WIDE_NAME = new RegExp(NAME.source.replaceAll('\\w', `${LETTER}_`), 'gu');

/** Scripts that put no spaces between words, so that a change to or from them is where an address ends. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Thai}`;
const BEFORE_LATIN = new RegExp(`^.*[${UNSPACED}](?=[a-z\\d])`, 'iu');
const AFTER_LATIN = new RegExp(`(?<=\\.[a-z]{2,})[${UNSPACED}].*`, 'iu');

function hasKnownEnding(name: string): boolean {
  const ending = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
  return ENDINGS.has(ending) || ending.startsWith('xn--');
}

/** A URL ends before a bracket that it did not open, and leaves a sentence's punctuation outside. */
function trimUrl(rest: string, isInQuotes: boolean): string {
  let end = rest.length;
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/[()[\]{}']/g)) {
    if (mark !== "'") depth += '([{'.includes(mark) ? 1 : -1;
    if (depth < 0 || (mark === "'" && isInQuotes)) {
      end = index;
      break;
    }
  }
  while (end > 0 && `.,;:!?'*([{`.includes(rest.charAt(end - 1))) end--;
  return rest.slice(0, end);
}

type Finder = (text: string, isLoose: boolean) => Iterable<[index: number, text: string]>;

const FINDERS: Record<Kind, Finder> = {
  *url(text, isLoose) {
    const pattern = new RegExp(isLoose ? URL_REST : `${URL_REST.source}|${ESCAPED_URL_REST.source}`, 'gu');
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const scheme = SCHEME.exec(text.slice(Math.max(0, match.index - 32), match.index))?.[0];
      if (!scheme) continue;
      const start = match.index - scheme.length;
      const rest = trimUrl(match[0], text[start - 1] === "'");
      if (rest.length <= 3) continue;
      pattern.lastIndex = match.index + rest.length;
      yield [start, scheme + rest];
    }
  },
  *email(text, isLoose) {
    const mailbox = isLoose ? LOOSE_MAILBOX : MAILBOX;
    for (let at = text.indexOf('@'); at !== -1; at = text.indexOf('@', at + 1)) {
      MAIL_DOMAIN.lastIndex = at + 1;
      const domain = MAIL_DOMAIN.exec(text)?.[0].replace(AFTER_LATIN, '').replace(/-+$/, '');
      if (!domain) continue;
      const isLiteral = domain.startsWith('[') && ipaddr.isValid(domain.replace(/^\[(IPv6:)?|\]/gi, ''));
      if (!isLiteral && (domain.startsWith('[') || !(isLoose || hasKnownEnding(domain)))) continue;

      let start = at;
      while (start > 0 && mailbox.test(text.charAt(start - 1))) start--;
      // In `postgres://ann:secret@host`, it is a password.
      if (!isLoose && BEFORE_LOGIN.test(text.slice(Math.max(0, start - 100), start))) continue;
      const name = text.slice(start, at).replace(isLoose ? /^(?:.*\.\.|\.)/ : /^(?:.*\.\.)?[.'-]*/, '');
      const own = name.replace(BEFORE_LATIN, '');
      if (own !== '') yield [at - own.length, `${own}@${domain}`];
    }
  },
  *ipv6(text, isLoose) {
    for (const { 0: match, index } of text.matchAll(IPV6)) {
      if (!match.includes('::') && match.length < 15) continue;
      if (!(isLoose ? /[\da-f]/i : /\d/).test(match)) continue;
      // A colon may follow as punctuation, and Java writes a port after the eighth group.
      const address = [match, match.replace(/:\d*$/, '')].find((spelled) => ipaddr.IPv6.isValid(spelled));
      const isInLongerRun = /(?<!\w)[\da-f]{1,4}:$/i.test(text.slice(Math.max(0, index - 6), index));
      const isBytePairs = /^(?:[\da-f]{2}:){7}[\da-f]{2}$/i.test(address ?? '');
      if (address && !isInLongerRun && (isLoose || !isBytePairs)) yield [index, address];
    }
  },
  *ipv4(text, isLoose) {
    for (const { 0: match, index } of text.matchAll(isLoose ? LOOSE_IPV4 : IPV4)) {
      const isVersion = PRODUCT.test(text.slice(Math.max(0, index - 10), index));
      if (isLoose || (!isVersion && match.split('.').every((part) => Number(part) <= 255))) yield [index, match];
    }
  },
  *domain(text, isLoose) {
    for (const { 0: match, index } of text.matchAll(/[^\0-\x7f]/.test(text) ? WIDE_NAME : NAME)) {
      const tail = match.replace(AFTER_LATIN, '');
      const head = tail.replace(BEFORE_LATIN, '').replace(/^-+/, '');
      const name = head.replace(/-+$/, '');
      const isName = hasKnownEnding(name) || (isLoose && /\.[a-z]{2,}$/i.test(name));
      // In `ann.lee@` it is a mailbox, and in `console.info(` a method.
      const isCode = !isLoose && /[@(]/.test(text.charAt(index + match.length));
      if (isName && !isCode && name.indexOf('.') > 0 && name.length <= 253) {
        yield [index + tail.length - head.length, name];
      }
    }
  },
};

/** The addresses in a text, in order. One that lies inside another is left out. */
export function findAddresses(text: string, selection: Selection, isLoose: boolean): Found[] {
  const found: Found[] = [];
  for (const kind of SELECTIONS[selection]) {
    for (const [index, address] of FINDERS[kind](text, isLoose)) found.push({ kind, index, text: address });
  }
  let end = 0;
  return found
    .sort((a, b) => a.index - b.index || b.text.length - a.text.length)
    .filter(({ index, text: address }) => {
      if (index < end) return false;
      end = index + address.length;
      return true;
    });
}
