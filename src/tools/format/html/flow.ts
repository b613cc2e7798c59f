import type { Piece } from '~/engine/rewrite';
import { namesOf } from '~/formats/html/tree';

/** With a browser's own styles, no space shows before, after or just inside these. */
export const BLOCKS = namesOf(`
  address article aside blockquote body caption col colgroup dd details div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre section summary table
  tbody td tfoot th thead tr ul`);
/** The same holds for these, for some only while they are shown. */
const OTHER_BLOCKS = namesOf(
  'br center datalist dialog dir frame frameset listing noframes rp rt search template title xmp',
);
/** Space shows around these, and not just inside them. */
const BOXES = namesOf('audio button marquee meter object progress select svg video');
const UNSEEN = namesOf('area base link meta param script source style track');
const SVG_TEXT = namesOf('a tspan textpath');

/** What an element does to the space beside it. */
export type Display = 'block' | 'inline' | 'box' | 'unseen';

export function displayOf(name: string, isInSvg: boolean): Display {
  if (isInSvg) return SVG_TEXT.has(name) ? 'unseen' : 'block';
  if (BLOCKS.has(name) || OTHER_BLOCKS.has(name)) return 'block';
  return BOXES.has(name) ? 'box' : UNSEEN.has(name) ? 'unseen' : 'inline';
}

/** Gathers a page's pieces, with one for each run of space that shows, as CSS Text 3 collapses it. */
export class Flow {
  readonly pieces: Piece[] = [];
  private hasSpace = false;
  private isMidLine = false;
  private word: Piece | undefined;

  add(text: string, offset: number): void {
    this.pieces.push({ text, offset });
    this.word = undefined;
  }

  tag(text: string, offset: number, display: Display, isEnd: boolean): void {
    if (display === 'block' || (display === 'box' && isEnd)) this.hasSpace = false;
    if (display === 'inline' || display === 'box') this.content(offset);
    if (display === 'block' || (display === 'box' && !isEnd)) this.isMidLine = false;
    this.add(text, offset);
  }

  text(text: string, offset: number): void {
    for (const { 0: run, 1: space, index } of text.matchAll(/([\t\n\f\r ]+)|[^\t\n\f\r ]+/g)) {
      if (space) this.hasSpace = true;
      else if (this.word && !this.hasSpace) this.word.text += run;
      else {
        this.content(offset + index);
        this.add(run, offset + index);
        this.word = this.pieces.at(-1);
      }
    }
  }

  private content(offset: number): void {
    if (this.hasSpace && this.isMidLine) this.add(' ', offset);
    this.hasSpace = false;
    this.isMidLine = true;
  }
}
