import { createEffect, createMemo } from 'solid-js';
import type { VirtualListHandle } from '~/ui/lists/VirtualList';
import { type TableColumn, VirtualTable } from '~/ui/lists/VirtualTable';
import type { Inspection } from '../inspect';

const COLUMNS: TableColumn[] = [
  { title: 'Text', width: 4 },
  { title: 'Code', width: 8 },
  { title: 'Name', width: 28 },
  { title: 'UTF-8', width: 11 },
  { title: 'UTF-16', width: 9 },
  { title: 'Script', width: 10 },
  { title: 'Category', width: 24 },
];

/** A row for each code point. A grapheme shows on its first row, and a corner on the rest. */
export function Characters(props: { graphemes: Inspection['graphemes']; chosenOffset?: number }) {
  let list: VirtualListHandle | undefined;
  const rows = createMemo(() => {
    let offset = 0;
    return props.graphemes.flatMap(({ text, codePoints }) =>
      codePoints.map(({ codePoint, name, utf8, utf16, script, category, categoryName }, index) => {
        const shown = index > 0 ? '└' : text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '');
        const from = offset;
        offset += utf16.split(' ').length;
        return { from, cells: [shown, codePoint, name, utf8 ?? '', utf16, script, `${category} ${categoryName}`] };
      }),
    );
  });
  const readRows = createMemo(() => {
    const all = rows();
    return (first: number, end: number) => Promise.resolve(all.slice(first, end).map(({ cells }) => cells));
  });
  const marked = createMemo(() => rows().findIndex(({ from }) => from === props.chosenOffset));
  createEffect(() => marked() >= 0 && list?.scrollTo(marked(), 'center'));

  return (
    <div class="flex min-h-48 grow flex-col">
      <VirtualTable
        label="Code points"
        columns={COLUMNS}
        count={rows().length}
        rows={readRows()}
        marked={marked()}
        handle={(handle) => (list = handle)}
      />
    </div>
  );
}
