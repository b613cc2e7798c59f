type Rule = [pattern: RegExp, replacement: string | ((match: string, ...groups: string[]) => string)];

const pad = (value: number | string, width = 2) => String(value).padStart(width, '0');

/** What programs print around a date. */
const WRAPPERS: Rule[] = [
  [/^((author|commit)?date|modify|access|change|birth|expires|last-modified|not ?(before|after)) ?[:=] ?/i, ''],
  [/^(?:ISODate|(?:new )?Date|Timestamp)\((["'].*["'])\)[,;]?$|^(?:timestamp(?:tz)?|date) ('.*')$/i, '$1$2'],
  [/^["'[](.*)["'\]],?$/, '$1'],
  [/^(?:msg=)?audit\(([\d.]+):\d+\):?$/, '$1'],
];

const SPELLINGS: Rule[] = [
  // Python's repr.
  [
    /^(?:datetime\.)?date(?:time)?\((\d+(?:, ?\d+){2,6})(, ?tzinfo=(?:datetime\.)?(?:timezone\.utc|UTC))?\)$/,
    (_, numbers = '', utc) => {
      const [year = '', month, day, hour = 0, minute = 0, second = 0, micros = 0] = numbers.split(/, ?/);
      return `${pad(year, 4)}-${month}-${day} ${hour}:${pad(minute)}:${pad(second)}.${pad(micros, 6)}${utc ? 'Z' : ''}`;
    },
  ],
  // X.509's UTCTime, whose years run from 1950: RFC 5280 section 4.1.2.5.1.
  [/^(\d\d)(\d{10}Z)$/, (_, year, rest) => `${Number(year) < 50 ? 20 : 19}${year}${rest}`],
  // WMI counts its offset in minutes.
  [
    /^(\d{14}\.\d{6}[+-])(\d{3})$/,
    (_, time, minutes) => `${time}${pad(Math.floor(Number(minutes) / 60))}${pad(Number(minutes) % 60)}`,
  ],
  // PDF: ISO 32000 section 7.9.4.
  [/^D:(\d{8})(\d{2,6})(?:(Z)(?:00'00'?)?|([+-]\d\d)'?(\d\d)?'?)?$/, '$1T$2$3$4$5'],
  // LDAP and ASN.1, then the stamps in file names.
  [/^((?:1[6-9]|2\d|99)\d\d[01]\d[0-3]\d)(\d{6}(?:[.,]\d+)?(?:Z| ?[+-](?:0\d|1[0-4])(?:00|30|45))|\d{4}Z)$/, '$1T$2'],
  [/^((?:19|20)\d\d[01]\d[0-3]\d)[-_ ]([0-2]\d[0-5]\d(?:[0-5]\d)?Z?)$/, '$1T$2'],
  [/^(\d{4}-\d\d-\d\d)[-_T ](\d\d)-(\d\d)-(\d\d)(?=(?:[-.]\d{3,9})?Z?$)/, '$1T$2:$3:$4'],
  [/(?<=T\d\d:\d\d:\d\d)-(?=\d{3}Z$)/, '.'],
  // EXIF.
  [/^(\d{4}):(\d\d):(\d\d)(?= |$)/, '$1-$2-$3'],
  // Kubernetes' klog, Android's logcat, and MySQL before 5.7.
  [/^(?:[IWEF](\d\d)(\d\d)|(\d\d)-(\d\d))(?= \d\d:\d\d:\d\d\.\d)/, '--$1$3-$2$4'],
  [/^(\d\d)(\d\d)(\d\d)(?= \d\d?:\d\d:\d\d$)/, '20$1-$2-$3'],
  // Kibana, Gin and Finnish.
  [/(?<=\d) (?:@|klo|-(?= \d\d:\d\d:\d\d$)) (?=\d)/, ' '],
  // Oracle, Db2 and macOS part a time with points, and SQL Server its milliseconds with a colon.
  [
    /(?<=\d{4}-\d\d-\d\d)[-_T](\d\d)\.(\d\d)\.(?=\d\d)|(?<=[-./]\d\d(?:\d\d)?,?|\bat) (\d\d?)\.(\d\d)\.(?=\d\d\b)/,
    ' $1$3:$2$4:',
  ],
  [/(?<= \d\d?:\d\d:\d\d):(?=\d{3}(?!\d))/, '.'],
  // Chinese, Japanese and Korean.
  [/^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일] ?(?:\(.\)|.曜日|星期.|周.|.요일)? ?/, '$1-$2-$3 '],
  [/^(\d{4}) ?[年년] ?(\d\d?) ?[月월]$/, '$1-$2-1'],
  [/^(\d{4})\. (\d\d?)\. (\d\d?)\.?(?= |$)/, '$1-$2-$3'],
  [
    /(\d\d?)[時时点시] ?(?:(\d\d?)[分분] ?(?:(\d\d?)[秒초])?)?/,
    (_, hour, minute = '0', second = '0') => `${hour}:${pad(minute)}:${pad(second)} `,
  ],
  [/ ?(?:上午|午前|오전|\bAM) ?(\d\d?:[\d:.]+)/, ' $1 AM'],
  [/ ?(?:下午|午後|오후|\bPM) ?(\d\d?:[\d:.]+)/, ' $1 PM'],
  [/(?<=^\d{4}-\d\d?-\d\d?) +(GMT[+-][\d:]+|[A-Z]{3,4}) (\d\d?:[\d:]+(?: [AP]M)?)$/, ' $2 $1'],
  // Rails gives both the abbreviation and the offset.
  [/(?<=:[\d.]+) [A-Z]{3,4}(?= [+-](?:0\d|1[0-4]):?(?:00|30|45)$)/, ''],
  // A day with a zone, as XML Schema writes it.
  [/^(\d{4}-\d\d-\d\d)(Z|[+-]\d\d:\d\d| (?:UTC|GMT)(?: ?[+-][\d:]+)?)$/, '$1T00:00$2'],
  [/(?<!12(?::00)? )\bnoon\b|\b12(?::00)? noon\b/i, '12:00'],
  [/\bmidnight\b/i, '00:00'],
];

function apply(rules: Rule[], input: string): string {
  let text = input;
  for (const [pattern, replacement] of rules) {
    // `replace` has one overload for each kind of replacement, and none for their union.
    text = typeof replacement === 'string' ? text.replace(pattern, replacement) : text.replace(pattern, replacement);
  }
  return text.replace(/ +/g, ' ').trim();
}

/** Rewrites the spellings that particular programs have into the general ones. */
export function respell(input: string): string {
  // Windows and Intl put direction marks between the parts.
  const plain = input
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replaceAll('−', '-');
  return apply(SPELLINGS, apply(WRAPPERS, plain));
}
