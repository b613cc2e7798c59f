import { assigned } from './assigned';
import { isSecretValue, looksChosen, PASSPHRASE } from './judge';
import { kindOfName, type NameKind } from './names';
import { looksRandom } from './randomness';
import { type Finding, placed, type Rule, ruleOfKind, type Span } from './rule';
import { siblingOf } from './siblings';
import { accepted, ENDS, type Judge, matchAt, onlyIf, quotedAt, secretAt, type Site } from './values';

/** A part of every telling name, and the rest of that name. Far quicker than trying each word of the text. */
const HINT =
  /(?:pas[sw]|pw|psw|psk|secret|token|key|auth|cred|sess|sig|sid|salt|cookie|jwt|bearer|[cx]srf|otp|code|saml|assertion|kennwort|senha|contrasena|mnemonic|phrase|pepper|hmac|seed|licen|webhook|login|[_.](?:pat|api|sk|sas|dsn)\b)[\w.-]{0,160}/gi;
const NAME_START = /(?<=(?:^|\\[nrt]|%[\dA-F]{2}|\\u00[\da-f]{2}|\[\d\d?m|[^\w.-])([\w.-]{0,60}?))/y;
const ADJECTIVE = /(?<=\b((?:api|(?:secret )?access|secret|private|license|public) ))/iy;
const LOOKED_BACK = 80;

const TAG_END = /(?: [^<>]{0,200})?>\s{0,80}(<!\[CDATA\[)?/y;

function element({ text, at, before, judge }: Site): Span | undefined {
  const opened = /<(?:\w+:)? ?$/.test(before) && matchAt(TAG_END, text, at);
  if (!opened) return undefined;
  const span = secretAt(
    text,
    at + opened[0].length,
    opened[1] ? /\]\]>/ : ENDS.element,
    'literal',
    (value, standing) =>
      !value.includes('\n') || looksRandom(value) ? judge(value.replace(/\s*\n\s*/g, ''), standing) : false,
  );
  return span && matchAt(/\s{0,80}(?:<\/|\]\]>|$)/y, text, span.to) ? span : undefined;
}

/** `setPassword("…")`, `define('PASSWORD', '…')`, `["--token", "…"]` and `getenv("TOKEN") or "…"`. */
function argument({ text, name, at, before, judge }: Site): Span | undefined {
  const lead = matchAt(/\??\( ?|\\?["'](?:\s{0,40},\s{0,40}(?:default=)?|[)\]] (?:or|\|\||\?\?|\?:) )/y, text, at)?.[0];
  if (lead === undefined || !(lead.includes('(') || /["']$/.test(before))) return undefined;
  const isSetting = lead.includes('(')
    ? /(?:^|\.)(?:set|with)[A-Z_]|\.password$/i.test(name)
    : name.startsWith('--') ||
      /(?:define|env|set\w*|put|get|Property|config|fetch|add\w*|append|header|option)\(\s*\\?["']$/i.test(before);
  return accepted(text, quotedAt(text, at + lead.length), isSetting ? 'literal' : 'loose', judge);
}

/** A flag, a directive or a sentence, where only a space parts the name from the value. */
function following({ text, name, kind, at, before, judge }: Site): Span | undefined {
  const lead = matchAt(/[ \t]{1,40}(?:(?:is|was|to):? )?(?![-=<|])/y, text, at)?.[0];
  if (lead === undefined) return undefined;
  const from = at + lead.length;
  const isDirective =
    /^\s*(?:ENV|#define|SetEnv|setx?|fastcgi_param) +$|(?:^\s*|machine \S+ |default )login \S+ $|\bset $/i.test(
      before,
    ) ||
    (/^\s*$/.test(before) &&
      /^(?:requirepass|masterauth|rootpw|bindpw|\w+[_-]pass(?:word)?|password)$/.test(name) &&
      matchAt(/\S{1,200}[ \t]*(?:[\r\n]|$)/y, text, from) !== null);
  const isFlag = name.startsWith('-');
  const isStatement = name === 'PASSWORD' || /\b(?:with|encrypted|login) $/i.test(before);
  const quoted = quotedAt(text, from);
  if (quoted) return accepted(text, quoted, isDirective || isFlag || isStatement ? 'literal' : 'loose', judge);
  // Help text has a word or a name after the flag, and a sentence about a key may go on with its fingerprint.
  if ((kind === 'key' && !isFlag && !isDirective) || /^(?:[Pp]ass|-p(?!ass|w)\w+)$/.test(name)) return undefined;
  const isCommand = isFlag && /\w/.test(before.replace(/-\w,/, ''));
  const isWord = onlyIf(
    judge,
    (value) => isDirective || looksChosen(value) || PASSPHRASE.test(value) || /^(?:[a-z]{10,}|\d{6,})$/.test(value),
  );
  return secretAt(
    text,
    from,
    /^bearer$/i.test(name) ? ENDS.token : ENDS.word,
    isDirective || isCommand ? 'setting' : 'loose',
    isWord,
  );
}

/** Of a header's cookies, those that look random. One with a telling name is also found by that. */
function* cookiesAt({ text, at }: Site): Generator<Span> {
  const lead = matchAt(/\\?["']?(?::|,\s{0,40}\\?"value\\?":)(?:\r?\n {0,40}-)? ?\\?["']?/y, text, at)?.[0];
  const cookie = /([\w.%|~$-]{1,100}=)([^\s;"'\\]*)(?:; ?)?/y;
  cookie.lastIndex = at + (lead?.length ?? 0);
  for (let match = lead && cookie.exec(text); match; match = cookie.exec(text)) {
    const [, name = '', value = ''] = match;
    const from = match.index + name.length;
    if (value.length >= 16 && !/^(?:domain|path)=/i.test(name) && looksRandom(value))
      yield { from, to: from + value.length };
  }
}

/** The strings of a list that has a telling name, in JSON, code or YAML. */
function* itemsAt({ text, at, judge }: Site): Generator<Span> {
  const [lead, bracket] = matchAt(/\\?["']?(?: ?[:=] ?(\[)\s{0,80}(?=\\?["'])|:\r?\n[ \t]{0,80}- )/y, text, at) ?? [];
  const isItem = onlyIf(judge, (value) => looksChosen(value) && !/\w=\w|:$|@\d+\.\d/.test(value));
  const next = bracket ? /\\?["'],\s{0,80}/y : /["']?\r?\n[ \t]{0,80}- /y;
  for (let from = at, gap = lead; gap !== undefined; gap = matchAt(next, text, from)?.[0]) {
    const span = secretAt(text, from + gap.length, ENDS.word, 'loose', isItem);
    if (!span) return;
    yield span;
    from = span.to;
  }
}

/** The next cell of a table in Markdown or in a terminal. */
function cell({ text, at, before, judge }: Site): Span | undefined {
  const lead = /\|[ `*]*$/.test(before) && matchAt(/[ `*]{0,60}\| {1,60}/y, text, at)?.[0];
  return lead ? secretAt(text, at + lead.length, /\s/, 'loose', onlyIf(judge, looksChosen)) : undefined;
}

function spansAt(site: Site): Span[] {
  const { text, name, at, judge } = site;
  if (/cookie$/i.test(name) && matchAt(/\W{1,50}(?:value\W{1,6})?[\w.%|~$-]{1,100}=[^=\s"']/y, text, at))
    return [...cookiesAt(site)];
  const items = [...itemsAt(site)];
  if (items.length > 0) return items;
  const span =
    siblingOf(text, { from: at - name.length, to: at }, judge) ??
    assigned(site) ??
    element(site) ??
    argument(site) ??
    following(site) ??
    cell(site);
  return span ? [span] : [];
}

function ruleOf(name: string, kind: NameKind): Rule {
  if (/secret_?access_?key$/i.test(name)) return placed.aws;
  return /authorization$/i.test(name) ? placed.authorization : ruleOfKind(kind);
}

function lineBefore(text: string, at: number): string {
  const near = text.slice(Math.max(0, at - LOOKED_BACK), at);
  const start = Math.max(near.lastIndexOf('\n'), near.lastIndexOf('\r'), near.lastIndexOf('\ufeff')) + 1;
  return start === 0 && at > LOOKED_BACK ? `…${near}` : near.slice(start);
}

/** A signature opens something only as a parameter of a signed request. Elsewhere it proves who wrote a text. */
function isProof(name: string, text: string, at: number): boolean {
  return (
    /signatures?$/i.test(name) && !/amz|goog|oauth|api|paypal/i.test(name) && !matchAt(/=|%3D|\\u003d/iy, text, at)
  );
}

/** The values that a name beside them gives away. */
export function* namedSecrets(text: string): Generator<Finding> {
  const hint = new RegExp(HINT);
  for (let match = hint.exec(text); match; match = hint.exec(text)) {
    const start = matchAt(NAME_START, text, match.index)?.[1] ?? '';
    // "API key" and "public key" are one name each.
    const adjective = /^key$/i.test(start + match[0]) ? (matchAt(ADJECTIVE, text, match.index)?.[1] ?? '') : '';
    const name = adjective + start + match[0];
    const at = hint.lastIndex;
    const before = lineBefore(text, at - name.length);
    const isGrant = name === 'code' && /[?&]$/.test(before);
    const kind = isGrant ? 'key' : kindOfName(name);
    if (!kind || isProof(name, text, at)) continue;

    // In data a UUID under "key" is a row's id. In a variable or an address it is an API's key.
    const isGiven = /^key$/i.test(name) && (/[?&]$/.test(before) || matchAt(/["']?(?:: &?\w{1,9})? =/y, text, at));
    const meant = isGiven ? 'given key' : name;
    // A phrase as a key is a text to translate: `"Enter new password": "…"`.
    const isPhrase = /["'][A-Z][\w-]*(?: [\w-]+)* $|^…[\w -]+ $/.test(before) && /["']/.test(text.charAt(at));
    const judge: Judge = (value, standing) =>
      !(isPhrase && /^[\p{L}\p{M} '’.,-]+$/u.test(value) && /[^ -~]| /.test(value)) &&
      isSecretValue(value, standing, kind, meant);
    const site = { text, name, kind, at, before, judge };
    for (const span of spansAt(site)) {
      yield { ...span, rule: ruleOf(name, kind), anchor: Math.min(at, span.from) };
      hint.lastIndex = Math.max(at, span.to);
    }
  }
}
