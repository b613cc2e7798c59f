import {
  type Accessor,
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  on,
  onCleanup,
  untrack,
} from 'solid-js';
import { messageOf } from '~/engine/errors';
import type { Tasks } from '~/workers/tasks';
import type { Marked, Row } from '../segments/rows';
import type { Log } from './create-log';
import type { LogTasks } from './log-tasks';

const SPARE_ROWS = 30;
const MOST_KEPT = 1000;

/** A row of the list: an entry, or one of the lines that were folded under it. */
export interface Slot {
  position: number;
  id: number;
  line?: Marked;
}

/** The rows on screen. They are read by a worker of the page's own, which no search keeps waiting. */
export function createRows(log: Log, reader: Tasks<LogTasks>, isRaw: Accessor<boolean>) {
  const index = createMemo(() => log.listed()?.index);
  const source = createMemo(() => {
    const known = index();
    if (!known) return undefined;
    const controller = new AbortController();
    onCleanup(() => controller.abort());
    const request = { log: known.log, query: log.query(), isRaw: isRaw() };
    return { index: known, request, signal: controller.signal, rows: new Map<number, Row>(), isBusy: false };
  });
  // The rows before stay until the next are here, so that typing does not flicker.
  const [rows, setRows] = createSignal<ReadonlyMap<number, Row>>(new Map(), { equals: false });
  const [fault, setFault] = createSignal<string>();
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const [unfolded, setUnfolded] = createSignal<ReadonlyMap<number, Marked[]>>(new Map());
  createComputed(on(source, () => [setUnfolded(new Map()), setFault(undefined)]));

  const opened = createMemo(() =>
    [...unfolded()]
      .flatMap(([id, lines]) => {
        const position = log.listed()?.positionOf(id);
        return position === undefined ? [] : [{ position, id, lines }];
      })
      .sort((a, b) => a.position - b.position),
  );
  const rowOf = (position: number) =>
    opened().reduce((row, open) => row + (open.position < position ? open.lines.length : 0), position);

  function slotAt(row: number): Slot | undefined {
    let position = row;
    for (const open of opened()) {
      if (position <= open.position) break;
      const line = open.lines[position - open.position - 1];
      if (line) return { position: open.position, id: open.id, line };
      position -= open.lines.length;
    }
    const id = log.listed()?.idAt(position);
    return id === undefined ? undefined : { position, id };
  }

  const wanted = createMemo(() => {
    const { first, end } = range();
    const from = Math.max(0, first - SPARE_ROWS);
    return [
      ...new Set(Array.from({ length: end + SPARE_ROWS - from }, (_, row) => slotAt(from + row)?.id ?? []).flat()),
    ];
  });

  /** One read at a time, of whatever is wanted by then, so that fast scrolling queues nothing. */
  async function load(current: NonNullable<ReturnType<typeof source>>) {
    const missing = () => untrack(wanted).filter((id) => !current.rows.has(id));
    current.isBusy = true;
    for (let ids = missing(); ids.length > 0 && !current.signal.aborted; ids = missing()) {
      const spans = ids.flatMap((id) => current.index.locate(id) ?? []);
      const read = await reader.readRows({ ...current.request, spans }, { signal: current.signal });
      if (read.length !== ids.length) throw new Error('The file has changed since it was read. Open it again.');
      const keeps = new Set(untrack(wanted));
      if (current.rows.size > MOST_KEPT) current.rows = new Map([...current.rows].filter(([id]) => keeps.has(id)));
      read.forEach((row, place) => current.rows.set(ids[place] ?? -1, row));
      setRows(current.rows);
    }
    current.isBusy = false;
  }
  const report = (signal: AbortSignal) => (error: unknown) => void (signal.aborted || setFault(messageOf(error)));
  createEffect(
    on([source, wanted], ([current]) => current && !current.isBusy && load(current).catch(report(current.signal))),
  );

  function setFolded(id: number, isFolded: boolean) {
    const [current, span] = [source(), index()?.locate(id)];
    if (isFolded) setUnfolded(new Map([...unfolded()].filter(([other]) => other !== id)));
    else if (current && span && rows().get(id)?.folded) {
      reader
        .unfold({ ...current.request, span }, { signal: current.signal })
        .then((lines) => setUnfolded((known) => new Map([...known, [id, lines]])), report(current.signal));
    }
  }

  return {
    count: () => rowOf(log.listed()?.count ?? 0),
    slotAt,
    rowOf,
    get: (id: number) => rows().get(id),
    isUnfolded: (id: number) => unfolded().has(id),
    setFolded,
    setRange,
    fault,
  };
}
