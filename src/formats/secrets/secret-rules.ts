import { HIDDEN, type Rule } from './rule';

const hide = () => HIDDEN;

/** Not inside a word, though it may follow `\n` in a JSON string or `%3D` in an address. */
const startsWord = (before: string) => !/[A-Za-z\d]$/.test(before) || /(\\[nrt]|%[\dA-F]{2})$/.test(before);

/** A token that its issuer marks with a prefix, of which four characters may be shown. */
function token(type: string, pattern: RegExp, isLikely: (value: string) => boolean = () => true): Rule {
  return {
    type,
    pattern,
    accepts: (value, before) => startsWord(before) && !/x{12}$/i.test(value) && isLikely(value),
    mask: (value) => value.slice(0, 4) + HIDDEN,
  };
}

/** What stands where a secret would be: a variable, a template, or an earlier redaction. */
function isStandIn(value: string): boolean {
  return /^(\$[({A-Za-z_]|\{|<.*>$|%[\w(].*[%s]$|%s$|\[[A-Z\d_]+\]|[*x•.]+$|(null|nil|none|true|false|undefined|string|password)\W*$)/i.test(
    value,
  );
}

/** A member, a call, a constant, a path or an address. */
function isExpression(value: string): boolean {
  return /^[A-Za-z_]\w*(\??\.|::|->)[A-Za-z_]{2}[\w.?]*\)*$|^[\w.]*[([<]|^0x[\dA-F]{1,8}$|^(\.{0,2}\/[a-z]+\/|https?:)/.test(
    value,
  );
}

/** Code assigns names and words to `token`. A generated secret mixes letters with digits. */
function looksGenerated(value: string): boolean {
  const isName = /^[a-z]+\d*([A-Z][a-z]{2,}\d*|_[a-z]+\d*)+$|^[A-Z]+(_[A-Z\d]+)+$/.test(value);
  return /\d/.test(value) && /[A-Za-z]/.test(value) && !isName && !isExpression(value) && !isStandIn(value);
}

/** In a query, a connection string or an `.env` file even a plain word is the password, unless it names one. */
function isBarePassword(value: string, before: string): boolean {
  if (!/\w=$/.test(before)) return looksGenerated(value);
  return !isExpression(value) && !isStandIn(value) && !/^[a-z_]{0,30}(pass|pw)[a-z_]{0,30}\)*:?$|\)$/i.test(value);
}

const ASSIGNED = String.raw`\\?["']?[ \t]{0,8}(?::=|=>|[:=])[ \t]{0,8}`;
const SECRET_NAME = String.raw`(?:secret|token|sess(?:ion)?(?:[_-]?id)?(?==)|(?:api|access|secret|private|account|signing|encryption)[_-]?key)`;
const PASSWORD_NAME = String.raw`(?:pass(?:word|wd|phrase)|[_;]pwd|_pass)`;
const QUOTED_VALUES = [
  String.raw`"((?:[^"\\\n]|\\.){4,200})(?=")`,
  String.raw`'((?:[^'\\\n]|\\.){4,200})(?=')`,
  // JSON inside a JSON string.
  String.raw`\\"([^"\\\n]{4,200})(?=\\")`,
];
const BARE_VALUE = String.raw`[^\s"'\x60,;&\\]`;

/** Where two rules find the same place, the earlier one names it. */
export const secretRules: Rule[] = [
  {
    type: 'private-key-block',
    // A block with no END line, as in a cut log, runs for as long as its Base64 does.
    pattern:
      /-----BEGIN [A-Z\d ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:(?:(?!-----)[^]){32,50000}-----END [A-Z\d ]{1,40}-----|(?:(?:\s|\\[rn]){1,20}[A-Za-z\d+/=]{16,}){1,1000})/g,
    accepts: (value) => /[A-Za-z\d+/]{32}/.test(value),
    mask: hide,
  },
  token('aws-access-key-id', /(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}(?![A-Za-z\d])/g),
  token('github-token', /gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{22,}/g),
  token('gitlab-token', /gl(?:pat|dt|rt|ptt)-[\w-]{20,}(?:\.[a-z\d]{2}\.[a-z\d]{9})?/g),
  token('slack-token', /(?:xox[abeoprs]|xapp)-\d[A-Za-z\d-]{9,}/g),
  token('slack-webhook', /https:\/\/hooks\.slack\.com\/(?:services|workflows|triggers)\/[\w/]{20,}/g),
  token('discord-webhook', /https:\/\/discord(?:app)?\.com\/api\/webhooks\/\d{10,20}\/[\w-]{40,}/g),
  token('anthropic-api-key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{20,}/g),
  token('openai-api-key', /sk-(?:(?:proj|svcacct|admin)-[\w-]{20,}|[A-Za-z\d]{20,})/g),
  token('stripe-key', /[sr]k_(?:live|test)_[A-Za-z\d]{10,}|whsec_[A-Za-z\d+/]{24,}/g),
  token('google-api-key', /AIza[\w-]{35,}/g),
  token('google-oauth-secret', /GOCSPX-[\w-]{28,}|ya29\.[\w.-]{30,}/g),
  token('npm-token', /npm_[A-Za-z\d]{36,}/g),
  token('pypi-token', /pypi-AgE[\w-]{50,}/g),
  token('hugging-face-token', /hf_[A-Za-z]{34,}/g),
  token('sendgrid-key', /SG\.[\w-]{22}\.[\w-]{43,}/g),
  token('shopify-token', /shp(?:at|ca|pa|ss)_[\da-f]{32,}/g),
  token('digitalocean-token', /do[opr]_v1_[\da-f]{64,}/g),
  token('age-secret-key', /AGE-SECRET-KEY-1[A-Z\d]{58,}/g),
  // The rest is optional so that a long run without dots is passed over once, not once for each "eyJ" in it.
  token('jwt', /ey[JA][\w-]{8,}(?:={0,2}\.[\w-]*){0,4}(?<!\.)/g, (value) => /\.ey[JA]|\..*\./.test(value)),
  {
    type: 'aws-secret-access-key',
    pattern: new RegExp(String.raw`secret_?access_?key${ASSIGNED}\\?["']?([A-Za-z\d+/]{40,})`, 'dgi'),
    mask: hide,
  },
  {
    type: 'url-password',
    pattern: /:\/\/[^\s:/@"']{0,100}:([^\s/"']{1,200})(?=@[\w[])/dg,
    accepts: (value) => !isStandIn(value),
    mask: hide,
  },
  {
    type: 'authorization',
    pattern: /(?:[Bb]earer|[Aa]uthorization\W{1,6}(?:Basic|[Tt]oken)) ([\w.~+/-]{7,}[\w~+/-]=*)/dg,
    accepts: (value) => /\d|[a-z][A-Z].*[a-z][A-Z]|=$/.test(value) && !isStandIn(value),
    mask: hide,
  },
  {
    type: 'password',
    pattern: new RegExp(`${PASSWORD_NAME}${ASSIGNED}(?:${QUOTED_VALUES.join('|')})`, 'dgi'),
    // A label or a message has the word itself in it: "Enter your password".
    accepts: (value) => !isStandIn(value) && !/^[\s,+)]|\spassword\b|^password\s|^\W*password[:=]/i.test(value),
    mask: hide,
  },
  {
    type: 'password',
    // In an `.env` or Compose file the value runs to the end of its line, whatever marks it holds.
    pattern: /(?:PASS(?:WORD|WD|PHRASE)|_PASS|_PWD)(?:=|: )([^\s"'\x60\\]{4,200})(?=[ \t]{0,8}(?:[\r\n]|$)| #)/dg,
    accepts: (value, before) =>
      /(^|\n)[ \t-]*(export )?[A-Z\d_]+(=|: )$/.test(before) &&
      !isStandIn(value) &&
      !/^(0x|\w+\.\w+[.([])|[,;]$/.test(value),
    mask: hide,
  },
  {
    type: 'password',
    pattern: /<(?:\w{1,20}:)?password>([^<\n]{4,200})(?=<\/)/dgi,
    accepts: (value) => !isStandIn(value),
    mask: hide,
  },
  {
    type: 'password',
    // Help text has a word or a name after the flag, and `docker run -u` has two numbers.
    pattern: /(?:--password| -u ["']?[\w.@-]{1,64}(?=:)| --user ["']?[\w.@-]{1,64}(?=:))[ :]["']?([^\s"'\\]{4,200})/dg,
    accepts: (value) => looksGenerated(value) && !/^[-/]/.test(value),
    mask: hide,
  },
  {
    type: 'password',
    pattern: new RegExp(`${PASSWORD_NAME}${ASSIGNED}(?![=>])(${BARE_VALUE}{4,})`, 'dgi'),
    accepts: isBarePassword,
    mask: hide,
  },
  {
    type: 'assigned-secret',
    pattern: new RegExp(String.raw`${SECRET_NAME}${ASSIGNED}\\?["']?(${BARE_VALUE}{12,})`, 'dgi'),
    accepts: looksGenerated,
    mask: hide,
  },
];
