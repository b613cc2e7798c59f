import type { Context } from '../../context';
import type { Found } from '../searcher';

type Names = readonly (string | undefined)[];

/** As Go's `Regexp.Expand` reads it: a name is as long as it can be, and any other dollar sign is plain text. */
const REFERENCE = /\$(?:\$|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu;
/** With the references of other engines. `\\` is here so that what follows it is not taken for one. */
const ANY_REFERENCE = new RegExp(String.raw`${REFERENCE.source}|\\\\|\$&|(?:\$|\\[gk])<(\w+)>|\\(\d)`, 'gu');

/** Several groups may share a name. */
function groupsCalled(name: string, names: Names): number[] {
  if (/^(?:0|[1-9]\d{0,8})$/.test(name)) return Number(name) <= names.length ? [Number(name)] : [];
  return names.flatMap((one, index) => (one === name ? [index + 1] : []));
}

export function compileReplacement(replacement: string, names: Names): (found: Found) => string {
  const parts: (string | number[])[] = [];
  let end = 0;
  for (const { 0: text, 1: braced, 2: bare, index } of replacement.matchAll(REFERENCE)) {
    const name = braced ?? bare;
    parts.push(replacement.slice(end, index), name === undefined ? '$' : groupsCalled(name, names));
    end = index + text.length;
  }
  parts.push(replacement.slice(end));

  return (found) => {
    let text = '';
    for (const part of parts) {
      text += typeof part === 'string' ? part : (found[part.find((group) => found[group] !== undefined) ?? -1] ?? '');
    }
    return text;
  };
}

export function checkReplacement(replacement: string, names: Names, option: string, warn: Context['warn']): void {
  const exists = (name: string) => groupsCalled(name, names).length > 0;
  const messages = new Set<string>();

  function respell(text: string, braced?: string, bare?: string, angled?: string, escaped?: string): string {
    const foreign = text === '$&' ? '0' : (angled ?? escaped);
    if (foreign !== undefined && exists(foreign)) {
      messages.add(`In the replacement, Go takes ${text} as plain text. Write \${${foreign}}.`);
      return `\${${foreign}}`;
    }
    const name = braced ?? bare;
    if (name === undefined || exists(name)) return text;

    const starts = Array.from((bare ?? '').slice(0, 100), (_, index) => name.slice(0, index + 1));
    const start = starts.findLast(exists);
    const spelling = start && `\${${start}}${name.slice(start.length)}`;
    const advice = spelling ? ` Write ${spelling}.` : '';
    messages.add(`In the replacement, ${text} names no group of the pattern, so Go puts nothing there.${advice}`);
    return spelling ?? text;
  }

  const respelled = replacement.replace(ANY_REFERENCE, respell);
  const fixes = [{ label: 'Rewrite the replacement', config: { [option]: respelled } }];
  if (messages.size > 0) warn([...messages].slice(0, 5).join(' '), respelled === replacement ? [] : fixes);
}
