/**
 * What a name says of its value. A `password` may be any text. A `secret` is issued by a program, so it is seldom a
 * word. A `key` may as well be a lookup key or a digest, and is a secret only if it looks random.
 */
export type NameKind = 'password' | 'secret' | 'key';

/** Each is matched against the end of a name's words, which are in lower case and joined by spaces. */
const KINDS: [NameKind | undefined, RegExp][] = [
  [
    undefined,
    /\b(?:(?:public|pub|publishable|site|host|primary|foreign|partition|sort|cache|idempotency|routing|row|object|web ?socket|gpg|recv|lookup) ?keys?|(?:page|next|continuation|cancell?ation|sync|public key|pagination) ?token|(?:no|low|high|band|sub|ask|by|(?:en)?com|sur|tres|over|under|render|depth|first|second|multi) ?pass|(?:mon|don|tur|val|hoc|hot)key|oldpwd|(?:allow|with|include) credentials|(?:has|is|use|show|hide|forgot|allow|empty|enable|ask|existing) (?:password|secret|token))$|^(?:proxy|fastcgi|uwsgi|scgi|grpc|memcached) pass$/,
  ],
  [
    'password',
    /(?:pass ?(?:word|wd|phrase|code)|pwd|\b(?:db|admin|user|root|store|key|src|dest|require|ssh|smtp|mail|ftp|sql|mysql|redis|bind|dn)?(?:pass|pw|psw|pswd|pasw|pword)|\b(?:psk|passwort|kennwort|contrasena|senha|masterauth|auth user info|mnemonic|seed phrase|pre ?shared ?key))$/,
  ],
  [
    'secret',
    /(?:secret|token|credential|authorization|(?:api|access|secret|private|priv|account|signing|encryption|master|auth|app|application|client|consumer|license|subscription|session|shared|admin|service|functions) ?key|sess(?:ion)? ?id|\b(?:auth|authentication|bearer|jwt|cookie|session|sess|sid|csrf|xsrf|otp|totp|pat|sig|signature|assertion|code verifier|saml response|(?:auth|authorization|access|recovery|backup) code))$/,
  ],
  [
    'key',
    /(?:key|salt|access key id|\b(?:keys|passwords|secrets|tokens|credentials|creds|pepper|hmac|seed|webhook|dsn|license|login|api|oauth|sk|ak|sas))$/,
  ],
];

/** Words that follow the telling one without changing what is named: `SECRET_KEY_BASE`, `token_prod`, `password2`. */
const QUALIFIERS =
  /(?: (?:\d+|v|b|base|value|val|data|string|str|text|plain|plaintext|raw|hex|enc|encoded|encrypted|hash|confirm|confirmation|again|repeat|new|old|current|previous|secondary|default|prod|production|dev|development|staging|test|live|local|sandbox))+$/;

/** A telling word further up, as in `TOKEN_GITHUB`, unless the last one names something about the secret. */
const TELLING_INSIDE = /\b(?:password|passwd|secret|token|api ?key) /;
const ABOUT =
  /\b(?:ids?|uid|uuid|guid|name|type|file|path|dir|ur[il]|endpoint|ref|arn|address|version|digest|checksum|sha|fingerprint|pattern|regexp?|chars|format|at|time|date)$/;

const LONGEST_NAME = 80;

/** `X-Api-Key`, `apiKey` and `API_KEY` are all "api key". */
export function wordsOf(name: string): string {
  const words = name.slice(-LONGEST_NAME).match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return words.join(' ').toLowerCase();
}

/** The last word decides: `token_type` and `password_file` name no secret. */
export function kindOfName(name: string): NameKind | undefined {
  // In capitals a word is often joined to PASS. In lower case that is a package, such as minipass.
  const words = wordsOf(name.replace(/(?<=[A-Z])PASS$/, '_$&')).replace(QUALIFIERS, '');
  const [kind] = KINDS.find(([, pattern]) => pattern.test(words)) ?? [
    TELLING_INSIDE.test(words) && !ABOUT.test(words) ? 'key' : undefined,
  ];
  return kind;
}

/** Whether a header, parameter, cookie or field of this name holds a secret, whatever its value looks like. */
export function isSecretName(name: string): boolean {
  const kind = kindOfName(name);
  return kind === 'password' || kind === 'secret';
}
