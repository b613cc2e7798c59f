import type { NameKind } from './names';
import { looksRandom } from './randomness';

/**
 * How surely the text is a value: a `literal` is one, a `setting` has a line to itself and so may also be a statement,
 * and what is `loose` may be code or prose.
 */
export type Standing = 'literal' | 'setting' | 'loose';

/** A variable or a template, in the languages of shells, build tools and deployments. */
const REFERENCE =
  /^(?:\\?\$+[({][\w\s{.:#@<]|\{\{|\{%|<%|<\?|#\{\w|%\(\w+\)s|%\{\w+\}|\(\(.*\)\)$|\{[\w.:[\]'" -]*\}$|<[\w\s.:/@'|,-]+>$|%+\w+%+$|%[sdvq]$|@[\w.]+@$|__\w+__$|\$+(?:[A-Z_][A-Z\d_]*|\d|env:\w+)(?:$|[\s/:])|!(?:Ref|Sub|GetAtt|secret|vault|env)\b|(?:op|vault|arn|env|secretref):|ENC[[(])|\$\{[A-Za-z_][\w.]*[}:]|\{\{ ?[.$\w]+.*\}\}/;

/** An earlier redaction, or what a manual puts where the secret goes. */
const BLANK =
  /^\[[\w -]+\]$|^[\W_]*$|^(?:x+|y+|z+)$|^<[a-z.-]+$|^(?:npm:)?[\^~]?\d\d?\.\d\d?\.\d\d?$|^v\d+\.\d+\.\d+(?:-[\d.]+-[\da-f]{12})?(?:\/go\.mod)?$|^\^[[(\\].*\$$|^#optional$|x{8}|\*{4}|•|…|\.\.\.$|^(?:your|insert|enter|replace)(?:[\s_-]|pass|api|secret|token|key)|[\s_-]here$|^(?:null|nil|none|true|false|yes|no|on|off|undefined|empty|string|password|redacted|hidden|masked|filtered|required|optional|enabled|disabled)\W*$/i;

export function isStandIn(value: string): boolean {
  return (
    REFERENCE.test(value) ||
    BLANK.test(value) ||
    (/^\$(?:[A-Za-z_]+|(?:pass|pw|token|secret|key)\w*)$/.test(value) && !looksRandom(value))
  );
}

/** A path or an address says where a secret is. One inside an address is found by itself. */
function isPlace(value: string): boolean {
  const isPath = /^(?:[.~]{0,2}\/[\w.-]+\/|\.{1,2}\/|[A-Z]:\\)/.test(value) && !/^[A-Za-z\d+/]+=*$/.test(value);
  if (
    isPath ||
    /^[a-z][a-z\d+]*:\/\/|^(?:file|classpath):|\]\([#h]|^(?:com|org)\.[a-z]+\.|\.(?:pem|key|crt|txt|json|ya?ml|p12|jks|html?|php)$/.test(
      value,
    )
  ) {
    return true;
  }
  return /^\/[a-z\d]*(?:\/|$)/.test(value) && !looksRandom(value);
}

/** A member, a call, a list, or an operator with what it works on. */
function isExpression(value: string): boolean {
  if (/^0x[\dA-Fa-f]{1,16}(?:,|$)|^[A-Z][a-z]+\{[\da-f]+$/.test(value)) return true;
  if (
    /^(?:new|await|not|yield|lambda|function|async|typeof|if|case|return)\b|^\S+ (?:[=|&?+*<>:%-]+|or|and|if|as) /.test(
      value,
    )
  ) {
    return true;
  }
  // What code has and a drawn value has not, even when it is minified.
  if (/^![01]\b|^[a-z]+\[[a-z][+:-]|^\w\w?\}=|^\/[[^(].*\/[a-z]*;?$|\w\((?:\w+\.[a-z]{4}|[a-z]{4,}[.,)])/.test(value))
    return true;
  if (
    /[a-z]{3}(?:\(\)|::[A-Za-z][a-z]{2}|!\(|\.[a-z]{4}[A-Za-z]*,?$)/.test(value) &&
    /^\(?[A-Za-z_.]+[(:!,]/.test(value)
  )
    return true;
  if (/^[A-Za-z]+(?:Session|Token|Key|Credentials?)$/.test(value)) return true;
  if (/^[a-z]\w+\.(?:[a-z]{4,}\(|\(\*|[\w.]*(?:[Kk]ey|[Tt]oken|[Pp]assword|[Ss]ecret)[;,]?$)/.test(value)) return true;
  const head = /^[!&*@$:([{]{0,2}[A-Za-z_][\w$]*(?:(?:[?!]?\.|::|->)[A-Za-z_$][\w$]*)*/.exec(value)?.[0];
  if (head === undefined) return /^[([{]+(?:$|[\s"')\]}])/.test(value);
  const rest = value.slice(head.length);
  if (rest === '') return /\.|::|->|^[&*$([{]/.test(head) && !looksRandom(head);
  const isApplied = /^[([<](?:$|["'$]|.*[)\]>,{]$|.*\)\.|.*[ (])|^[,:)] /.test(rest) || /^[([{].*[)\]}]$/.test(value);
  return isApplied && !looksRandom(head) && (head.length > 3 || /["' ]|\(\)/.test(rest) || !looksRandom(value));
}

export const TYPE =
  /^(?:str|bytes?|text|char|varchar|bool(?:ean)?|int(?:eger)?|number|any|object|unknown|value|input|data|read|write|\w*Str(?:ing)?)\W*$/i;
const TELLING_WORD = /pass|pwd|^pw|secret|token|key|cred|auth/i;
/** The name of a translated text, which may be in any language. */
const LABEL = /(?:^|[._])(?:label|button|field|notice|error|hint|placeholder|subject|title|lost|get)(?:_|[A-Z])/;
const PROSE =
  /(?:^|\s)(?:the|an?|of|to|for|is|are|be|in|or|and|not|your|you|this|that|with|must|will|de|passwords?|pass)(?:[\s.,:!?]|$)/i;

/** A name that says what it holds, such as `db_password`, where a value might have stood. */
function isSecretsName(value: string): boolean {
  return value.length < 64 && TELLING_WORD.test(value) && !/\d{3}|[A-Z_]{20}/.test(value) && isIdentifier(value);
}

function isIdentifier(value: string): boolean {
  return (
    /^[\w.-]+$/.test(value) &&
    value.split(/[_.-]|(?<=\d)(?=[A-Z])/).every((part) => /^[A-Za-z]*\d{0,2}$/.test(part)) &&
    !/^\d/.test(value) &&
    !looksRandom(value)
  );
}

/** A word with a capital, a number and a mark: the usual answer to a form's rules for passwords. */
export const RULE_BOUND = /^[A-Z][A-Za-z]{3,30}(?:\d{1,6}[!@#$%]{1,2}|[!@#$*]\d{2,6}[!@#$%*])$/;
/** Words and a number, as password managers join them. */
export const PASSPHRASE = /^(?!.*(?:pass|secret|token|key|auth))(?:[A-Za-z][a-z]{2,11}-){3,7}\d{1,4}$/;

/** Letters with digits or marks, in one word: what a person chooses when a form insists. */
export function looksChosen(value: string): boolean {
  if (/\s/.test(value) || !/[A-Za-z]/.test(value)) return false;
  return (
    looksRandom(value) ||
    (/^[^\W\d].*(?:\d|[!@#$%^&*+~]\w)/.test(value) &&
      !(isIdentifier(value) && /[_.-]|\d[A-Z]|^[a-z]+[A-Z]/.test(value)))
  );
}

/** The word for a password in other languages. */
const TRANSLATED =
  /passwort|kennwort|wachtwoord|wagwoord|mot de passe|contraseña|contrasenya|contrasinal|senha|palavra-passe|adgangskode|kodeord|passord|lösenord|salasana|lykilorð|has[łl][oa]|hesl[oa]|gesl[oa]|lozink|jelsz[oó]|parol[aăei]|slaptažod|şifre|kata (?:sandi|laluan)|mật khẩu|парол|лозинк|κωδικ|סיסמ|كلمة|رمز|گذرواژه|पासवर्ड|รหัสผ่าน|密[码碼]|パスワード|비밀번호/iu;

/** A label or a message, which has no digit, and names the thing in its own language. */
const isTranslation = (value: string) => /^[^\d_a-z][^\d_@#$%]*$/.test(value) && TRANSLATED.test(value);

function isPassword(value: string, standing: Standing, name: string): boolean {
  if (value.length < (standing === 'literal' ? 3 : 4) || /^\s|^["']? ?[,+.)] |^["'] ?\+|^\W*password[:=]/i.test(value))
    return false;
  if ((LABEL.test(name) && !looksChosen(value)) || isTranslation(value)) return false;
  if (standing === 'loose')
    return (
      value.length >= 6 &&
      (/^\d+$/.test(value) || looksChosen(value) || PASSPHRASE.test(value)) &&
      !isSecretsName(value)
    );
  if (/\s/.test(value)) {
    // A label or a message is written as a sentence, or has the word itself in it.
    const mayBeProse = standing === 'setting' || /^[A-Z]|\bpass(?:word)?s?\b|\.$/.test(value);
    return !(mayBeProse && PROSE.test(value)) && !/[:：]\s*$|^\d+ bytes$/.test(value);
  }
  // A label in a script without spaces, or a constant that spells its own name.
  if (/^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{P}ー]+$/u.test(value)) return false;
  if (standing === 'literal') return !(isSecretsName(value) && lettersOf(name).endsWith(lettersOf(value)));
  return !TYPE.test(value) && !isSecretsName(value);
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');

function isIssued(value: string, standing: Standing, name: string): boolean {
  // Twilio's ids are called SIDs.
  if (/sid$/i.test(name) && /^[A-Z]{2}(?:[\da-f]{32}|[A-Z]{32})$/.test(value)) return false;
  if (PASSPHRASE.test(value) && !/sess|sid/i.test(name)) return true;
  if (value.length < 8 || /^AWS4-|^(?:[\da-f]{2}:){7}/i.test(value)) return false;
  if (!/\s/.test(value) && looksRandom(value)) return standing !== 'loose' || value.length >= 12;
  if (standing === 'loose') return value.length >= 12 && /\d{3}/.test(value) && looksChosen(value);
  if (isSecretsName(value)) return false;
  if (/^\d{12,}$/.test(value) || (looksChosen(value) && !isIdentifier(value))) return true;
  // People make these up, as they do passwords.
  return /.secret(?:[_-]?key)?$|secret[_-]?key$/i.test(name) && isPassword(value, standing, name);
}

function isKey(value: string, name: string): boolean {
  if (RULE_BOUND.test(value)) return true;
  const isId =
    /^keys?$/i.test(name) &&
    /^\{?[\da-f]{8}-[\da-f]{4}-|^[\w-]+[/:][\w-]+[/:.]/i.test(value) &&
    !/^[A-Za-z\d+/]+=*$/.test(value);
  // WordPress draws its keys from all of ASCII, the space included.
  const isOneWord = !/\s/.test(value) || (value.length === 64 && /^[A-Z_]+$/.test(name));
  return (
    value.length >= (/pass/i.test(name) ? 10 : 16) &&
    isOneWord &&
    !isId &&
    !/^pk_(?:live|test)_|\bsha\d+[-:]/.test(value) &&
    looksRandom(value)
  );
}

/** Whether a value is a secret, given what its name says of it. */
export function isSecretValue(value: string, standing: Standing, kind: NameKind, name = ''): boolean {
  const isSecret =
    kind === 'password'
      ? isPassword(value, standing, name)
      : kind === 'secret'
        ? isIssued(value, standing, name)
        : isKey(value, name);
  return isSecret && !isStandIn(value) && !isPlace(value) && (standing === 'literal' || !isExpression(value));
}
