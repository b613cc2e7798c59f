// The pages as the user has arranged them, and the files that they are saved as.

import { pieceName } from './piece-name';

export interface Entry {
  /** Tells one file and password from the next, since a blob has no identity after a message. */
  key: number;
  file: File;
  password: string;
}

/** A page of a file. Its copies share this object, and so its thumbnail. */
export interface FilePage {
  entry: Entry;
  number: number;
}

export interface Card {
  id: number;
  page: FilePage;
  /** Degrees clockwise. */
  turn: number;
  /** A split at the marks ends a file after this page. */
  isMarked: boolean;
}

export interface Output {
  name: string;
  cards: Card[];
}

export type Saving = 'one' | 'selected' | 'every' | 'marks' | 'files';
type Selection = ReadonlySet<number>;

/** The selected cards, in their order, at the gap before the card at `gap`. */
export function moveTo(cards: readonly Card[], selected: Selection, gap: number): Card[] {
  const stays = ({ id }: Card) => !selected.has(id);
  const place = Math.max(0, gap);
  return [
    ...cards.slice(0, place).filter(stays),
    ...cards.filter((card) => !stays(card)),
    ...cards.slice(place).filter(stays),
  ];
}

/** The selected cards together, the first of them at `index`, or as near as there is room. */
export function moveToIndex(cards: readonly Card[], selected: Selection, index: number): Card[] {
  const others = cards.filter(({ id }) => !selected.has(id));
  return others.toSpliced(Math.max(0, index), 0, ...cards.filter(({ id }) => selected.has(id)));
}

const stemOf = (card: Card | undefined) =>
  card?.page.entry.file.name.replace(/^.*\/|(?<=[^/])\.[^./]*$/g, '') ?? 'document';

/** The name of everything together, without an extension. */
export function stemOfAll(cards: readonly Card[]): string {
  const isMerged = cards.some(({ page }) => page.entry !== cards[0]?.page.entry);
  return `${stemOf(cards[0])}-${isMerged ? 'merged' : 'organized'}`;
}

function byFile(cards: readonly Card[]): Output[] {
  const outputs = new Map<Entry, Output>();
  const names = new Set<string>();
  for (const card of cards) {
    const known = outputs.get(card.page.entry);
    known?.cards.push(card);
    if (known) continue;
    let name = `${stemOf(card)}.pdf`;
    for (let suffix = 2; names.has(name.toLowerCase()); suffix++) name = `${stemOf(card)}-${suffix}.pdf`;
    names.add(name.toLowerCase());
    outputs.set(card.page.entry, { name, cards: [card] });
  }
  return [...outputs.values()];
}

export function planOutputs(cards: Card[], saving: Saving, every: number, selected: Selection): Output[] {
  if (saving === 'files') return byFile(cards);
  if (saving === 'one' || saving === 'selected') {
    const chosen = saving === 'one' ? cards : cards.filter(({ id }) => selected.has(id));
    return chosen.length > 0 ? [{ name: `${stemOfAll(chosen)}.pdf`, cards: chosen }] : [];
  }

  const outputs: Output[] = [];
  let start = 0;
  for (const [index, { isMarked }] of cards.entries()) {
    const end = index + 1;
    if (end < cards.length && !(saving === 'marks' ? isMarked : end % every === 0)) continue;
    outputs.push({ name: pieceName(stemOf(cards[0]), start, end, cards.length), cards: cards.slice(start, end) });
    start = end;
  }
  return outputs;
}
