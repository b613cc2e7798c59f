import { displayOf } from './flow';
import { type Token, tokensOf, VOID } from './tokens';

/** An element of one of these kinds ends where the next of its kind starts. */
const ENDS_UNSAID = /^(li|p|dt|dd|tr|td|th|option)$/;
/** Unclosed tags add up, and with them the size of the result. */
const DEEPEST_INDENT = 40;

/** Indents lines, and starts one for each block. No tag or word changes, so tags need not pair up. */
export function indentHtml(html: string, indent: string): string {
  const open: string[] = [];
  const counts = new Map<string, number>();
  const count = (name: string, change: number) => counts.set(name, (counts.get(name) ?? 0) + change);
  const isBlock = ({ name }: Token) => name !== 'br' && displayOf(name, false) === 'block';
  function close(name: string): void {
    if (!counts.get(name)) return;
    for (const closed of open.splice(open.lastIndexOf(name))) count(closed, -1);
  }

  let result = '';
  /** The space that was read and is not yet written. */
  let gap = '';
  let previous: Token | undefined;
  function write(text: string, startsLine: boolean): void {
    const breaks = Math.min(2, gap.split('\n').length - 1) || (startsLine ? 1 : 0);
    if (result !== '')
      result += breaks > 0 ? '\n'.repeat(breaks) + indent.repeat(Math.min(open.length, DEEPEST_INDENT)) : gap;
    result += text;
    gap = '';
  }

  for (const token of tokensOf(html)) {
    const { kind, name, text } = token;
    const followsBlock = previous?.kind === 'close' && isBlock(previous);
    if (kind === 'text') {
      for (const [run, space] of text.matchAll(/([\t\n\f\r ]+)|[^\t\n\f\r ]+/g)) {
        if (space) gap += space;
        else write(run, false);
      }
      if (text.trim() === '') continue;
    } else if (kind === 'open') {
      if (open.at(-1) === name && ENDS_UNSAID.test(name)) close(name);
      write(text, isBlock(token) || followsBlock || open.at(-1) === 'head');
      if (!VOID.has(name) && !text.endsWith('/>')) {
        open.push(name);
        count(name, 1);
      }
    } else {
      if (kind === 'close') close(name);
      write(text, kind === 'close' && previous?.kind !== 'body' && (followsBlock || name === 'head'));
    }
    previous = token;
  }
  return previous?.kind === 'body' ? result : `${result}\n`;
}
