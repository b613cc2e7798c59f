import type { Candidates } from './candidates';
import { Columns, hasPeers } from './columns';
import { oddsOfDrawn } from './randomness';
import { type Finding, placed } from './rule';
import { type Setting, settingOf } from './setting';
import { type Token, tokenOf } from './tokens';
import { matchAt } from './values';

/** A longer token with nothing said of it is data. */
const LONGEST_UNSPOKEN = 100;
/** Whoever has an address with a token this long can mostly open it. */
const SHORTEST_IN_PATH = 32;
/** Below these odds a token may be a name with initials in it, such as `AzureADB2COAuth2`. */
const SURELY_DRAWN = 7;

/** The commonest tokens of a log, which need no closer look. */
const NAMED_ID = /(?<=(?:[iI][dD]|[hH]ash|ignature)(?:": ?"|=))[\w+/-]+(?![\w+/!@#%^*-])/y;
const ENDS_PASSWORD = /(?<!\*)(?![\w!@#$%*{])/y;

/** The end of an earlier piece of Base64, and the line break or the joining of strings after it. */
const PIECE_BEFORE =
  /(?:^|[\s"']|\\n)([\w+/]{24,})(?:["'] ?[+\\]?|\\n["']? ?\+?| ?\\)?(?: |\r?\n|\\+r\\+n|\\+n)[\s+#*>]*[bu]?["']?$/;
const PIECE_AFTER = /^(?:\\n)?["']?[ +\\]*\r?\n[\s+]*["']?[\w+/]{40}|^ [\w+/]{60}/;
const OPENS_DATA =
  /(?:(?:CERTIFICATE|PUBLIC KEY)-----(?:\s|\\n)*|(?:\.\.\.|<data>)\s*|h1:|base64,|b64decode\(\s*b?["'])$/;

/** Encoded data, or a line of it. */
function isData({ before, after }: Setting): boolean {
  const piece = PIECE_BEFORE.exec(before.slice(-120))?.[1] ?? '';
  return oddsOfDrawn(piece) > SURELY_DRAWN || OPENS_DATA.test(before.slice(-60)) || PIECE_AFTER.test(after);
}

/** No hash or id has marks, but minified code, encoded lines on a map and a mail's Message-ID have. */
function isPassword(word: string, { line, rest }: Setting): boolean {
  // The rule for addresses knows where the host starts.
  if (/:\/\/[^\s/]*$/.test(line.slice(-80)) && word.includes('@')) return false;
  const isInCode = /[^\s"',]{40}$/.test(line.slice(-40)) || /^[^\s"',]{30}/.test(rest);
  return /(?:^|[\s"'`:,=([<>“/&|;])$/.test(line) && !isInCode && !(line.endsWith('<') && /@[a-z\d.-]+$/.test(word));
}

/** The names of containers, models and packages are joined words too. */
function isPassphrase({ line, rest, label, named, adjacent, near, isLog, isSpokenOf }: Setting): boolean {
  const standsAlone = /(?:^|[\s"'`“:[=<>(,])$/.test(line) && /^(?:$|[\s"'`”\]),;@<>\\]|\.(?:\s|$))/.test(rest);
  if (!standsAlone || isLog || adjacent === 'id' || (label !== '' && !named)) return false;
  return isSpokenOf || near === 'login';
}

function isDrawnSecret(text: string, token: Token, setting: Setting): boolean {
  const { affix, isInPath, from, to } = token;
  const { line, near, adjacent, label, isSpokenOf } = setting;
  if (adjacent === 'id' || matchAt(/(?:sha\d+|md5)-/iy, text, from) || isData(setting)) return false;
  if (adjacent === 'secret') return true;
  // A word in front names the kind of an id, as in `cus_…`, or of a key.
  if (affix.length > 4 || /^[a-z]{3}_/.test(affix)) {
    return /^(?:sk|pat|api|ak)[_-]/i.test(affix) || (near === 'secret' && !hasPeers(text, token, 2));
  }
  const mayBeName = !/["'=:] ?$/.test(line) && near === undefined && oddsOfDrawn(text.slice(from, to)) < SURELY_DRAWN;
  const isDoubtful = mayBeName || (isInPath && to - from < SHORTEST_IN_PATH) || to - from > LONGEST_UNSPOKEN;
  return (isSpokenOf || !isDoubtful) && !hasPeers(text, token, near === 'secret' ? 4 : 2, label);
}

/** A pinned revision, a Windows GUID or a URN. */
const OPENS_ID = /(?:[^/]\/[\w.-]+@|\{|urn:\w+:)$/;
const DATA_FIELD = /": ?\\*"$/;

function isHexSecret(text: string, token: Token, setting: Setting): boolean {
  const { line, rest, near, adjacent, label, named, isLog, isSpokenOf, isArgument, wide } = setting;
  // The user's place in an address holds a key, if it holds no name.
  if (line.endsWith('://') && /^[:@]/.test(rest)) return true;
  if (adjacent === 'id' || OPENS_ID.test(line.slice(-40)) || /^["']: /.test(rest)) return false;
  // In data every field has its name, and a bare "key" is a row's.
  if (label !== '' && DATA_FIELD.test(line.slice(-12)) && (!named || /^key$/i.test(label))) return false;
  const isForAccount = near === 'login' && (isArgument || named === 'login');
  const isUnexplained = () => near === undefined && label === '' && (isArgument || wide().includes('login'));
  const isTold =
    token.isInPath || token.affix !== '' || isLog
      ? adjacent === 'secret' || (near === 'secret' && isArgument)
      : isSpokenOf || isForAccount || isUnexplained();
  return isTold && !hasPeers(text, token, near === 'secret' ? 3 : 1);
}

/** What follows a file's name, a part of a host's name or a function's, or stands among bytes that are no text. */
const ENDS_NAME = /^\.[a-z]\w{1,6}\b|^\((?!<|\w+:\d)|^\ufffd/;

function isPresumed(text: string, token: Token): boolean {
  const setting = settingOf(text, token);
  if (ENDS_NAME.test(setting.rest) || setting.line.endsWith('\ufffd')) return false;
  switch (token.shape) {
    case 'marked':
      return isPassword(text.slice(token.from, token.to), setting);
    case 'phrase':
      return !token.isInPath && isPassphrase(setting);
    case 'drawn':
      return isDrawnSecret(text, token, setting);
    case 'hex':
      return isHexSecret(text, token, setting);
  }
}

/**
 * Tokens that nothing shows to be a hash or an id. One of both cases goes unless its place explains it. Hex and UUIDs
 * are what hashes and ids look like, so they must also be an argument, or have talk of secrets or accounts around them.
 */
export function* presumedSecrets(text: string, { runs, passwords }: Candidates): Generator<Finding> {
  const columns = new Columns(text);
  let end = 0;
  for (const run of runs) {
    if (run.to <= end || columns.continues(run) || matchAt(NAMED_ID, text, run.from)) continue;
    const token = tokenOf(text, run);
    if (!token) continue;
    end = token.to;
    if (isPresumed(text, token)) yield { rule: placed.random, from: token.from, to: token.to };
    else columns.add(run);
  }
  for (const span of passwords) {
    const token: Token = { ...span, shape: 'marked', affix: '', isInPath: false };
    if (matchAt(ENDS_PASSWORD, text, span.to) && isPresumed(text, token)) yield { ...span, rule: placed.random };
  }
}
