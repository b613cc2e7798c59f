import type { Piece } from '~/engine/rewrite';

// A scanner for XML that is known to be well formed. It builds no tree, so checking a large file takes little memory.

const TOKEN =
  /[^<]+|<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(?:[^>"'[]+|"[^"]*"|'[^']*'|\[(?:<!--[^]*?-->|<\?[^]*?\?>|"[^"]*"|'[^']*'|[^\]])*\])*>|</gy;
const BLANK = /^[ \t\r\n\ufeff]*$/;
const PRESERVES = /\sxml:space\s*=\s*["']preserve/;

const opens = (token: string) => /^<[^!?/]/.test(token) && !token.endsWith('/>');

/** A mark at the start of each element in which space is content, since it has text or says so. */
function markProse(xml: string): Uint8Array {
  const marks = new Uint8Array(xml.length);
  const open: number[] = [];
  for (const { 0: token, index } of xml.matchAll(TOKEN)) {
    if (token.startsWith('</')) open.pop();
    else if (opens(token)) {
      open.push(index);
      if (PRESERVES.test(token)) marks[index] = 1;
    } else if (token.startsWith('<') ? token.startsWith('<![') : !BLANK.test(token)) marks[open.at(-1) ?? -1] = 1;
  }
  return marks;
}

const plainTag = (tag: string) =>
  tag.replace(/("[^"]*"|'[^']*')|[ \t\r\n]+(\/?>)?/g, (_, value?: string, end?: string) => value ?? end ?? ' ');

/** Tags, text and other markup as they are written, without the space that only lays out elements. */
export function* readXml(xml: string, keepsComments: boolean): Iterable<Piece> {
  const marks = markProse(xml);
  const prose: boolean[] = [];
  let text = '';
  let isEmpty = false;

  for (const { 0: token, index: offset } of xml.matchAll(TOKEN)) {
    if (!token.startsWith('<')) text += token;
    else if (!keepsComments && token.startsWith('<!--')) isEmpty = false;
    else {
      const closes = token.startsWith('</');
      const isAllItHolds = closes && isEmpty && keepsComments;
      if (text !== '' && (prose.at(-1) || isAllItHolds || !BLANK.test(text)))
        yield { text, offset: offset - text.length };
      yield { text: /^<[!?]/.test(token) || !/\s/.test(token) ? token : plainTag(token), offset };
      text = '';
      isEmpty = opens(token);
      if (closes) prose.pop();
      if (isEmpty) prose.push(prose.at(-1) === true || marks[offset] === 1);
    }
  }
}
