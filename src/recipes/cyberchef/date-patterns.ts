import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

/** Moment's tokens, each with Toolroll's symbols. Those that are spelled alike stand alone. */
const SYMBOLS = new Map(
  `YYYY=yyyy YY=yy Y=y GGGG=YYYY GG=YY Q M MM MMM MMMM W=w WW=ww D=d DD=dd Do=do DDD=D DDDD=DDD ddd=EEE dddd=EEEE E=e
  H HH h hh m mm s ss A=a a=P Z=xxx ZZ=xx z zz=z X=t x=tt`
    .split(/\s+/)
    .map((entry) => [entry.replace(/=.*/, ''), entry.replace(/.*=/, '')]),
);

/** Text in brackets, an escaped character, a token, or any other character. */
const PART = /\[([^[\]]*)\]|\\(.)|(LTS?|DDDo|[MDdwWQ]o|([YyGgQMWwDdEeHhkmsSAaZzXxNLl])\4*)|(.)/gs;

/** Respells a format of Moment, which CyberChef uses, as a pattern of Unicode date symbols. */
export function toDatePattern(format: string, label: string): string {
  let [pattern, plain] = ['', ''];
  const quoted = () => (/[a-z%]/i.test(plain) ? `'${plain.replaceAll("'", "''")}'` : plain.replaceAll("'", "''"));

  for (const [, bracketed, escaped, token, , other] of format.matchAll(PART)) {
    if (token === undefined) {
      plain += bracketed ?? escaped ?? other ?? '';
      continue;
    }
    const symbol = /^S{1,9}$/.test(token) ? token : SYMBOLS.get(token);
    const runsTogether = plain === '' && symbol !== undefined && pattern.endsWith(symbol.charAt(0));
    if (symbol === undefined || runsTogether)
      throw new OperationError(`${quote(token)} in "${label}" is not supported.`);
    pattern += quoted() + symbol;
    plain = '';
  }
  return pattern + quoted();
}
