import { looksChosen, TYPE } from './judge';
import type { Span } from './rule';
import { accepted, ENDS, type Judge, matchAt, onlyIf, quotedAt, secretAt, secretOnLine, type Site } from './values';

/** The end of a quoted or indexed name, a declared type, and the operator. */
const ASSIGNMENT =
  /(?:\\{0,7}["'`]|&quot;|%22|\*\*|\p{Cc}\[\d{0,2}m)?\]?(?:\??: ?&?[A-Za-z][\w<>[\]?| ]{0,24}(?= = )| (?:string|As String)(?= =)|\[\d{0,4}\])?([ \t]{0,40}(?:={1,3}>?|!==?|[:?]=|:|\|\||\?\?|<-|%3D|(?<=%22)%3A|\\u003d)(?:\*\*(?= ))?[ \t]{0,40}|:)/iuy;
/** A value that is alone on an indented line below its name. */
const ON_NEXT_LINE =
  /\r?\n[ \t]{1,80}(?=(?:"[^"\n]{1,300}"[,;}]*|'[^'\n]{1,300}'[,;]?|[\w+/][^\s:(]{7,300})\r?(?:\n|$))/y;
/** A value may start with what would make `=` another operator. */
const TIGHT = /(=)(?=[=>][^\s"'=]{0,40}\d)/y;
/** In CSS: `.icon-key:before{…}`. */
const PSEUDO_CLASS =
  /:?(?:before|after|hover|focus|active|checked|disabled|visited|empty|not|has|is|nth|first|last|placeholder)(?:-[a-z-]{1,20})?(?: ?\{|[,(:>+~ ] ?[.:#[\d]|,\r?\n)/y;
const STARTS_LINE =
  /^[\s>+]*(?:[#;/*-]+ *|\$ )*(?:(?:export|set|ENV|ARG|db|database|admin|root|user|wi-?fi|default|new|temporary) +|Environment=)?["']?$/i;
const SCHEME =
  /(\\{0,7}["'`])?(?:Bearer|Basic|Token|Bot|Api-?Key|Key|SSWS|OAuth|Negotiate|NTLM|Splunk|DPoP|JWT)(?: |%20)(?!\w+=["\w])/iy;

/** `name=value`, `name: value` and their kin, in data, settings, addresses and code. */
export function assigned(site: Site): Span | undefined {
  const { text, name, at, before, judge } = site;
  const [whole, operator = ''] = matchAt(TIGHT, text, at) ?? matchAt(ASSIGNMENT, text, at) ?? [];
  if (whole === undefined) return undefined;
  const from = at + whole.length + (matchAt(ON_NEXT_LINE, text, at + whole.length)?.[0].length ?? 0);

  if (operator === ':' && matchAt(PSEUDO_CLASS, text, from)) return undefined;
  if (whole.endsWith(' ') && matchAt(/#(?:\s|[a-z]+\s)/y, text, from)) return undefined;
  if (before.endsWith('${') && operator === ':') {
    return text[from] === '?'
      ? undefined
      : secretAt(text, from + Number(text[from] === '-'), ENDS.braces, 'literal', judge);
  }
  const scheme = /auth|token/i.test(name) && matchAt(SCHEME, text, from)?.[0];
  if (scheme) return secretAt(text, from + scheme.length, ENDS.token, 'setting', judge);
  // The quote ends a string that the name is in: `"password=" + password`.
  if (whole === operator && /^["'](?:\s*[+,.)]\s|\)|\s*$)/.test(text.slice(from, from + 4).split('\n')[0] ?? ''))
    return undefined;

  const quoted = quotedAt(text, from);
  if (quoted) {
    const isChoice =
      / \? ["']$/.test(before) || (/[=!]=/.test(operator) && !looksChosen(text.slice(quoted.from, quoted.from + 12)));
    return isChoice ? undefined : accepted(text, quoted, 'literal', judge);
  }
  if (/[|?]|[=!]=|<-|=>/.test(operator)) return undefined;
  if (operator.startsWith('%')) return secretAt(text, from, ENDS.encoded, 'literal', judge);
  if (/^(?:=|\\u003d)$/.test(operator) && /(?:[?&]|[\w/]#|&amp;|\\u0026)$/.test(before)) {
    return secretAt(text, from, ENDS.query, 'literal', judge);
  }
  if (operator === '=' && /=[^=]*; ?$/.test(before) && !/cookie/i.test(before)) {
    const braced = text[from] === '{' && secretAt(text, from + 1, ENDS.braces, 'setting', judge);
    return braced || secretAt(text, from, ENDS.connection, 'literal', judge);
  }
  const isInString = whole === operator && /["']$/.test(before);
  // "PASS:" is a test's result.
  if (STARTS_LINE.test(before) && !isInString && name + operator !== 'PASS: ') return onItsLine(site, from, operator);
  const isVariable = /^[A-Z\d_]+$|^-/.test(name) && operator === '=';
  if (isVariable && isInString) return secretAt(text, from, ENDS.string, 'literal', judge);
  return secretAt(
    text,
    from,
    ENDS.word,
    operator !== '=' ? 'loose' : isVariable ? 'literal' : 'setting',
    unlessArgument(before, judge),
  );
}

/** In `connect(user=name, password=word)` a word is a variable. */
function unlessArgument(before: string, judge: Judge): Judge {
  return /(?:\( ?|, )$/.test(before) ? (value) => judge(value, 'loose') : judge;
}

/** A statement or an entry of a list in code ends with a mark, and a form or a log goes on with its next field. */
const ENDS_FIELD = /[,;{(]$|^[a-z_]+\)+$|[&;][a-z_]{2,}=|^\S+ +[\w.-]+=/i;

function onItsLine(site: Site, from: number, operator: string): Span | undefined {
  const { text, name, kind, before, judge } = site;
  const token =
    kind !== 'password' &&
    secretAt(
      text,
      from,
      /\s/,
      'setting',
      onlyIf(judge, (value) => looksChosen(value) && !ENDS_FIELD.test(value)),
    );
  if (token) return token;
  if (operator === '=' && /^[A-Z][A-Z\d_]*$|^--/.test(name)) {
    const asVariable: Judge = (value) => judge(value, /[,)]$/.test(value) ? 'setting' : 'literal');
    return (
      secretAt(text, from, ENDS.variable, 'literal', asVariable) ?? secretAt(text, from, ENDS.word, 'loose', judge)
    );
  }
  const isData = onlyIf(judge, (value) => !ENDS_FIELD.test(value) && !(/[#*/]/.test(before) && /\s/.test(value)));
  const isCode = /^(?:self|this)\./.test(name) || matchAt(/[\w.]{1,80}\s{1,80}[)}]/y, text, from) !== null;
  const standing = isCode || operator === ':' ? 'loose' : 'setting';
  // `password: secret` in YAML is a value, where `password = secret` in a program is a variable.
  const isPlain = (value: string) =>
    !isCode && /^(?:: +|=)$/.test(operator) && /^(?!0x)[\w-]{4,}$/.test(value) && !TYPE.test(value);
  const line = secretOnLine(text, from, before.length, standing, (value, given) =>
    isData(value, isPlain(value) ? 'literal' : given),
  );
  if (line) return line;
  const word = secretAt(text, from, ENDS.word, operator === '=' ? 'setting' : 'loose', judge);
  return word && (text[word.to] !== ',' || looksChosen(text.slice(word.from, Math.min(word.to, word.from + 40))))
    ? word
    : undefined;
}
