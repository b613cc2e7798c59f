import type { Mark } from '~/ui/editor/Editor';
import type { Finding } from '../findings';

/** Padding gives a mark on no width something to show, and an inline block keeps a direction control inside it. */
const BOX = 'inline-block rounded-sm px-1';

export const KINDS: Record<Finding['kind'], { label: string; tone: string; mark: string }> = {
  'hidden-text': { label: 'Hidden text', tone: 'text-danger', mark: `${BOX} bg-danger/25` },
  direction: { label: 'Direction', tone: 'text-danger', mark: `${BOX} bg-danger/25` },
  invisible: { label: 'Invisible', tone: 'text-danger', mark: `${BOX} bg-danger/25` },
  control: { label: 'Control', tone: 'text-warning', mark: `${BOX} bg-warning/25` },
  'look-alike': { label: 'Look-alike', tone: 'text-warning', mark: 'rounded-sm bg-warning/25 underline' },
  damaged: { label: 'Damaged', tone: 'text-warning', mark: 'rounded-sm bg-warning/25' },
  space: { label: 'Space', tone: 'text-accent', mark: 'rounded-sm bg-accent/20' },
};

export function describeFinding({ codePoint, name, length, looksLike, hiddenText }: Finding): string {
  if (hiddenText !== undefined) return `“${hiddenText}”`;
  const more = length > 1 ? ` and ${length - 1} more` : '';
  return `${codePoint} ${name}${more}${looksLike === undefined ? '' : `, like “${looksLike}”`}`;
}

export function toMark(finding: Finding): Mark {
  const { label, mark } = KINDS[finding.kind];
  return { from: finding.from, to: finding.to, class: mark, title: `${label}: ${describeFinding(finding)}` };
}
