import type { Context } from '../context';

/** `$$` and `\\` are here so that what follows them is not taken for a reference. */
const REFERENCE =
  /\$\$|\\\\|\\[gk]<(\w+)>|\$\+?\{(\w+)\}|\\(\d\d?|&)|\$(\d\d?)|\$<(\w+)>|\$([A-Za-z_]\w*)|\\[ULul](?=\$|\\\d)|\\\$/g;

/** The number of groups, and their names. With an empty alternative any pattern matches, and so shows them. */
function groupsOf({ source, flags }: RegExp) {
  const found = new RegExp(`|${source}`, flags).exec('');
  return { count: (found?.length ?? 1) - 1, names: Object.keys(found?.groups ?? {}) };
}

/** Warns of each reference in a replacement that JavaScript would insert as plain text. `option` holds the replacement. */
export function checkReplacement(replacement: string, pattern: RegExp, option: string, warn: Context['warn']): void {
  if (!/[$\\]/.test(replacement)) return;
  const { count, names } = groupsOf(pattern);

  function spell(group: string, next: string): string | undefined {
    if (group === '0' || group === '&') return '$&';
    if (names.includes(group)) return `$<${group}>`;
    if (Number(group) <= count) return `$${/\d/.test(next) ? group.padStart(2, '0') : group}`;
    return undefined;
  }

  const messages: string[] = [];
  let [respelled, end] = ['', 0];
  for (const found of replacement.matchAll(REFERENCE)) {
    const [text, angled, braced, escaped, numbered, named, bare] = found;
    const group = angled ?? braced ?? escaped ?? bare ?? (numbered === '0' ? numbered : undefined);
    const next = replacement.charAt(found.index + text.length);
    // Java's `\$1` is the text "$1".
    const spelling = text === '\\$' ? '$$' : group && spell(group, next);
    const isMissing = named ? !names.includes(named) : Number(numbered?.[0]) > count || angled || escaped?.length === 1;

    if (spelling) messages.push(`In the replacement, JavaScript takes ${text} as plain text. Write ${spelling}.`);
    else if (isMissing) messages.push(`In the replacement, ${text} names no group of the pattern.`);
    else if (/^\\[ULul]/.test(text))
      messages.push(`In the replacement, ${text} is plain text: JavaScript cannot change case.`);
    respelled += replacement.slice(end, found.index) + (spelling ?? text);
    end = found.index + text.length;
  }

  respelled += replacement.slice(end);
  const fixes = [{ label: 'Rewrite the replacement', config: { [option]: respelled } }];
  if (messages.length > 0) warn([...new Set(messages)].slice(0, 5).join(' '), respelled === replacement ? [] : fixes);
}
