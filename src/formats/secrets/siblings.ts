import type { Span } from './rule';
import { accepted, ENDS, type Judge, matchAt, quotedAt, secretAt, secretOnLine } from './values';

const LOOKED_BACK = 600;

/** What makes the next word a field's name: `name: `, `"Key": "`, `<name>`, `ParameterKey=` or `variable "`. */
const NAMING =
  /(?:name|key|\bid|\btype|variable|header|title|label|field)(?:\\{0,7}["'])?(?: {0,20}[:=] {0,20}|>| )(?:\\{0,7}["'])?[\w/:]{0,40}\/?$/i;
/** The field with the value, before the record ends or another is named. */
const VALUE_AFTER =
  /(?:(?![{}]|\/>|\n[ \t]*- |\n\r?\n|[\s,"<](?:name|(?:Parameter)?key)\\*["']?[ \t]*[:=>])[^]){0,200}?(?:[\s,"'<]|--)(?:Parameter|secure|android:)?(?:value|default|content|secret-string)(?:\\{0,7}["'])?( {0,20}[:=] {0,20}|>| (?<=--\S+ ))/iy;
const VALUE_BEFORE = /(?:[{<][^{}<>]{0,100}?|- )\bvalue(?:\\{0,7}["'])? ?[:=] ?(?=(?:[^\n{}<]|\n(?![ \t]*- ))*$)/i;
/** `<entry key="password">…</entry>`, and a property list's `<key>…</key><string>…</string>`. */
const CONTENT = /["']>(?=[^<\s])|<\/key>\s{0,80}<string>/y;
const SCHEME = /\\{0,7}["']?(?:Bearer|Basic|Token) /iy;

/** The value for a name that is itself the value of a field, as in `{"name": "TOKEN", "value": "…"}`. */
export function siblingOf(text: string, name: Span, judge: Judge): Span | undefined {
  if (!/["'\\<\s,]/.test(text.charAt(name.to)) || !NAMING.test(text.slice(Math.max(0, name.from - 60), name.from))) {
    return undefined;
  }
  const content = matchAt(CONTENT, text, name.to)?.[0];
  if (content) return secretAt(text, name.to + content.length, ENDS.element, 'literal', judge);

  const start = name.to + (matchAt(/" \{/y, text, name.to)?.[0].length ?? 0);
  const [lead, operator = ''] = matchAt(VALUE_AFTER, text, start) ?? [];
  if (lead !== undefined) {
    const from = start + lead.length;
    const scheme = matchAt(SCHEME, text, from)?.[0];
    if (scheme) return secretAt(text, from + scheme.length, ENDS.token, 'setting', judge);
    if (operator === '>') return secretAt(text, from, ENDS.element, 'literal', judge);
    const indent = /\n([ \t]*)\w+: +$/.exec(lead)?.[1];
    const isData: Judge = (value, standing) => judge(value, /[,;]$/.test(value) ? 'loose' : standing);
    if (indent !== undefined) return secretOnLine(text, from, indent.length, 'setting', isData);
    return secretAt(text, from, ENDS.word, operator.includes(':') ? 'loose' : 'setting', judge);
  }

  const offset = Math.max(0, name.from - LOOKED_BACK);
  const near = text.slice(offset, name.from);
  const opening = Math.max(0, near.lastIndexOf('{'), near.lastIndexOf('<'), near.lastIndexOf('- '));
  const earlier = VALUE_BEFORE.exec(near.slice(opening));
  if (!earlier) return undefined;
  const from = offset + opening + earlier.index + earlier[0].length;
  const span =
    accepted(text, quotedAt(text, from), 'literal', judge) ??
    secretAt(text.slice(0, name.from), from, ENDS.line, 'setting', judge);
  return span && span.to < name.from ? span : undefined;
}
