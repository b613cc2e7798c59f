import type { Element, ElementContent } from 'hast';
import { element, textNode } from './elements';

/** Outermost first, where two cover the same text. Code holds no other mark, so it is always innermost. */
const MARKS = ['link', 'strong', 'em', 'del', 'mark', 'ins', 'sup', 'sub', 'kbd', 'code'] as const;
type Mark = (typeof MARKS)[number];

export type Marks = Partial<Record<Exclude<Mark, 'link'>, boolean>> & {
  /** One object for each link, so that neighbours with one address stay two links. */
  link?: { href: string; title: string };
  /** It is code only by its font. */
  isMonospaced?: boolean;
};

/**
 * A piece of a paragraph with all the marks that reach it. Editors nest and split marks in ways that Markdown cannot
 * write, so they are taken apart into runs, and put together again.
 */
export interface Run {
  type: 'run';
  /** Text, in which a line feed is a break; or an image or a formula. */
  content: string | Element;
  marks: Marks;
}

const isSpace = ({ content }: Run) => typeof content === 'string' && content.trim() === '';

/** Space and breaks become runs of their own, collapse as in a browser, and go from the ends. */
function tidy(runs: Run[]): Run[] {
  const result: Run[] = [];
  let gap: Run | undefined;
  let space = '';
  for (const run of runs) {
    const { content } = run;
    const body = typeof content === 'string' ? content.trim() : content;
    const lead = typeof content === 'string' ? content.length - content.trimStart().length : 0;
    if (lead > 0 && typeof content === 'string') [gap, space] = [gap ?? run, space + content.slice(0, lead)];
    if (body === '') continue;

    if (gap && result.length > 0) {
      const collapsed = space.includes('\n') ? space.replace(/[^\n]/g, '') : space.replace(/[ \t]+/g, ' ');
      result.push({ ...gap, content: collapsed });
    }
    result.push({ ...run, content: typeof body === 'string' ? body.replace(/[ \t]+/g, ' ') : body });
    space = typeof content === 'string' ? content.slice(content.trimEnd().length) : '';
    gap = space === '' ? undefined : run;
  }
  return result;
}

/** Where a mark that starts at a run ends. It never ends on space, after which a delimiter would not close. */
function reach(runs: Run[], start: number, mark: Mark): number {
  const value = runs[start]?.marks[mark];
  let end = start;
  for (let at = start, run = runs[at]; value && run; run = runs[++at]) {
    if (mark === 'code' && (typeof run.content !== 'string' || run.content === '\n')) break;
    if (mark === 'code' && MARKS.some((other) => (run.marks[other] || false) !== (runs[start]?.marks[other] || false)))
      break;
    if (run.marks[mark] === value) end = isSpace(run) ? end : at + 1;
    else if (!isSpace(run) || mark === 'link' || mark === 'code') break;
  }
  return end;
}

function nest(runs: Run[], applied: Mark[]): ElementContent[] {
  const nodes: ElementContent[] = [];
  for (let at = 0, run = runs[0]; run; run = runs[at]) {
    const open = isSpace(run) ? [] : MARKS.filter((mark) => run.marks[mark] && !applied.includes(mark));
    const [longest] = open
      .map((mark) => ({ mark, end: reach(runs, at, mark) }))
      .filter(({ end }) => end > at)
      .sort((a, b) => b.end - a.end);
    if (longest) {
      const { mark } = longest;
      let { end } = longest;
      // A link is never cut in two by the end of another mark.
      const cut = applied.includes('link') || mark === 'link' ? undefined : runs[end]?.marks.link;
      while (cut && end > at && (runs[end - 1]?.marks.link === cut || runs.slice(end - 1, end).some(isSpace))) end--;
      if (end === at) end = longest.end;
      const children = nest(runs.slice(at, end), [...applied, mark]);
      nodes.push(mark === 'link' ? element('a', children, run.marks.link) : element(mark, children));
      at = end;
    } else {
      const { content } = run;
      const last = nodes.at(-1);
      if (typeof content !== 'string') nodes.push(content);
      else if (content.startsWith('\n')) nodes.push(...Array.from(content, () => element('br')));
      else if (last?.type === 'text') last.value += content;
      else nodes.push(textNode(content));
      at++;
    }
  }
  return nodes;
}

/** Well-nested phrasing content, cut where breaks make an empty line, which is a paragraph's end to a reader. */
export function toParagraphs(runs: Run[]): ElementContent[][] {
  const paragraphs: Run[][] = [[]];
  for (const run of tidy(runs)) {
    if (typeof run.content === 'string' && run.content.startsWith('\n\n')) paragraphs.push([]);
    else paragraphs.at(-1)?.push(run);
  }
  return paragraphs.filter((each) => each.length > 0).map((each) => nest(each, []));
}
