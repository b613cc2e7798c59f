import type { ShapeRule } from './rule';

/** Issuers' prefixes with their lengths. Luhn alone passes one number in ten, timestamps and order ids among them. */
const CARD_NUMBERS = [
  /^4(\d{12}|\d{15}|\d{18})$/, // Visa
  /^(5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}$/, // Mastercard
  /^3[47]\d{13}$/, // American Express
  /^3(0[0-5]|[689]\d)(\d{11}|\d{13})$/, // Diners Club
  /^(6011|64[4-9]\d|65\d\d|35[2-8]\d|220[0-4])\d{12}$/, // Discover, JCB, Mir
  /^62(\d{14}|\d{17})$/, // UnionPay
];

/** The countries whose IBANs have each length (ISO 13616). */
const IBAN_COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

const IBAN = Object.entries(IBAN_COUNTRIES)
  .map(([length, codes]) => `(?:${codes.replaceAll(' ', '|')})\\d\\d(?:[ \u00a0]?[A-Z\\d]){${Number(length) - 4}}`)
  .join('|');

/** `logo@2x.png` and `getty@tty1.service` are files. */
const FILE_NAME = /\.(png|jpe?g|gif|webp|avif|svg|css|[cm]?js|json|tsx?|service|socket|patch|tgz)$/i;

const digitsOf = (value: string) => value.replace(/\D/g, '');
const lastFourDigits = (value: string) => value.replace(/\d(?=(?:\D*\d){4})/g, '•');
const lowerCase = (value: string) => value.toLowerCase();
const compactIban = (value: string) => value.replace(/\s/g, '').toUpperCase();

function isCardNumber(value: string): boolean {
  const digits = digitsOf(value);
  if (!CARD_NUMBERS.some((pattern) => pattern.test(digits))) return false;
  const luhnSum = Array.from(digits, Number).reduce((sum, digit, index) => {
    const weighted = (digits.length - index) % 2 === 0 ? digit * 2 : digit;
    return sum + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return luhnSum % 10 === 0;
}

/** ISO 7064, MOD 97-10. */
function isIban(value: string): boolean {
  const compact = compactIban(value);
  const digits = Array.from(compact.slice(4) + compact.slice(0, 4), (character) => parseInt(character, 36));
  return BigInt(digits.join('')) % 97n === 1n;
}

/** Small numbers that head a title, or that a sentence refers to: "3.1.1.6 Scope", "see 3.1.1.6". */
function isSectionNumber(value: string, before: string, after: string): boolean {
  if (!/^[1-9](\.([1-9]|[12]\d)){3}$/.test(value)) return false;
  const isHeading = /(^|\n)[ \t#*]*$/.test(before) && /^\.?[ \t]+[A-Z][a-z]/.test(after);
  return isHeading || /\b(see|clause|chapter|paragraph|appendix|table|figure)\s$/i.test(before);
}

function isHostAddress(value: string, before: string, after: string): boolean {
  const octets = value.split('.').map(Number);
  // The loopback, "any" and mask addresses are the same for everyone.
  const isAnyones = [0, 127, 255].includes(octets[0] ?? 0);
  const isNumbering = /(?:(?:[vV]ersion|[sS]ections?|§|OID|Identifier)\W{1,4}|\b[A-Z][A-Za-z]+\/|[=~>]=)$/.test(before);
  const hasPort = /^:\d/.test(after);
  const isAddress = hasPort || !(isNumbering || isSectionNumber(value, before, after));
  return !isAnyones && isAddress && octets.every((octet) => octet <= 255);
}

const SSN_LABEL = /(?:ssn|social[ _-]?security)\D{0,20}$/i;
const PHONE_LABEL = /(?:phone|\btel|mobile|\bcell|\bfax|\bcall|whatsapp)[^\d\n]{0,16}$/i;
const isSsn = (value: string) => !/^(?:000|666|9)|^...00|0000$/.test(digitsOf(value));

/** Three numbers with spaces are more often a row of a table, which has more of them on either side. */
const standsAlone = (before: string, after: string) =>
  !/\d[ \t.,:-]*$|\S-$/.test(before) && !/^[ \t.,:-]*\d/.test(after);

function isPhoneNumber(value: string, before: string): boolean {
  const { length } = digitsOf(value);
  if (!value.startsWith('+')) return length >= 9 && length <= 14 && PHONE_LABEL.test(before);
  // E.164 allows 15 digits. A number with one point is a coordinate or an amount.
  const isLong = length >= (/^\+\d+$/.test(value) ? 11 : 9) && length <= 15;
  return isLong && !/[\w+/)]$/.test(before) && !/^\+\d+\.\d+$|^\+\d{4}-\d\d-\d\d/.test(value);
}

export const personalRules: ShapeRule[] = [
  {
    type: 'email',
    // Starting at the "@" and looking back is many times as quick as trying at every word.
    pattern:
      /(?:@|%40)(?<=([\p{L}\d_](?:[\p{L}\d_.%+-]|\b'\b){0,63})(?:@|%40))(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,24}/dgu,
    accepts: (value, before) => !FILE_NAME.test(value) && !value.startsWith('git@') && !/:\/\/[^\s/]*:$/.test(before),
    mask: (value) => value.replace(/^(.).*(?:@|%40)(.).*\./u, '$1•••@$2•••.'),
    normalize: (value) => lowerCase(value).replace('%40', '@'),
  },
  {
    type: 'credit-card',
    pattern:
      /\b(?<!\d[.-]|[\da-f]{4}-)[2-6]\d{3}(?:\d{9,15}|(?:[ \u00a0-]\d{4}){3}|[ \u00a0-]\d{6}[ \u00a0-]\d{4,5})\b(?![.-]\d)/g,
    accepts: isCardNumber,
    mask: lastFourDigits,
    normalize: digitsOf,
  },
  {
    type: 'iban',
    pattern: new RegExp(`\\b(?=[A-Z]{2}\\d\\d)(?:${IBAN})\\b`, 'gi'),
    accepts: isIban,
    mask: (value) => `${value.slice(0, 2)}•• •••• ${compactIban(value).slice(-4)}`,
    normalize: compactIban,
  },
  {
    type: 'us-ssn',
    pattern: /\b\d{3}-\d\d-\d{4}\b(?!-\w)/g,
    accepts: (value, before) => isSsn(value) && !/\w-$/.test(before),
    mask: lastFourDigits,
    normalize: digitsOf,
  },
  {
    type: 'us-ssn',
    pattern: /\b\d{3}(?:[ \u00a0]\d\d[ \u00a0]|\d\d)\d{4}\b/g,
    accepts: (value, before, after) =>
      isSsn(value) && (SSN_LABEL.test(before) || (/\s/.test(value) && standsAlone(before, after))),
    mask: lastFourDigits,
    normalize: digitsOf,
  },
  {
    type: 'us-phone',
    // Ten bare digits are far more often an id or a timestamp, and three numbers with spaces are a row of a table.
    pattern:
      /(?:\+1[ .-]?\(?[2-9]\d\d\)?[ .-]?\d{3}[ .-]?|(?:\b1 ?)?\([2-9]\d\d\)[ -]?\d{3}[ .-]?|\b(?:1[.-])?[2-9]\d\d(?:-\d{3}-|\.\d{3}\.| \d{3}-))\d{4}\b(?![.-]\d)/g,
    accepts: (_, before) => !/\d[.-]?$|\w-$/.test(before),
    mask: lastFourDigits,
    normalize: (value) => digitsOf(value).slice(-10),
  },
  {
    type: 'us-phone',
    // No area code ends in 11, and of those that end in 00 only 800 and 900 are dialled.
    pattern: /\b(?![2-7]00|\d11)[2-9]\d\d[ \u00a0][2-9]\d\d[ \u00a0]\d{4}\b/g,
    accepts: (_, before, after) => PHONE_LABEL.test(before) || standsAlone(before, after),
    mask: lastFourDigits,
    normalize: digitsOf,
  },
  {
    type: 'phone',
    pattern:
      /(?:\+[2-9]\d{0,14}|\(0\d{1,4}\)|\b0\d{1,13})(?:[ \u00a0.-]?\(\d{1,4}\) ?\d{1,8}|[ \u00a0./-]\d{1,10}){0,5}\b/g,
    accepts: isPhoneNumber,
    mask: lastFourDigits,
    normalize: digitsOf,
  },
  {
    type: 'ipv4',
    pattern: /\b(?<!\d\.)\d{1,3}\.\d{1,3}\.\d{1,3}\.\d{1,3}\b(?!\.\d)/g,
    accepts: isHostAddress,
    mask: (value) => value.replace(/\.\d+/g, '.•••'),
  },
  {
    type: 'ipv6',
    // Only global, unique local and link-local addresses, since `add::face` is code.
    pattern: /\b(?<![\da-f]{4}:)(?:[23][\da-f]{3}|f[cde][\da-f]{2})(?:::?[\da-f]{1,4}){1,7}\b/gi,
    accepts: (value) => value.split('::').length === (value.split(/:+/).length === 8 ? 1 : 2),
    mask: (value) => `${value.slice(0, 4)}:••••`,
    normalize: lowerCase,
  },
];
