import { RE2JS } from 're2js';
import type { Found, Searcher } from '../searcher';
import { checkReplacement, compileReplacement } from './replacement';
import { groupNamesOf, readTokens, requiredTextOf, type Token } from './tokens';

const withFlags = (pattern: string, flags: string) => (flags ? `(?${flags})${pattern}` : pattern);

/** Only an LF ends a line here: a dot matches a CR, and `$` does not stop before one. */
function isInLine({ kind, text, flags, literal }: Token): boolean {
  if (kind === 'anchor') return /^\\[bB]/.test(text) || (text.length === 1 && flags.includes('m'));
  if (kind === 'set') return !RE2JS.compile(withFlags(text, flags)).test('\n');
  return !literal?.includes('\n');
}

/** Go lets groups share a name and re2js does not, so it is given none. */
const withoutNames = (tokens: readonly Token[]) => tokens.map(({ name, text }) => (name ? '(' : text)).join('');

/** Throws re2js's own error for a pattern that is not valid. */
export function createSearcher(pattern: string, flags: string): Searcher {
  const tokens = readTokens(pattern, flags);
  const names = groupNamesOf(tokens);
  const source = new Set(names.filter(Boolean)).size < names.filter(Boolean).length ? withoutNames(tokens) : pattern;
  const compiled = RE2JS.compile(withFlags(source, flags.replace(/[^imsU]/g, '')));
  const staysInLine = tokens.every(isInLine);
  const required = requiredTextOf(tokens);
  const global = flags.includes('g');
  // Before each match it would search the rest of the text for every word of the pattern, which takes quadratic time.
  if (!staysInLine) compiled.re2().prefilter = null;

  function describe(text: string, offset: number, indices: ([number, number] | undefined)[]): Found {
    const texts = indices.map((span) => span && text.slice(span[0] - offset, span[1] - offset));
    const found: Found = Object.assign(texts, { 0: texts[0] ?? '', index: indices[0]?.[0] ?? 0, indices });
    for (const [place, name] of names.entries()) {
      if (name === undefined) continue;
      const earlier = found.groups && Object.hasOwn(found.groups, name) ? found.groups[name] : undefined;
      found.groups = { ...found.groups, [name]: earlier ?? texts[place + 1] };
    }
    return found;
  }

  /** Unlike JavaScript and re2js, Go passes over an empty match that touches the one before it. */
  function* matchesIn(text: string, offset: number): Iterable<Found> {
    const matcher = compiled.matcher(text);
    for (let last = -1; matcher.find(); last = matcher.end()) {
      if (matcher.end() === last) continue;
      const indices: ([number, number] | undefined)[] = [];
      for (let group = 0; group <= names.length; group++) {
        const from = matcher.start(group);
        indices.push(from < 0 ? undefined : [from + offset, matcher.end(group) + offset]);
      }
      yield describe(text, offset, indices);
    }
  }

  /** re2js has quicker ways to test a text, and to match in a short one. */
  function* matchesByLine(text: string): Iterable<Found> {
    for (let start = 0; start <= text.length;) {
      const at = text.indexOf(required, start);
      if (at === -1) return;
      if (at > start) start = text.lastIndexOf('\n', at - 1) + 1;
      const end = text.indexOf('\n', at);
      const line = text.slice(start, end === -1 ? undefined : end);
      if (compiled.test(line)) yield* matchesIn(line, start);
      start += line.length + 1;
    }
  }

  const matchAll = (text: string) => (staysInLine ? matchesByLine(text) : matchesIn(text, 0));

  return {
    global,
    test: (text) => compiled.test(text),
    matchAll,
    replace(text, replacement) {
      const expand = compileReplacement(replacement, names);
      let [result, end] = ['', 0];
      for (const found of matchAll(text)) {
        result += text.slice(end, found.index) + expand(found);
        end = found.index + found[0].length;
        if (!global) break;
      }
      return result + text.slice(end);
    },
    checkReplacement: (replacement, option, warn) => checkReplacement(replacement, names, option, warn),
    staysInLine: () => staysInLine,
    requiredText: () => required,
  };
}
