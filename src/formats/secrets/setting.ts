import { type Clue, cluesIn } from './clues';
import { calleeOf } from './surroundings';
import type { Token } from './tokens';

/** How far words speak of a token: right in front of it, on its own line, and from the lines around it. */
const ADJACENT = 28;
const NEAR = 100;
const AROUND = 300;

/** What the text around a token says of it. */
export interface Setting {
  before: string;
  after: string;
  /** The token's own line, on either side of it. */
  line: string;
  rest: string;
  isLog: boolean;
  isArgument: boolean;
  /** The name that it is the value of, or `''`. */
  label: string;
  /** The clue in that name, in the words right in front, and the nearest on the line. */
  named: Clue | undefined;
  adjacent: Clue | undefined;
  near: Clue | undefined;
  wide: () => Clue[];
  /** There is talk of a secret on its line or, outside a log, on the lines around. */
  isSpokenOf: boolean;
}

const LABEL =
  /(?<![\w.-])([A-Za-z_][\w.-]*)\\*["'\]*`]{0,3} {0,20}(?:(?:=>|:=|={1,3}|:(?!\w)|>(?<=<[\w:.-]+>)) {0,20}|:\r?\n *(?:- )?)(?:\\*["'`])?<?$/;
/** Such a label leaves it to the words around it. */
const VAGUE =
  /(?:^|[._-])(?:defaults?|example|value|val|name|text|description|result|expected|want|provided|given|used|received|is|to|eg|format)$/i;
/** A key's public members in JWK and DKIM, a file with its digest, and a link in a drawing. */
const NAMES_DATA = /^(?:[xynepr]|x5[ct]|kid|p256dh|source|target|list|v)$|\.(?:js|css|png|svg|html|json)$/i;
const TIME = /\d\d:\d\d:\d\d|^\d{6} \d{6}|^\d{10}\.\d|\d{4}-\d\d-\d\d/;

/** The last clue that is more than a mention of an account. */
const lastOf = (clues: Clue[]) => clues.findLast((clue) => clue !== 'login') ?? clues[0];

const LOOKS_UP =
  /^\.?(?:get|find|fetch|retrieve|delete|remove|describe|load)(?!.*(?:client|instance|connect|service|driver))/i;
const COMPARES = /^\.?(?:assert|expect)/i;
const FOLLOWS_ARGUMENT = /,\s*[bu@]?.$/;
const FOLLOWS_ID_NAME = /\(\s*["'][\w-]*id["'], .$/i;

/** The clues right in front of an argument and nearest to it. */
function cluesOfCall(callee: string, lead: string, rest: string): Pick<Setting, 'adjacent' | 'near'> {
  // The expected value often comes first.
  const compared = COMPARES.test(callee) ? cluesIn(rest).at(-1) : undefined;
  if (compared) return { adjacent: compared, near: compared };

  const clues = cluesIn(lead);
  if (FOLLOWS_ARGUMENT.test(lead) && !FOLLOWS_ID_NAME.test(lead)) {
    // An id among the arguments before it is an account's, which its secret follows.
    return { adjacent: cluesIn(callee).at(-1), near: lastOf(clues.map((clue) => (clue === 'id' ? 'login' : clue))) };
  }
  const isLookup = LOOKS_UP.test(callee) && !cluesIn(callee).includes('secret');
  return { adjacent: isLookup ? 'id' : cluesIn(lead.slice(-ADJACENT)).at(-1), near: lastOf(clues) };
}

function cluesOfLine(lead: string, isLog: boolean): Pick<Setting, 'adjacent' | 'near'> {
  // A manual's `<user id>` stands for another value.
  const words = lead.slice(-ADJACENT).replace(/<[^<>]*>/g, '');
  const adjacent = cluesIn(words).at(-1);
  // A log speaks of tokens and logins all the time, beside the ids of who has them.
  const isPassing =
    isLog &&
    adjacent === 'secret' &&
    !cluesIn(/(?:[A-Za-z]+[^A-Za-z]+)?[A-Za-z]+[^A-Za-z]*$/.exec(words)?.[0] ?? '').includes('secret');
  return { adjacent: isPassing ? undefined : adjacent, near: lastOf(cluesIn(lead)) };
}

export function settingOf(text: string, { from, to, affix }: Token): Setting {
  const before = text.slice(Math.max(0, from - AROUND), from);
  const after = text.slice(to, to + NEAR);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const rest = /.*/.exec(after)?.[0] ?? '';
  const isLog = TIME.test(line);

  const given = LABEL.exec(before.slice(-NEAR))?.[1] ?? '';
  const label = VAGUE.test(given) ? '' : given;
  const named = NAMES_DATA.test(label) ? 'id' : cluesIn(label).at(-1);

  const isArgument = /[(,]\s*[bu@]?["'`]$/.test(before.slice(-NEAR));
  const callee = isArgument ? calleeOf(before) : undefined;
  const clues =
    callee === undefined
      ? cluesOfLine(line.slice(-NEAR), isLog)
      : cluesOfCall(callee, before.replace(/\s+/g, ' ').slice(-NEAR), rest);
  const own = named ?? cluesIn(affix).at(-1);
  const adjacent = own ?? clues.adjacent;
  const near = own ?? clues.near ?? lastOf(cluesIn(rest).reverse());

  const wide = () => cluesIn(`${before} ${after}`);
  const isSpokenOf = near === 'secret' || (!isLog && wide().includes('secret'));
  return { before, after, line, rest, isLog, isArgument, label, named, adjacent, near, wide, isSpokenOf };
}
