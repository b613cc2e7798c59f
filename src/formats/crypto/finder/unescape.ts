/** As in a string of JSON or source code, at any depth of quoting, and in XML. */
const ESCAPE = /\\{1,8}(?:[nrt/]|u00(?:2[bBfF]|3[dD]))|&#(?:1[03]|4[37]|61|x0?[aAdD]|x2[bBfF]|x3[dD]);/g;
/** Long enough for a key, and spelled as a part of an address is. */
const TOKEN = /[\w%+/=.~*@-]{60,}/g;
const PERCENT_ENCODED = /BEGIN(%20|\+|%2520)|[A-Za-z\d]{8}%(25)?(2B|2F|3D|0A)|%20AAAA/i;

/** It keeps its length, so that an error's place is still right. White space means nothing in Base64. */
function readEscape(escape: string): string {
  const [, hex, decimal] = /(?:u00|#x)(\w+)|#(\d+)/.exec(escape) ?? [];
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  const character = escape.endsWith('/') ? '/' : code > 32 ? String.fromCharCode(code) : '';
  // A vertical tab stands for the line break: it ends a comment, but is not counted as a line.
  return (character || '\v').padEnd(escape.length, character ? ' ' : '\v');
}

function readPercents(token: string): string {
  if (!PERCENT_ENCODED.test(token)) return token;
  const decoded = token.replace(/%(?:25)?([\dA-F]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  // A form writes a space as a plus, which elsewhere in PEM is a digit.
  const spaced = decoded.replace(/-----(BEGIN|END)[A-Z\d+]{1,40}-----/g, (line) => line.replaceAll('+', ' '));
  return spaced.replace(/[\r\n]/g, '\v').padEnd(token.length, '\v');
}

/** Takes off the escapes that a key gains on its way through a string, a document or an address. */
export function unescapeKeys(text: string): string {
  return text.replace(ESCAPE, readEscape).replace(TOKEN, readPercents);
}
