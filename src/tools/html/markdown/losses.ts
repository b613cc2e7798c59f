import type { Context } from '~/engine/context';
import { plural } from '~/engine/wording';

const DROPPED = {
  script: 'script',
  styleSheet: 'style sheet',
  control: 'form control',
  drawing: 'drawing',
  embed: 'embed',
  hidden: 'hidden element',
  comment: 'comment',
  title: 'page title',
  emptyLink: 'link with no text',
  scriptLink: 'link to a script',
  image: 'image with no address',
};
const PLURALS: Record<string, string> = {
  emptyLink: 'links with no text',
  scriptLink: 'links to scripts',
  image: 'images with no address',
};

const CHANGED = {
  style: 'Markdown has no colours, fonts, underlining or layout, so those are left out.',
  embedLink: 'Frames, video and audio became links.',
  mergedCells: 'Markdown has no merged cells. Each one’s text is in its first cell, and the rest are empty.',
  cellBlocks: 'A Markdown cell holds only lines of text, so lists, headings, code and tables in cells became lines.',
  layoutTable: 'Tables that only lay out a page became plain blocks.',
  numbering: 'Markdown lists count up by one, in digits, so some items are numbered differently.',
  formula: 'Formulas with no TeX source became plain text.',
  anchor: 'Element ids are left out, so links within the page may no longer lead anywhere.',
  localImage: 'Some images point to files on the computer that they were copied from.',
  folded: 'Collapsible sections are written out in full.',
};

export type Loss = keyof typeof DROPPED | keyof typeof CHANGED | 'header';

/** Counts what Markdown cannot hold, to tell it once. */
export class Losses {
  readonly #counts = new Map<string, number>();

  add(loss: Loss): void {
    this.#counts.set(loss, (this.#counts.get(loss) ?? 0) + 1);
  }

  report(warn: Context['warn']): void {
    const dropped = Object.entries(DROPPED).flatMap(([loss, name]) => {
      const count = this.#counts.get(loss);
      return count ? plural(count, name, PLURALS[loss]) : [];
    });
    if (dropped.length > 0) warn(`Dropped: ${dropped.join(', ')}.`);
    for (const [loss, message] of Object.entries(CHANGED)) if (this.#counts.has(loss)) warn(message);
    if (this.#counts.has('header')) {
      const fix = { label: 'Use an empty header', config: { emptyHeader: true } };
      warn('A Markdown table needs a header, so the first row became one.', [fix]);
    }
  }
}
