import { isSecretValue, looksChosen, type Standing } from './judge';
import type { NameKind } from './names';
import { literalsOf, type Pretest } from './pretest';
import { type Finding, ruleOfKind } from './rule';
import { ENDS, type Judge, quotedAt, secretAt } from './values';

/** The rest of a command, which a backslash may carry over lines. */
const ARGUMENTS = String.raw`\b(?:[^\n|;&]|\\\r?\n){0,200}?\s`;
const ARGUMENT = String.raw`\s{0,40}(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w.$@]{1,60})\s{0,40},`;
const PORTS = /^(?:[\d.]{7,15}:)?\d{1,5}(?::\d{1,5})?(?:\/\w+)?$/;

/** What leads up to a secret that has no name of its own. `quoted` is for code, where a bare word is a variable. */
const LEADS: { lead: string; kind?: NameKind; quoted?: boolean; standing?: Standing }[] = [
  { lead: String.raw`\b(?:mysql(?:dump|admin|import|sh)?|mariadb(?:-\w{1,10})?)${ARGUMENTS}-p(?=\S)` },
  {
    lead: String.raw`\b(?:sshpass|mongo(?:sh|dump|restore|import|export)?|(?:docker|podman|az|oc|cf|registry) login|cqlsh|cypher-shell)${ARGUMENTS}-p ?`,
  },
  { lead: String.raw`\b(?:redis-cli|redis-benchmark|valkey-cli)${ARGUMENTS}-a ` },
  { lead: String.raw`\b(?:sqlcmd|bcp|mosquitto_[ps]ub|ipmitool)${ARGUMENTS}-P ?` },
  { lead: String.raw`\bldap(?:search|add|modify|delete|whoami|passwd)${ARGUMENTS}-w ` },
  {
    lead: String.raw`\bhtpasswd -\w{0,4}b\w{0,4} (?:\S{0,100}[./]\S{1,100} |\w{1,40} (?=[\w.@-]{1,64} [^\s|>&#]))?[\w.@-]{1,64} `,
  },
  { lead: String.raw`\brabbitmqctl (?:add_user|change_password) \S{1,64} ` },
  {
    lead: String.raw`\b(?:curl|https?|wget)${ARGUMENTS}(?:-[uU] ?|-a |--(?:proxy-)?user[ =]|--auth[ =])["']?[^\s:"']{0,64}:`,
  },
  { lead: String.raw`\s(?:-u|--user) ["']?[\w.@-]{1,64}:`, standing: 'loose' },
  // A user's flag says what `-p` is for.
  {
    lead: String.raw`[ \x60][-/](?:[uUl]|-user(?:name)?)[ :]\S{1,64}(?: \S{1,64}){0,4}? [-/][pP][ :]`,
    standing: 'loose',
  },
  { lead: String.raw` (?:-U|--user) [\w.\\/-]{1,64}%`, standing: 'loose' },
  { lead: String.raw`\b(?<!\.)(?:7z[ar]?|rar|unrar|zip|unzip)${ARGUMENTS}(?:-p(?=\S)|-P )` },
  // After any short flag, both cases and a digit tell a token from a hash, an id or a name.
  { lead: String.raw` -[A-Za-z] (?=["']?(?=\w{0,40}[a-z])(?=\w{0,40}[A-Z])(?=\w{0,40}\d)\w{16})`, kind: 'key' },
  { lead: String.raw`\bPASSWORD FROM '[^'\n]{0,200}' TO `, quoted: true },
  { lead: String.raw`\bopenssl${ARGUMENTS}-k ` },
  { lead: String.raw`\b(?:vault login|(?:nuget push|login|secret set)${ARGUMENTS}(?:-[kbt]|--body)) `, kind: 'key' },
  // Dovecot's and OpenLDAP's mark for a password that is not hashed.
  { lead: String.raw`\{(?:PLAIN|CLEARTEXT)\}` },
  { lead: String.raw`\bssh-keygen${ARGUMENTS}-[NP] ` },
  { lead: String.raw` -pass(?:in|out|word)? pass:` },
  {
    lead: String.raw`\becho (?:-n )?(?=\S{4,200} ?\| ?(?:sudo -S|(?:docker|podman) secret create|[^\n|]{0,100}--password-stdin))`,
  },
  { lead: String.raw`\becho ["']?\w{1,32}:(?=\S{4,200} ?\| ?(?:sudo )?chpasswd)` },
  {
    lead: String.raw`\b(?:echo(?: -n)?|printf(?: ["']?%s["']?)?) (?=\S{8,200} ?\| ?(?:openssl )?base64(?! -[dD]| --decode))`,
    kind: 'secret',
    standing: 'loose',
  },
  // A line of `.pgpass`: host, port, database and user.
  {
    lead: String.raw`:(?:[56]432|\*):(?<=(?:^|[\s"'])[\w.*-]{1,253}:(?:\d{4}|\*):)(?:[A-Za-z_][\w-]{0,62}|\*):(?:[A-Za-z_][\w.@-]{0,62}|\*):`,
  },
  { lead: String.raw`(?:Client|Api|API|Stripe|SDK)\(`, quoted: true, kind: 'key' },
  { lead: String.raw`, pass(?:word)? = ${ARGUMENT} `, quoted: true },
  {
    lead: String.raw`(?:auth(?<![a-z-]auth)(?:_basic)?|Auth|[Bb]asic|Digest\w{0,10})(?:["']?(?: ?(?:=>|[:=]))? ?(?:array)?[([{]| )["'][^"'\n]{0,64}["'], ?(?:Some\()?`,
    quoted: true,
  },
  { lead: String.raw`(?:btoa|64_?encode|USERPWD,) ?\(?b?["'][\w.@-]{0,64}:(?!//)` },
  { lead: String.raw`\bConvertTo-SecureString (?:-String )?`, quoted: true },
  {
    lead: String.raw`\b(?:IDENTIFIED|identified) (?:(?:WITH|with) \S{1,40} )?(?:BY|by) (?!PASSWORD|RANDOM)(?=["'\\]|[\w-]{1,200};)`,
  },
  { lead: String.raw`\b(?:PASSWORD FOR \S{1,100} ?= ?|PASSWORD\()`, quoted: true },
  {
    lead: String.raw`(?:login|authenticate|(?:\ba|A)uth(?:entication)?|[Cc]redentials?|[Aa]uth ?[=:] ?)\((?:${ARGUMENT})\s{0,40}`,
    quoted: true,
  },
  {
    lead: String.raw`\b(?:getConnection|mysqli?_connect|new (?:mysqli|PDO)|create_(?:super)?user)\((?:${ARGUMENT}){2}\s{0,40}`,
    quoted: true,
  },
  {
    lead: String.raw`\b(?:createHmac\(${ARGUMENT}|jwt\.(?:sign|verify|encode|decode)\([^\n]{1,200}?,)\s{0,40}`,
    quoted: true,
  },
];

const leads = LEADS.map(({ lead, ...rest }) => {
  const pattern = new RegExp(lead, 'g');
  return { pattern, literals: literalsOf(pattern), ...rest };
});

/** The passwords in command lines, SQL statements and calls that are known by their position. */
export function* commandSecrets(text: string, mayHold: Pretest): Generator<Finding> {
  for (const { pattern: source, literals, quoted, kind = 'password', standing = 'literal' } of leads) {
    if (!mayHold(literals)) continue;
    const judge: Judge = (value, given) =>
      !PORTS.test(value) && (looksChosen(value) || !value.startsWith('-')) && isSecretValue(value, given, kind);
    const pattern = new RegExp(source);
    while (pattern.test(text)) {
      const from = pattern.lastIndex;
      const span = (!quoted || quotedAt(text, from)) && secretAt(text, from, ENDS.word, standing, judge);
      if (!span) continue;
      yield { ...span, rule: ruleOfKind(kind) };
      pattern.lastIndex = span.to;
    }
  }
}
