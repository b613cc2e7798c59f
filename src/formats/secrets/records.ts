import { isStandIn } from './judge';
import { type Finding, placed, type Span } from './rule';
import type { Seam } from './seam';
import { blockEnd, type Judge, matchAt, quotedAt, secretOnLine } from './values';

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

/** The private members of a JSON Web Key (RFC 7518, section 6). */
export function* keyParts(text: string): Generator<Finding> {
  if (!/"kty\\*"/.test(text)) return;
  for (const { 0: whole, 1: value = '', index } of text.matchAll(/"(?:[dpqk]|d[pq]|qi)\\*": ?\\*"([\w-]{16}[\w-]*)/g)) {
    yield { from: index + whole.length - value.length, to: index + whole.length, rule: placed.secret };
  }
}
