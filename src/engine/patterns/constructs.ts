import { escapeRegex } from './escape';

/** Syntax of another engine, which JavaScript refuses or reads as something else. */
export interface Construct {
  /** Sticky. */
  syntax: RegExp;
  /** What it is where it comes from, as it stands after "is". */
  meaning: string;
  /** JavaScript's way to say it, if there is one. */
  spell?: (found: RegExpExecArray, flags: string) => string | undefined;
  /** Flags under which JavaScript has this syntax too. */
  unless?: RegExp;
  /** The forms of it that RE2 has. */
  inRe2?: RegExp;
}

const { raw } = String;

function construct(syntax: RegExp, meaning: string, spell?: string | Construct['spell'], unless?: RegExp): Construct {
  return { syntax, meaning, spell: typeof spell === 'string' ? () => spell : spell, unless };
}

const shared = (one: Construct, inRe2 = /^/): Construct => ({ ...one, inRe2 });

const POSIX = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    ascii: raw`\x00-\x7f`,
    blank: raw` \t`,
    cntrl: raw`\x00-\x1f\x7f`,
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: raw`!-\/:-@\[-\x60\{-~`,
    space: raw` \t-\r`,
    upper: 'A-Z',
    word: raw`\w`,
    xdigit: '0-9A-Fa-f',
  }),
);

function codePoint(digits = '', radix = 16): string {
  const hex = parseInt(digits, radix).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
}

function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u').unicode;
  } catch {
    return false;
  }
}

/** Other engines name a script alone, or after "Is", and negate with a caret. */
function property([, letter, caret, braced, single]: RegExpExecArray): string | undefined {
  const given = braced ?? single ?? '';
  const name = given.replace(/^Is(?=[A-Z])/, '').replace('L&', 'LC');
  const found = [given, name, `Script=${name}`].find((one) => compiles(`\\p{${one}}`));
  return found && `\\${(letter === 'P') === (caret === '^') ? 'p' : 'P'}{${found}}`;
}

function javaClass(name = ''): string | undefined {
  return POSIX.get(name.toLowerCase());
}

const UNICODE = /[uv]/;
const LINE_BREAKS = raw`\n-\r\x85\u2028\u2029`;
const WORD_START = raw`\b(?=\w)`;
const WORD_END = raw`\b(?<=\w)`;
const JAVA_CLASS = /\\p\{(Alnum|Blank|Cntrl|Digit|Graph|Print|Punct|Space|XDigit)\}/y;
const HORIZONTAL = 'horizontal white space in PCRE and Java, and a hex digit in Ruby';
const quoted = (escape: (text: string) => string) =>
  shared(construct(/\\Q(.*?)(?:\\E|$)/sy, 'literal text in PCRE, Java and Go', ([, text = '']) => escape(text)));

const ANYWHERE = [
  shared(
    construct(/\\([pP])(?:\{(\^)?([\w&= -]{1,60})\}|([A-Z]))/y, 'a Unicode property', property),
    /^\\[pP](?:[CLMNPSZ]|\{\^?(?!Is|In[A-Z]|Emoji|Alpha|Upper|Lower|White|Ext)[A-Z]\w*\})$/,
  ),
  construct(/\\u\{[\da-fA-F]{1,6}\}/y, 'a code point', ([text]) => text),
  shared(
    construct(/\\(?:x\{|N\{U\+)([\da-fA-F]{1,6})\}/y, 'a code point in PCRE, Java and Go', ([, hex]) => codePoint(hex)),
    /^\\x/,
  ),
  construct(/\\x([\da-fA-F])(?![\da-fA-F])/y, 'a character code in PCRE and Ruby', ([, hex]) => codePoint(hex)),
  construct(/\\U([\da-fA-F]{8})/y, 'a code point in Python', ([, hex]) => codePoint(hex)),
  construct(/\\o\{([0-7]{1,7})\}/y, 'an octal code in PCRE', ([, octal]) => codePoint(octal, 8)),
  construct(/\\0([1-3][0-7]{2})/y, 'an octal code in Java', ([, octal]) => codePoint(octal, 8)),
  construct(/\\N\{[A-Za-z][\w -]{0,90}\}/y, 'a character by its name in Python, Perl and Java'),
  shared(construct(/\\a/y, 'the bell character in most engines', raw`\x07`)),
  construct(/\\e/y, 'the escape character in PCRE, Java, .NET and Ruby', raw`\x1b`),
  construct(/\\[CM]-./y, 'a control or meta character in Ruby'),
];

/** A letter that JavaScript gives no meaning to. It comes after every rule that knows better. */
const ANY_LETTER = construct(
  /\\(?![bBdDfnrsStvwW]|c[A-Za-z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<|q\{)[A-Za-z]/y,
  'an escape of another engine',
);

export const INSIDE_CLASS: readonly Construct[] = [
  shared(construct(/\[:([a-z]{4,6}):\]/y, 'a POSIX class', ([, name = '']) => POSIX.get(name))),
  shared(construct(/\[:\^[a-z]{4,6}:\]/y, 'a negated POSIX class in PCRE, Go and Ruby')),
  construct(/\[([=.])[^\]]{1,20}\1\]/y, 'a POSIX equivalence class or collating element'),
  construct(/&&(?!\])/y, 'the intersection of classes in Java and Ruby', undefined, /v/),
  construct(JAVA_CLASS, 'a POSIX class in Java and Ruby', ([, name]) => javaClass(name)),
  construct(/\\h/y, HORIZONTAL, raw`\t\p{Zs}`),
  quoted((text) => escapeRegex(text).replaceAll('-', '\\-')),
  shared(construct(/[\ud800-\udbff][\udc00-\udfff]/y, 'one character in other engines', ([text]) => text, UNICODE)),
  ...ANYWHERE,
  ANY_LETTER,
];

const MEMBERS = raw`(?:\\.|[^[\]\\&]){0,200}?`;
const nested = (source: string) => new RegExp(source.replaceAll('…', MEMBERS), 'y');

export const OUTSIDE_CLASS: readonly Construct[] = [
  shared(
    construct(/\\A/y, 'the start of the text in most engines', (_, flags) =>
      flags.includes('m') ? '(?<!.|\\s)' : '^',
    ),
  ),
  shared(
    construct(/\\z/y, 'the end of the text in most engines', (_, flags) => (flags.includes('m') ? '(?!.|\\s)' : '$')),
  ),
  construct(/\\Z/y, 'the end of the text or, except in Python, the place before its last newline', (_, flags) =>
    flags.includes('m') ? raw`(?=\n?(?!.|\s))` : raw`(?=\n?$)`,
  ),
  construct(/\\G/y, 'the end of the last match in PCRE, Java, .NET and Ruby, for which the y flag is nearest'),
  construct(/\\K/y, 'a new start for the match in PCRE and Ruby, for which a lookbehind (?<=…) is nearest'),
  construct(/\\X/y, 'a whole grapheme in PCRE, Java and Ruby'),
  construct(/\\R/y, 'any line break in PCRE, Java and Ruby', raw`(?:\r\n|[${LINE_BREAKS}])`),
  construct(/\\V/y, 'anything but a line break in PCRE and Java', `[^${LINE_BREAKS}]`),
  construct(/\\N(?!\{[A-Za-z])/y, 'anything but a newline in PCRE', raw`[^\n]`),
  construct(/\\h/y, HORIZONTAL, raw`[\t\p{Zs}]`),
  construct(/\\H/y, 'the opposite of \\h in PCRE, Java and Ruby', raw`[^\t\p{Zs}]`),
  construct(/\\<(?=[\w[(.]|\\w)|\[\[:<:\]\]|\\m/y, 'the start of a word in grep, sed or PostgreSQL', WORD_START),
  construct(/(?<!["'/])\\>|\[\[:>:\]\]|\\M(?!-)/y, 'the end of a word in grep, sed or PostgreSQL', WORD_END),
  construct(/\\y/y, 'a word boundary in PostgreSQL', raw`\b`),
  construct(/\\[bB]\{[a-z-]{1,10}\}/y, 'a kind of boundary in Perl, Java and Rust'),
  construct(/\\g(?:(\d+)|\{(\d+)\})/y, 'a backreference in PCRE', ([, bare, braced]) => `(?:\\${bare ?? braced})`),
  construct(
    /(?:\\[gk]\{|\\k'|\(\?P=)([A-Za-z_]\w*)[}')]/y,
    'a backreference by name in Python, PCRE, .NET or Ruby',
    ([, name]) => `\\k<${name}>`,
  ),
  construct(/\\k<(\d+)>/y, 'a backreference in .NET and Ruby', ([, number]) => `(?:\\${number})`),
  construct(/\\g\{?-\d+\}?|\\k<-\d+>/y, 'a relative backreference in PCRE or Ruby'),
  construct(/\\g[<']\w+[>']|\(\?(?:R|[+-]?\d+|(?:&|P>)\w+)\)/y, 'a recursive call of a group in PCRE or Ruby'),
  construct(JAVA_CLASS, 'a POSIX class in Java and Ruby', ([, name]) => `[${javaClass(name)}]`),
  quoted(escapeRegex),

  shared(
    construct(/\(\?(?:P<(\w+)>|'(\w+)')/y, 'a named group in Python, Go, PCRE or .NET', ([, a, b]) => `(?<${a ?? b}>`),
    /P/,
  ),
  construct(/\(\?#[^()]*\)/y, 'a comment in most engines', ''),
  construct(/\(\?>/y, 'an atomic group in most engines'),
  construct(/\(\?\|/y, 'a branch reset in PCRE'),
  construct(/\(\?\(/y, 'a conditional in PCRE, Python, .NET and Ruby'),
  construct(/\(\?~/y, 'an absence group in Ruby'),
  construct(/\(\?[<']\w*-\w+[>']/y, 'a balancing group in .NET'),
  construct(/\(\*[A-Za-z_]+[:)]/y, 'a control verb in PCRE'),
  ...(compiles('(?i:a)') ? [] : [shared(construct(/\(\?[ims-]+:/y, 'a group with its own flags in most engines'))]),
  shared(
    construct(/\(\?[a-zA-Z^-]+\)|\(\?[ims-]*[^\W\dims_][a-zA-Z-]*:/y, 'a change of flags in most engines'),
    /^\(\?[imsU-]+[:)]/,
  ),
  construct(/(?:[*+?]|\{\d+,?\d*\})\+/y, 'a possessive quantifier in PCRE, Java, Python and Ruby'),
  construct(/\{,(\d+)\}/y, 'a count from zero in Python, Ruby, Perl and grep', ([, most]) => `{0,${most}}`),

  // A backslash makes these literal in JavaScript, so they count only where a literal is unlikely.
  construct(/(?<=[\].]|\\[ws)])\\\{(\d+,?\d*)\\\}/y, 'a count in basic grep and sed', ([, count]) => `{${count}}`),
  construct(/(?<=[^\\]\])\\\+(?![[\d*+?{]|\\d)/y, 'one or more in basic grep and sed', '+'),
  construct(/(?<=[A-Za-z]{2})\\\|(?=[A-Za-z]{2})/y, 'a choice in basic grep and sed', '|'),

  construct(/\[:([a-z]{4,6}):\]/y, 'a POSIX class', ([, name = '']) =>
    POSIX.has(name) ? `[${POSIX.get(name)}]` : undefined,
  ),
  shared(
    construct(/\[\[:\^([a-z]{4,6}):\]\]/y, 'a negated POSIX class in PCRE, Go and Ruby', ([, name = '']) =>
      POSIX.has(name) ? `[^${POSIX.get(name)}]` : undefined,
    ),
  ),
  construct(
    nested(raw`\[(…)&&\[(…)\]\]`),
    'an intersection in Java and Ruby',
    ([, a, b]) => `(?:(?=[${b}])[${a}])`,
    /v/,
  ),
  construct(
    nested(raw`\[(?=[^-])(…)-\[(?!:)(…)\]\]`),
    'a subtraction in .NET',
    ([, a, b]) => `(?:(?![${b}])[${a}])`,
    /v/,
  ),
  construct(
    nested(raw`\[(…)\[(?![:=.\]])(…)\](…)\]`),
    'a union of classes in Java and Ruby',
    ([, a, b = '', c]) => (b.startsWith('^') ? undefined : `[${a}${b}${c}]`),
    /v/,
  ),
  shared(
    construct(/[\ud800-\udbff][\udc00-\udfff](?=[*+?{])/y, 'one character in other engines', ([text]) => text, UNICODE),
  ),
  ...ANYWHERE,
  ANY_LETTER,
];
