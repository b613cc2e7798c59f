import ChevronsUpDown from 'lucide-solid/icons/chevrons-up-down';
import { createEffect, createMemo, createSignal, For, on, onCleanup, onMount, Show } from 'solid-js';
import type { Format } from '~/engine/formats';
import { plural } from '~/engine/wording';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Diff, Side } from '../tasks';
import { createSyntax } from './create-syntax';
import { layOut, type Row } from './layout';
import { createRowReader, cutAtStyles, type RowText } from './pieces';

const ROW_HEIGHT = 20;
/** The font's advance differs by platform and zoom, so a ruler of this many columns is measured. */
const RULER_COLUMNS = 10;
const SCROLLBAR_WIDTH = 12;
/** Two for the sign, and three for the part of a tab that may pass the edge. */
const SPARE_COLUMNS = 5;

const LOOKS = {
  removed: { sign: '−', row: 'bg-danger/10', mark: 'rounded-sm bg-danger/30' },
  added: { sign: '+', row: 'bg-success/10', mark: 'rounded-sm bg-success/30' },
} as const;

interface DiffRowsProps {
  diff: Diff;
  /** Without one, the text is plain. */
  format: Format | undefined;
  isSplit: boolean;
  isFolded: boolean;
  /** The change to mark and scroll to. A new object scrolls again. */
  current: { change: number } | undefined;
}

function usesCrlf({ text, starts }: Side): boolean {
  return text.startsWith('\r\n', (starts[1] ?? 0) - 2);
}

export function DiffRows(props: DiffRowsProps) {
  let frame: HTMLDivElement | undefined;
  let ruler: HTMLDivElement | undefined;
  let list: VirtualListHandle | undefined;
  const diff = createMemo(() => props.diff);
  /** In columns. */
  const [width, setWidth] = createSignal<number>();
  const [opened, setOpened] = createSignal<{ diff: Diff; changes: number[] }>();
  const openChanges = () => (opened()?.diff === diff() ? (opened()?.changes ?? []) : []);

  onMount(() => {
    const [outer, unit] = [frame, ruler];
    if (!outer || !unit) return;
    const measure = () =>
      setWidth(((outer.clientWidth - SCROLLBAR_WIDTH) * RULER_COLUMNS) / (unit.getBoundingClientRect().width || 1));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(outer);
    observer.observe(unit);
    onCleanup(() => observer.disconnect());
  });

  const gutter = createMemo(() => String(Math.max(diff().older.widths.length, diff().newer.widths.length)).length + 2);
  const columns = createMemo(() => {
    const all = width() ?? 0;
    return Math.max(8, Math.floor(props.isSplit ? all / 2 - gutter() : all - gutter() * 2) - SPARE_COLUMNS);
  });
  const layout = createMemo(() => {
    const [changes, isFolded] = [openChanges(), props.isFolded];
    if (width() === undefined) return undefined;
    return layOut(diff(), {
      isSplit: props.isSplit,
      columns: columns(),
      isOpen: (change) => !isFolded || changes.includes(change),
    });
  });
  const readers = createMemo(() => ({
    removed: createRowReader(diff().older, columns()),
    added: createRowReader(diff().newer, columns()),
  }));

  const syntaxOf = createSyntax(createMemo(() => props.format));
  const styles = createMemo(() => ({ removed: syntaxOf(diff().older.text), added: syntaxOf(diff().newer.text) }));

  /** A changed word keeps the plain ink, which alone has the contrast for its stronger tint. */
  function drawPiece({ text, isMarked, from, to }: RowText['pieces'][number], kind: keyof typeof LOOKS, mark?: string) {
    if (isMarked && mark) return <mark class={`text-ink ${mark}`}>{text}</mark>;
    const side = kind === 'removed' ? diff().older : diff().newer;
    return (
      <For each={cutAtStyles(side.text, from, to, styles()[kind])}>
        {([run, classes]) => (classes ? <span class={classes}>{run}</span> : run)}
      </For>
    );
  }

  createEffect(
    on(
      () => props.current,
      (current) => current && list?.scrollTo(layout()?.changeTops[current.change] ?? 0, 'center'),
    ),
  );

  /** A line's ending is named only where it may be the difference. */
  function describeEnding({ ending }: RowText): string | false {
    const { older, newer } = diff();
    if (ending === 'crlf') return !(usesCrlf(older) && usesCrlf(newer)) && 'CRLF';
    if (ending === 'lf') return (usesCrlf(older) || usesCrlf(newer)) && 'LF';
    return ending === 'none' && older.text.endsWith('\n') !== newer.text.endsWith('\n') && 'no newline';
  }

  function drawLine(
    { section, part }: Row,
    kind: keyof typeof LOOKS,
    line: number | undefined,
    numbers: (number | undefined)[],
  ) {
    if (line === undefined) return <div class="flex-1 bg-raised/60" />;
    const look = section.kind === 'change' ? LOOKS[kind] : undefined;
    const text = readers()[kind](line, part);
    return (
      <div class={`flex min-w-0 flex-1 overflow-hidden whitespace-pre ${look?.row ?? ''}`} data-change={look && kind}>
        <For each={numbers}>
          {(number) => (
            <span class="shrink-0 pr-2 text-right text-muted select-none" style={{ width: `${gutter()}ch` }}>
              {part === 0 && number !== undefined && number + 1}
            </span>
          )}
        </For>
        <span class="w-4 shrink-0 text-muted select-none">{part === 0 && look?.sign}</span>
        <span class="min-w-0">
          <For each={text.pieces}>{(piece) => drawPiece(piece, kind, look?.mark)}</For>
        </span>
        <Show when={look && describeEnding(text)}>
          {(name) => <span class="ml-auto px-2 font-sans text-xs leading-5 text-muted select-none">{name()}</span>}
        </Show>
      </div>
    );
  }

  function drawRow(row: Row) {
    const { section, oldLine, newLine } = row;
    if (section.kind === 'fold') {
      return (
        <button
          type="button"
          class="flex size-full cursor-pointer items-center justify-center gap-1.5 bg-accent/8 font-sans text-xs text-accent hover:bg-accent/12"
          onClick={() => {
            frame?.querySelector<HTMLElement>('[tabindex]')?.focus();
            setOpened({ diff: diff(), changes: [...openChanges(), section.change] });
          }}
        >
          <ChevronsUpDown class="size-3.5" />
          Show {plural(section.oldCount, 'unchanged line')}
        </button>
      );
    }
    const isCurrent = () => section.kind === 'change' && section.change === props.current?.change;
    return (
      <div
        class="flex h-full divide-x border-l-2"
        classList={{ 'border-accent': isCurrent(), 'border-transparent': !isCurrent() }}
      >
        {props.isSplit
          ? [drawLine(row, 'removed', oldLine, [oldLine]), drawLine(row, 'added', newLine, [newLine])]
          : drawLine(row, newLine === undefined ? 'removed' : 'added', newLine ?? oldLine, [oldLine, newLine])}
      </div>
    );
  }

  return (
    <div ref={(element) => (frame = element)} class="code flex min-h-0 grow flex-col">
      <div ref={(element) => (ruler = element)} style={{ width: `${RULER_COLUMNS}ch` }} />
      <VirtualList
        label="Changed lines"
        count={layout()?.count ?? 0}
        rowHeight={ROW_HEIGHT}
        handle={(handle) => (list = handle)}
      >
        {(index) => (
          <Show when={layout()?.rowAt(index)} keyed>
            {drawRow}
          </Show>
        )}
      </VirtualList>
    </div>
  );
}
