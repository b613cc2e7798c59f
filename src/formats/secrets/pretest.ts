/** Shorter literals are in most texts. */
const SHORTEST = 3;
/** In a shorter text, running every pattern costs less than clearing the table. */
const SHORTEST_TEXT = 1 << 14;

/** One atom of a pattern's source: an escape, a class, a group's opening or a character. */
const ATOM = /\\[pP]\{[^}]*\}|\\u....|\\.|\[(?:\\.|[^\]])*\]|\((?:\?(?::|<?[=!]))?|./sy;
const QUANTIFIER = /(?:[?*+]|\{\d+(?:,\d*)?\})\??/y;
const LITERAL = /^(?:\\[^A-Za-z\d]|[^\\[().|^$])$/;

const shortestOf = (literals: string[]) => Math.min(...literals.map(({ length }) => length));

/** Texts of which every match of the pattern holds one. The empty text is among them if nothing is sure. */
export function literalsOf({ source, ignoreCase }: RegExp): string[] {
  let at = 0;
  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const [text = ''] = pattern.exec(source) ?? [];
    at += text.length;
    return text;
  }

  function alternatives(): string[] {
    const all: string[] = [];
    let best = [''];
    let run = '';
    for (;;) {
      const atom = take(ATOM);
      if (atom === '|' || atom === ')' || atom === '') {
        all.push(...best);
        if (atom !== '|') return all;
        [best, run] = [[''], ''];
        continue;
      }
      const inner = atom.startsWith('(') ? alternatives() : undefined;
      const isOnce = take(QUANTIFIER) === '';
      const isGroup = isOnce && (atom === '(' || atom === '(?:');
      run = isOnce && LITERAL.test(atom) ? run + atom.slice(-1) : '';
      const sure = inner && isGroup ? inner : [run];
      if (shortestOf(sure) > shortestOf(best)) best = sure;
    }
  }
  return ignoreCase ? [''] : alternatives();
}

const next = (triple: number, code: number) => ((triple << 7) | (code & 127)) & 0x1fffff;

/** Says of a text that it cannot hold any of these literals, or that it may. */
export type Pretest = (literals: readonly string[]) => boolean;

let seen: Uint8Array | undefined;
let stamp = 0;

/**
 * One pass notes the triples of characters in a text, which spares most patterns a pass of their own. The answer is
 * good until the next long text is noted.
 */
export function pretestOf(text: string): Pretest {
  if (text.length < SHORTEST_TEXT) return () => true;
  const table = (seen ??= new Uint8Array(1 << 21));
  stamp = (stamp % 255) + 1;
  if (stamp === 1) table.fill(0);
  const own = stamp;
  for (let at = 0, triple = 0; at < text.length; at++) table[(triple = next(triple, text.charCodeAt(at)))] = own;

  function mayHold(literal: string): boolean {
    for (let at = 0, triple = 0; at < literal.length; at++) {
      triple = next(triple, literal.charCodeAt(at));
      if (at >= SHORTEST - 1 && table[triple] !== own) return false;
    }
    return true;
  }
  return (literals) => literals.some(mayHold);
}
