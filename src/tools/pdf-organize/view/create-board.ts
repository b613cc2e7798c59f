import { type Accessor, batch, createMemo, createSignal, type Signal } from 'solid-js';
import { plural } from '~/engine/wording';
import { type Card, type Entry, moveTo, moveToIndex } from '../board';

export interface BoardState {
  cards: Card[];
  /** Files that are not open yet. Their pages join the end. */
  waiting: Entry[];
}

export const EMPTY_BOARD: BoardState = { cards: [], waiting: [] };

const MOST_UNDONE = 200;

let lastId = 0;

/** The pages, which of them are selected, and every change to them, with undo. */
export function createBoard(state: Accessor<BoardState>, setState: (state: BoardState) => void) {
  const cards = createMemo(() => state().cards);
  const waiting = createMemo(() => state().waiting);
  const [past, setPast] = createSignal<BoardState[]>([]);
  const [future, setFuture] = createSignal<BoardState[]>([]);
  const [announcement, announce] = createSignal('');

  const [chosen, setChosen] = createSignal<ReadonlySet<number>>(new Set());
  const selected = createMemo(
    (): ReadonlySet<number> => new Set(cards().flatMap(({ id }) => (chosen().has(id) ? [id] : []))),
  );
  const isSelected = ({ id }: Card) => selected().has(id);
  const [cursorId, setCursorId] = createSignal<number>();
  const indexOf = (wanted: number | undefined) =>
    Math.max(
      0,
      cards().findIndex(({ id }) => id === wanted),
    );
  /** The place of the card that the keys act from, and that the preview shows. */
  const cursor = createMemo(() => indexOf(cursorId()));
  let anchorId: number | undefined;

  function change(next: Partial<BoardState>, message: string) {
    batch(() => {
      setPast([...past().slice(-MOST_UNDONE), state()]);
      setFuture([]);
      setState({ ...state(), ...next });
      announce(message);
    });
  }

  function travel([from, setFrom]: Signal<BoardState[]>, [to, setTo]: Signal<BoardState[]>, message: string) {
    const next = from().at(-1);
    if (!next) return;
    batch(() => {
      setFrom(from().slice(0, -1));
      setTo([...to(), state()]);
      setState(next);
      announce(message);
    });
  }

  function edit(verb: string, next: Card[]) {
    if (next.length === cards().length && next.every((card, index) => card === cards()[index])) return;
    change({ cards: next }, `${verb} ${plural(selected().size, 'page')}`);
  }
  const mapSelected = (map: (card: Card) => Card | Card[]) =>
    cards().flatMap((card) => (isSelected(card) ? map(card) : card));

  /** `only` the card at `index`, `toggle` it, take the `range` from the last one chosen, or just `point` at it. */
  function select(index: number, how: 'only' | 'toggle' | 'range' | 'point') {
    const card = cards()[Math.min(Math.max(index, 0), cards().length - 1)];
    if (!card) return;
    const ends = [indexOf(anchorId), indexOf(card.id)];
    const next = new Set(
      how === 'range'
        ? cards()
            .slice(Math.min(...ends), Math.max(...ends) + 1)
            .map(({ id }) => id)
        : how === 'only'
          ? []
          : selected(),
    );
    if ((how === 'only' || how === 'toggle') && !next.delete(card.id)) next.add(card.id);
    if (how !== 'range') anchorId = card.id;
    batch(() => {
      setCursorId(card.id);
      setChosen(next);
    });
  }

  return {
    cards,
    waiting,
    selected,
    cursor,
    announcement,
    select,
    /** By places, from 1. */
    selectPlaces(places: readonly number[]) {
      const ids = places.flatMap((place) => cards()[place - 1]?.id ?? []);
      setChosen(new Set(ids));
      if (ids.length > 0 && ids.length < cards().length) setCursorId((anchorId = ids[0]));
    },
    firstSelected: () => cards().findIndex(isSelected),

    add(files: File[]) {
      const entries = files.map((file) => ({ key: ++lastId, file, password: '' }));
      change({ waiting: [...waiting(), ...entries] }, `Added ${plural(files.length, 'file')}`);
    },
    /** Lays out the pages of the first waiting file, or with none, leaves it out. */
    admit(entry: Entry, count: number) {
      const added = Array.from({ length: count }, (_, index) => ({
        id: ++lastId,
        page: { entry, number: index + 1 },
        turn: 0,
        isMarked: false,
      }));
      setState({ cards: [...cards(), ...added], waiting: waiting().filter((other) => other !== entry) });
    },
    givePassword(entry: Entry, password: string) {
      setState({
        cards: cards(),
        waiting: waiting().map((other) => (other === entry ? { ...entry, key: ++lastId, password } : other)),
      });
    },
    clear: () => change(EMPTY_BOARD, 'Removed every page'),

    moveToGap: (gap: number) => edit('Moved', moveTo(cards(), selected(), gap)),
    moveToIndex: (index: number) => edit('Moved', moveToIndex(cards(), selected(), index)),
    rotate: (degrees: number) =>
      edit(
        'Rotated',
        mapSelected((card) => ({ ...card, turn: (card.turn + degrees + 360) % 360 })),
      ),
    duplicate: () =>
      edit(
        'Duplicated',
        mapSelected((card) => [
          { ...card, isMarked: false },
          { ...card, id: ++lastId },
        ]),
      ),
    toggleMarks() {
      const isMarked = cards().some((card) => isSelected(card) && !card.isMarked);
      edit(
        isMarked ? 'Marked a split after' : 'Removed the split after',
        mapSelected((card) => ({ ...card, isMarked })),
      );
    },
    remove() {
      const rest = cards().filter((card) => !isSelected(card));
      const next =
        cards()
          .slice(cursor())
          .find((card) => !isSelected(card)) ?? rest.at(-1);
      batch(() => {
        edit('Deleted', rest);
        setCursorId((anchorId = next?.id));
      });
    },

    canUndo: () => past().length > 0,
    canRedo: () => future().length > 0,
    undo: () => travel([past, setPast], [future, setFuture], 'Undone'),
    redo: () => travel([future, setFuture], [past, setPast], 'Redone'),
  };
}

export type Board = ReturnType<typeof createBoard>;
