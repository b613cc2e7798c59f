import { decodeUtf8 } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import { looksLikeText } from '~/engine/utf8';
import { EVIDENT, findAll } from '~/formats/secrets/find';
import { bytesOf } from '../capture';
import { BACKSLASH, ENTITY, PERCENT, placeIn, unescape } from './escapes';
import { jsonValues, startsAsJson } from './json-values';
import { type Judge, looksIssued, looksRandom, type Setting } from './judge';
import { shift, type Span } from './span';

/** How many encodings deep a secret is looked for: JSON in a form in an address is three. */
const MOST_LAYERS = 5;
const SHORTEST_TEXT = 6;
const LONGEST_REMEMBERED = 2000;

/** A text with none of this has no parts, as most strings of a JSON body have not. */
const STRUCTURE = /[=:<"'/[]|[\w+-]{16}/;
const FORM = /^[\w.%[\]$:+-]{1,200}=\S*\s*$/;
const FORM_PAIR = /(?:^|&)([^=&]{1,200})=([^&\r\n]+)/dg;
const ADDRESS_PAIR = /[?&#;]([\w.%[\]$-]{1,80})=(?!=)([^&#\s"'`<>\\]+)/dg;
/** In a path, a token follows a word that says what it opens. */
const PATH_PAIR =
  /\/([a-z_-]{0,20}(?:reset|verif|confirm|invit|magic|activat|token|session|passw|auth|login|unsubscribe|hook|secret|key)[a-z_-]{0,20})\/([\w.~=-]+)/dgi;
const QUOTED_PAIR = /(?<![\w$-])([\w$-]{2,80})["'\]]{0,2} ?[:=] ?(?:"([^"\n]{1,8000})"|'([^'\n]{1,8000})')/dg;
const HEADER_LINE = /^([A-Za-z][\w-]{1,60}): ?([^\r\n\0]+)/dgm;
const ELEMENT = /<(?:[\w-]{1,40}:)?([\w-]{2,60})(?:\s[^<>]{0,400})?>(?:<!\[CDATA\[([^\]]+)|([^<]+)(?=<\/))/dg;
const FIELD_TAG = /<(?:input|meta|param)\s[^<>]*/gi;
const SCRIPT_DATA = /<script\s[^<>]{0,400}(json)[^<>]{0,400}>([^<]+)/dgi;
const FORM_PART = /^content-disposition:[^\r\n]{0,40}?\bname="([^"\r\n]*)".*\r?\n(?:.+\r?\n){0,8}\r?\n/gim;
const BASE64_RUN = /(?<![\w+/-])[\w+/-]{16}[\w+/-]*={0,2}/g;
const COOKIE = /(?:^|[;\n])[ \t]*(?:([^=;\n]*)=)?([^;\r\n]*)/dg;
/** Firefox joins several with line breaks, and Safari with commas. What follows a semicolon is an attribute. */
const SET_COOKIE = /(?:^|\n|, ?(?=[^\s;,=]+=))(?:([^=;\n]*)=)?([^;\r\n]*)/dg;

type Reader = (name: string, value: string) => Span[];

/** The first group of the pattern is a name, and whichever other one matched is its value. */
function inPairs(text: string, pattern: RegExp, read: Reader): Span[] {
  const found: Span[][] = [];
  for (const match of text.matchAll(pattern)) {
    const [from, to] = match.indices?.[2] ?? match.indices?.[3] ?? [0, 0];
    const spans = read(match[1] ?? '', text.slice(from, to));
    if (spans.length > 0) found.push(shift(spans, from));
  }
  return found.flat();
}

function attributeOf(tag: string, names: string): [value: string, from: number] {
  const match = new RegExp(`\\s(?:${names})\\s*=\\s*(?:"([^"]*)|'([^']*)|([^\\s"']+))`, 'i').exec(tag);
  const value = match?.[1] ?? match?.[2] ?? match?.[3] ?? '';
  return [value, match ? match.index + match[0].length - value.length : 0];
}

/** Finds the secrets in a text by its structure, at every layer of encoding, and by their shapes. */
export class Finder {
  private readonly remembered = new Map<string, Span[]>();
  private layer = 0;

  constructor(
    private readonly judge: Judge,
    private readonly personal: boolean,
  ) {}

  inText(text: string): Span[] {
    if (text.length < SHORTEST_TEXT) return [];
    const isShort = text.length <= LONGEST_REMEMBERED;
    const spans = (isShort && this.remembered.get(text)) || [...this.byStructure(text), ...this.byShape(text)];
    if (isShort) this.remembered.set(text, spans);
    return spans;
  }

  inCookie(name: string, value: string): Span[] {
    if (value === '' || this.judge.keeps(name)) return [];
    return [this.whole(name || 'cookie', value, unescape(value.replace(/^"|"$/g, ''), PERCENT))];
  }

  inHeader(name: string, value: string): Span[] {
    if (this.judge.keeps(name)) return [];
    const cookie: Reader = (key, text) => this.inCookie(key, text);
    if (/set-cookie2?$/i.test(name)) return inPairs(value, SET_COOKIE, cookie);
    if (/^cookie2?$/i.test(name)) return inPairs(value, COOKIE, cookie);
    if (/^sec-websocket-protocol$/i.test(name)) {
      // A page cannot set headers on a WebSocket, so it passes its token as a protocol.
      return inPairs(value, /()([^\s,]+)/dg, (_, word) =>
        looksIssued(word) && !/^v\d+\./.test(word) ? [this.whole(name, word)] : [],
      );
    }
    const scheme = /^(?:Basic|Bearer|Digest|Negotiate|NTLM|OAuth|DPoP|Token|AWS4-[\w-]+) +/i.exec(value)?.[0] ?? '';
    const credential = value.slice(scheme.length);
    const isCredential = /^bearer/i.test(scheme) && /^[^\s=]+=*$/.test(credential);
    if (!isCredential && !this.judge.removes(name, value, 'header')) return this.inText(value);
    return shift([this.whole(name, credential)], scheme.length);
  }

  /** An exporter may or may not have decoded it. */
  inParameter(name: string, value: string): Span[] {
    return this.inValue(unescape(name, PERCENT), value, 'parameter', PERCENT, (text) => this.inText(text));
  }

  inField(name: string, value: string): Span[] {
    return this.judge.removes(name, value, 'field') ? [this.whole(name, value)] : this.inText(value);
  }

  private whole(label: string, raw: string, value = raw): Span {
    return { from: 0, to: raw.length, label, value, isNamed: this.judge.namesSecret(label) };
  }

  private inValue(
    name: string,
    raw: string,
    setting: Setting,
    escapes: RegExp,
    search = (text: string) => this.byStructure(text),
  ): Span[] {
    const value = unescape(raw, escapes);
    if (this.judge.removes(name, value, setting)) return [this.whole(name, raw, value)];
    return this.judge.keeps(name) ? [] : placeIn(raw, escapes, search(value));
  }

  private byShape(text: string): Span[] {
    const findings = findAll(text, { ...EVIDENT, personal: this.personal }, silentContext);
    const nameBefore = (from: number) =>
      /([\w.-]+)["']?(?:=|: ?)["']?$/.exec(text.slice(Math.max(0, from - 80), from))?.[1];
    return findings
      .filter(({ from }) => !this.judge.keeps(nameBefore(from) ?? ''))
      .map(({ rule, from, to }) => ({ from, to, label: rule.type, value: text.slice(from, to) }));
  }

  private byStructure(text: string): Span[] {
    if (text.length < SHORTEST_TEXT || this.layer === MOST_LAYERS || !STRUCTURE.test(text)) return [];
    this.layer++;
    const spans = startsAsJson(text) ? this.inJson(text) : this.inProse(text);
    this.layer--;
    return spans;
  }

  private inJson(text: string): Span[] {
    const found: Span[][] = [];
    for (const { from, to, isBare, name, owner } of jsonValues(text)) {
      const raw = text.slice(from, to);
      const isOwned = /^cookies$/i.test(owner) ? !/^(?:name|domain|path)$/.test(name) : looksIssued(raw);
      const label = isOwned && this.judge.namesSecret(owner) && !this.judge.namesSecret(name) ? owner : name;
      const spans = this.inValue(label, raw, 'field', BACKSLASH).map((span) => ({
        ...span,
        isBare: isBare || span.isBare,
      }));
      // A number inside a string of JSON would need its quotes escaped, so the whole string goes.
      const isNested = !isBare && spans.some((span) => span.isBare);
      if (spans.length > 0) found.push(shift(isNested ? [...spans, this.whole(name, raw)] : spans, from));
    }
    return found.flat();
  }

  private inProse(text: string): Span[] {
    const has = (mark: string) => text.includes(mark);
    const parameter: Reader = (name, raw) =>
      this.inValue(unescape(name, PERCENT), raw, 'parameter', PERCENT, (value) =>
        value === raw ? this.byStructure(value) : this.inText(value),
      );
    // A script has `;key=e.key` and `?token=${token}`, which are not addresses.
    const inAddress: Reader = (name, raw) => (/^[${]|[(){};]/.test(raw) && /\s/.test(text) ? [] : parameter(name, raw));
    const inPath: Reader = (name, value) =>
      looksRandom(value) || (/^[\w-]{16,}$/.test(value) && /\d[a-z]+\d/i.test(value) && !this.judge.keeps(name))
        ? [this.whole(name, value)]
        : [];

    return [
      FORM.test(text) ? inPairs(text, FORM_PAIR, parameter) : [],
      has('=') ? inPairs(text, ADDRESS_PAIR, inAddress) : [],
      has('/') ? inPairs(text, PATH_PAIR, inPath) : [],
      has('"') || has("'") ? inPairs(text, QUOTED_PAIR, (name, raw) => this.inQuotes(name, raw)) : [],
      has(':') ? inPairs(text, HEADER_LINE, (name, value) => this.inLine(name, value)) : [],
      has('<') ? this.inMarkup(text) : [],
      text.trimStart().startsWith('--') ? this.inMultipart(text) : [],
      this.inBase64(text),
    ].flat();
  }

  private inQuotes(name: string, raw: string): Span[] {
    if (raw.startsWith('{&')) return this.inValue(name, raw, 'code', ENTITY);
    return this.judge.removes(name, raw, 'code') ? [this.whole(name, raw, unescape(raw, BACKSLASH))] : [];
  }

  /** A header that is quoted in a body, or one of a STOMP frame. */
  private inLine(name: string, value: string): Span[] {
    return this.judge.namesSecret(name) && !/[,{(]$/.test(value) ? this.inHeader(name, value) : [];
  }

  private inMarkup(text: string): Span[] {
    const fields = [...text.matchAll(FIELD_TAG)].flatMap(({ 0: tag, index }) => {
      const [name] = /\stype=["']?password/i.test(tag) ? ['password'] : attributeOf(tag, 'name');
      const [value, from] = attributeOf(tag, 'value|content');
      return shift(this.inValue(name || attributeOf(tag, 'id')[0], value, 'field', ENTITY), index + from);
    });
    const element: Reader = (name, raw) =>
      raw.trim() !== '' && this.judge.namesSecret(name) ? [this.whole(name, raw, unescape(raw.trim(), ENTITY))] : [];
    return [
      fields,
      inPairs(text, ELEMENT, element),
      inPairs(text, SCRIPT_DATA, (_, json) => this.byStructure(json)),
    ].flat();
  }

  private inMultipart(text: string): Span[] {
    const boundary = `\n${/--.*/.exec(text)?.[0] ?? '--'}`;
    let end = 0;
    return [...text.matchAll(FORM_PART)].flatMap(({ 0: head, 1: name = '', index }) => {
      if (index < end) return [];
      const from = index + head.length;
      end = text.indexOf(boundary, from - 1);
      if (end < 0) end = text.length;
      const value = text.slice(from, end).replace(/\r$/, '');
      return shift(
        this.judge.removes(name, value, 'parameter') ? [this.whole(name, value)] : this.byStructure(value),
        from,
      );
    });
  }

  /** A run goes whole if the text that it encodes holds a secret. */
  private inBase64(text: string): Span[] {
    const found: Span[] = [];
    for (const { 0: run, index: from } of text.matchAll(BASE64_RUN)) {
      const start = /[A-Z]/.test(run) ? bytesOf(run.slice(0, 16)) : undefined;
      const bytes = start && looksLikeText(start, false) ? bytesOf(run) : undefined;
      const inner = bytes && looksLikeText(bytes) ? this.inText(decodeUtf8(bytes)) : [];
      const place = { from, to: from + run.length, isBare: false };
      if (inner[0]) found.push({ ...place, label: `${inner[0].label} in Base64`, value: run });
      // These are kept so that their repeats are looked for.
      for (const span of inner) found.push({ ...span, ...place });
    }
    return found;
  }
}
