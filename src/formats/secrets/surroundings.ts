import { wordsOf } from './names';

/** What is `drawn` has both cases, as few hashes and ids do. What is `marked` also has marks that no encoding has. */
export type Shape = 'marked' | 'drawn' | 'hex' | 'phrase';

/** How far before a value a word still speaks of it. */
const NEAR = 80;

const SECRET_WORD = String.raw`pass(?:word|wd|phrase)?s?|pwd|secrets?|tokens?|credentials?|auth|authenticate|authorization|bearer|login|(?:api|access|license|subscription|private|your|encryption) ?keys?|encrypt`;
const OTHER_WORD = String.raw`[gu]?u?ids?|sid|hash(?:es|ed)?|sha|md|digest|checksum|commit|rev|revision|etag|nonce|integrity|public|pub|fingerprint|thumbprint|signature|version|trace|span|cursor|hex|unhexlify|fromhex|base|decode|bytes|integer|address|challenge|decrypt|accessor`;
const LAST_WORD = new RegExp(String.raw`^.*\b(?:((?<!page |next )(?:${SECRET_WORD}))|${OTHER_WORD})\b`);
const ANY_HINT = /pass|pwd|secret|token|cred|auth|bearer|login|key|crypt/i;

/** The last word that tells of a secret, or `''` if a later one tells of a hash or an id. */
function tellingWord(text: string): string | undefined {
  const match = LAST_WORD.exec(wordsOf(text));
  return match ? (match[1] ?? '') : undefined;
}

/** The function whose arguments are open at the end of this text, with the dot before it. */
export function calleeOf(before: string): string | undefined {
  for (let at = before.length - 1, depth = 0; at >= 0; at--) {
    const character = before.charAt(at);
    if (')]}'.includes(character)) depth++;
    else if ('([{'.includes(character) && depth-- === 0) {
      return character === '(' ? /\.?[\w$]+(?= ?$)/.exec(before.slice(Math.max(0, at - 60), at))?.[0] : undefined;
    }
  }
  return undefined;
}

/** What makes a client, which is where a program is given its key. */
const MAKES_CLIENT =
  /^[A-Z][a-z]|^\.?(?:[Cc]reate|[Cc]onnect|[Ii]nit(?:ialize)?|[Cc]onfigure|setup|new|builder)$|^\.New|[Cc]lient$/;
const COMPARES = /^\.?(?:assert|expect|equal|to[BEHC]|isEqual)/i;
const TAKES_IDS = /^\.?(?:parse|must|get|find|delete|path|string|error|format|concat|byte)|(?:error|exception)$/i;

const LABEL = /(\b(?:for|user) )?([\w-]+)["'\]*`]{0,3} ?(?:=>|:=|=|: |(?<=["']):) ?(?:\\?["'`])?$/;
/** Such a label leaves it to the words before it. */
const VAGUE = /^(?:defaults?|example|result|expected|provided|given|used|received|is|to)$/i;
/** `password: Hash::make("…")` */
const WRAPPED = /(?:password|passwd)["']? ?(?:=>|:=|[:=]) ?[\w.:[\]( ]{1,60}\(.$/i;
const AFTER_USER = /(?:user(?:name)?>?|admin|root|@[\w.-]{3,60})(?:["'],? (?:[+-] )?.|:| \[?)$/i;
const COMMENT = /^.[,;)]{0,2} {1,8}(?:\/\*[^*]*|\/\/.*|# .*|(?:as|is) (?:the|your)(?: \w+){1,2})/;
const TIME = /\d\d:\d\d/;

/** The value is a string, and an argument of a call. */
function isSecretArgument(
  shape: Shape,
  callee: string,
  word: string | undefined,
  isFirst: boolean,
  after: string,
): boolean {
  if (COMPARES.test(callee)) {
    // The expected value often comes first.
    const compared = tellingWord(/^.,.*/.exec(after)?.[0] ?? '') ?? word;
    return shape === 'phrase' ? compared?.startsWith('pass') === true : Boolean(compared);
  }
  if (shape === 'phrase' || TAKES_IDS.test(callee) || /^., .base64/.test(after)) return false;
  // A record's id comes first among its fields.
  if (shape === 'hex' && isFirst && /^.,/.test(after) && !/client|api|sign/i.test(callee)) return false;
  return MAKES_CLIENT.test(callee) ? tellingWord(callee) !== '' : shape === 'drawn' && word !== '';
}

/** Whether the text around a value that has no telling name says that it is a secret, and no hash or id. */
export function isSecretHere(shape: Shape, before: string, after: string): boolean {
  // Java keeps secrets in arrays, which can be wiped, and a login is encoded by hand for a header.
  if (after.startsWith('".toCharArray') || (shape !== 'hex' && /^["']? ?\| ?(?:base64|sha\d*sum)/.test(after)))
    return true;

  const isString = /["'`“]$/.test(before) && /^\\?["'`”]/.test(after);
  const isArgument = isString && /[(,]\s*(?:[+-]\s*)?[bu@]?["'`]$/.test(before);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const lead = (isArgument && !/\w/.test(line) ? before : line).replace(/\s+/g, ' ').slice(-NEAR);
  const isLogin =
    shape !== 'hex' &&
    AFTER_USER.test(lead) &&
    (isArgument || (!/[:=] ?.$/.test(isString ? lead : '') && !TIME.test(line)));
  if (isLogin || (isArgument && WRAPPED.test(lead))) return true;
  if (shape !== 'marked' && !isString && !ANY_HINT.test(lead)) return false;

  const [, preposition, label] = LABEL.exec(lead) ?? [];
  if (label !== undefined && !preposition && !VAGUE.test(label)) return shape === 'marked' && tellingWord(label) !== '';
  const word = tellingWord((isString && COMMENT.exec(after)?.[0]) || '') ?? tellingWord(lead);
  if (shape === 'marked') return word === undefined ? isString || !TIME.test(line) : word !== '';
  if (word && (shape === 'phrase' ? /^(?:pass|pwd|cred|login)/.test(word) : shape === 'drawn' || isString)) return true;

  // Pieces of one long text.
  if (/[\w+/]{40}.,\s*.$/.test(before) && /^.,\s*["'][\w+/]{8}|^.\s*\)/.test(after) && !/\w/.test(line)) return false;
  const callee = isArgument ? calleeOf(before) : undefined;
  if (callee !== undefined) return isSecretArgument(shape, callee, word, /\(\s*.$/.test(before), after);
  return shape === 'drawn' && word === undefined && isString && /\breturn .$/.test(lead);
}
