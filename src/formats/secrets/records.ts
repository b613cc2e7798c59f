import { isSecretValue, isStandIn, looksChosen } from './judge';
import { type Finding, placed, type Span } from './rule';
import type { Seam } from './seam';
import { blockEnd, ENDS, type Judge, matchAt, quotedAt, secretAt, secretOnLine } from './values';

/** Kubernetes allows a Secret 1 MiB of data, which Base64 makes longer. */
const LONGEST_SECRET = 2 << 20;

const isFilled: Judge = (value) => !isStandIn(value) && !/^[{[]$/.test(value);

/** The values of the mapping that starts here, in YAML or in JSON. */
function* entriesAt(text: string, at: number, indent: number): Generator<Span, number> {
  const isJson = matchAt(/ ?\{/y, text, at) !== null;
  const end = isJson ? text.length : blockEnd(text, at, indent);
  const entry = isJson ? /[\s{,]{1,80}\\?"[\w.-]{1,253}\\?": ?(?=\\?")/y : /\n([ \t]+)["']?[\w.-]{1,253}["']?: +/g;
  const within = text.slice(0, end);
  let to = at;
  for (let match = matchAt(entry, within, to); match; match = matchAt(entry, within, to)) {
    to = entry.lastIndex;
    const span = secretOnLine(within, to, match[1]?.length ?? 0, 'literal', isFilled);
    if (span) yield span;
    const last = span ?? quotedAt(within, to);
    if (last) to = last.to + (matchAt(/\\?"/y, within, last.to)?.[0].length ?? 0);
  }
  return isJson ? to : end;
}

/** All that a Kubernetes Secret holds, whatever its keys are called. Its `kind` may come before or after its data. */
export function* kubernetesSecrets(text: string, seam: Seam): Generator<Finding> {
  const mayBeCut = seam.cut < text.length && text.includes('apiVersion');
  if (!mayBeCut && !/kind\\?"?: ?\\?["']?Secret\b/.test(text)) return;
  const field = /^---|\b(apiVersion|kind|data|stringData)\\?"?:( ?\\?["']?Secret\b)?/gm;
  const seen = new Set<string>();
  let spans: Span[] = [];
  let isSecret = false;
  let anchor = 0;
  for (let match = field.exec(text); match; match = field.exec(text)) {
    const [, name, secret] = match;
    if (name === undefined || seen.has(name)) {
      seen.clear();
      spans = [];
      isSecret = false;
    }
    if (name === undefined) continue;
    if (seen.size === 0) anchor = match.index;
    seen.add(name);
    if (name === 'kind') isSecret = secret !== undefined;
    else if (name !== 'apiVersion') {
      const indent = /[ -]*$/.exec(text.slice(Math.max(0, match.index - 40), match.index))?.[0].length ?? 0;
      const entries = entriesAt(text, field.lastIndex, indent);
      let entry = entries.next();
      for (; !entry.done; entry = entries.next()) spans.push(entry.value);
      field.lastIndex = entry.value;
    }
    if (isSecret) for (const span of spans.splice(0)) yield { ...span, rule: placed.secret, anchor };
  }
  const mayBeSecret = isSecret || (seen.has('apiVersion') && !seen.has('kind'));
  if (mayBeSecret && anchor < seam.cut && text.length - anchor < LONGEST_SECRET) seam.wantsMore = true;
}

const STORE_COMMAND =
  /\b(?:(?:vault|bao) kv (?:put|patch)|kubectl create secret generic)\b(?:[^\n|;&]|\\\r?\n){0,1000}/g;
const STORED_FIELD = /\s(?:--from-literal[= ]["']?)?[A-Za-z][\w.-]{0,60}=/g;

/** The values that a command writes to a store of secrets, unless they are plain words, as a user's name is. */
export function* storedSecrets(text: string): Generator<Finding> {
  if (!text.includes(' kv p') && !text.includes(' secret generic')) return;
  const isSecret: Judge = (value) =>
    looksChosen(value) && !value.startsWith('@') && isSecretValue(value, 'literal', 'password');
  for (const { 0: command, index } of text.matchAll(STORE_COMMAND)) {
    for (const field of command.matchAll(STORED_FIELD)) {
      const span = secretAt(text, index + field.index + field[0].length, ENDS.word, 'literal', isSecret);
      if (span) yield { ...span, rule: placed.secret, anchor: index };
    }
  }
}

/** How far a member may stand from its key's `kty`: past a chain of certificates, and less than a window sees ahead. */
const KEY_REACH = 60_000;
const KEY_FIELD = /"(?:kty\\*"|(?:[dpqk]|d[pq]|qi)\\*": ?\\*"([\w-]{16}[\w-]*))/g;

/**
 * The private members of a JSON Web Key (RFC 7518, section 6). One that follows `kty` is anchored there, since a later
 * window may not see that far back.
 */
export function* keyParts(text: string): Generator<Finding> {
  if (!/"kty\\*"/.test(text)) return;
  let anchor = -Infinity;
  let waiting: Span[] = [];
  for (const { 0: whole, 1: value, index } of text.matchAll(KEY_FIELD)) {
    if (value === undefined) {
      anchor = index;
      for (const span of waiting) if (index - span.from < KEY_REACH) yield { ...span, rule: placed.secret };
      waiting = [];
      continue;
    }
    const span = { from: index + whole.length - value.length, to: index + whole.length };
    if (index - anchor < KEY_REACH) yield { ...span, rule: placed.secret, anchor };
    else waiting.push(span);
  }
}
