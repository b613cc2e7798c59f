import { createMemo, Index, Show } from 'solid-js';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Analysis } from '../tasks';

const HUES = ['purple', 'green', 'orange', 'pink', 'blue', 'yellow'];
/** A pile of combining marks can make one character of any length. */
const MOST_SHOWN_UNITS = 256;
const MOST_SHOWN_IDS = 24;

/** Line breaks, tabs and other controls as visible signs, each one cell wide. */
const reveal = (text: string) =>
  text.replace(/[\0-\x1f]/g, (control) =>
    control === '\n' ? '↵' : control === '\t' ? '→' : String.fromCharCode(0x2400 + control.charCodeAt(0)),
  );

function spansOf({ text, ids, textEnds, idEnds, rowStarts }: Analysis, row: number) {
  const first = rowStarts[row] ?? 0;
  return Array.from(textEnds.subarray(first, rowStarts[row + 1] ?? first), (end, index) => {
    const span = first + index;
    const start = textEnds[span - 1] ?? 0;
    const own = ids.subarray(idEnds[span - 1] ?? 0, idEnds[span]);
    return {
      text: reveal(text.slice(start, Math.min(end, start + MOST_SHOWN_UNITS))),
      ids: own.subarray(0, MOST_SHOWN_IDS).join(' ') + (own.length > MOST_SHOWN_IDS ? ' …' : ''),
      hint: own.length === 1 ? 'Token' : `${own.length} tokens:`,
      tint: `color-mix(in srgb, var(--color-${HUES[span % HUES.length]}) 24%, transparent)`,
    };
  });
}

export function TokenRows(props: { analysis: Analysis }) {
  const showsIds = createMemo(() => props.analysis.showsIds);
  return (
    <VirtualList
      wide
      label="Coloured tokens"
      class="px-3 py-2"
      count={props.analysis.rowStarts.length - 1}
      rowHeight={showsIds() ? 39 : 22}
    >
      {(row) => (
        <div class="code flex whitespace-pre" classList={{ 'gap-0.5': showsIds() }}>
          <Index each={spansOf(props.analysis, row)}>
            {(span) => (
              <span
                class="flex flex-col"
                classList={{ 'items-center rounded-sm px-0.5': showsIds() }}
                style={{ background: span().tint }}
                title={`${span().hint} ${span().ids}`}
              >
                <span>{span().text}</span>
                <Show when={showsIds()}>
                  <span class="pb-0.5 text-ink/75 select-none" style={{ 'font-size': '10px', 'line-height': '13px' }}>
                    {span().ids}
                  </span>
                </Show>
              </span>
            )}
          </Index>
        </div>
      )}
    </VirtualList>
  );
}
