import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import FileIcon from 'lucide-solid/icons/file';
import FileLock from 'lucide-solid/icons/file-lock';
import FileSymlink from 'lucide-solid/icons/file-symlink';
import { Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatSize } from '~/engine/wording';
import { Segmented } from '~/ui/controls/Segmented';
import { SearchField } from '~/ui/controls/SearchField';
import { EmptyState } from '~/ui/feedback/notices';
import { VirtualTree } from '~/ui/lists/VirtualTree';
import type { Row } from '../tasks';
import type { Browser } from './create-browser';

const LAYOUTS = [
  { value: 'tree', label: 'Tree' },
  { value: 'list', label: 'List' },
  { value: 'size', label: 'Largest' },
] as const;
const DEEPEST_INDENT = 12;

function iconOf({ entry, isOpen }: Row) {
  if (!entry) return isOpen ? ChevronDown : ChevronRight;
  return entry.type.endsWith('link') ? FileSymlink : entry.encryption ? FileLock : FileIcon;
}

/** A control character or a change of direction could make one name pass for another. */
const legible = (name: string) => name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');

function Rows(props: { browser: Browser; count: number }) {
  function activate(row: number) {
    void props.browser.goTo(row);
    void props.browser.toggle(row);
  }

  function step(way: 'in' | 'out' | 'toggle') {
    const { browser } = props;
    void (way === 'toggle' ? browser.position().then(browser.toggle) : browser.step(way));
  }

  return (
    <VirtualTree
      label="Entries"
      rowClass="gap-2 px-3"
      count={props.count}
      rowHeight={28}
      rowAt={props.browser.rowAt}
      cursor={props.browser.cursor()}
      isSelected={(row) => row.index !== undefined && row.index === props.browser.chosen()?.index}
      titleOf={(row) => row.entry?.path}
      onRange={props.browser.setRange}
      onMove={(by) => void props.browser.position().then((row) => props.browser.goTo(row + by))}
      onStep={step}
      onClick={activate}
    >
      {(row) => (
        <>
          <span
            class="shrink-0 text-muted"
            style={{ 'margin-left': `${Math.min(row().depth, DEEPEST_INDENT) * 14}px` }}
          >
            <Dynamic component={iconOf(row())} class="size-3.5" />
          </span>
          <span class="min-w-0 flex-1 truncate" classList={{ 'font-medium': !row().entry }}>
            {legible(row().name)}
            <Show when={row().entry?.target}>{(target) => <span class="text-muted"> → {legible(target())}</span>}</Show>
          </span>
          <span class="shrink-0 text-xs text-muted tabular-nums @max-md:hidden">
            {row().entry?.modified?.slice(0, 10)}
          </span>
          <span class="w-18 shrink-0 text-right text-xs text-muted tabular-nums">{formatSize(row().size)}</span>
        </>
      )}
    </VirtualTree>
  );
}

export function Entries(props: { browser: Browser }) {
  return (
    <>
      <div class="flex shrink-0 items-center gap-1.5 border-b p-1.5">
        <SearchField
          label="Search paths"
          value={props.browser.query()}
          onChange={(text) => props.browser.setQuery(text)}
          onEnter={() => void props.browser.goTo(0)}
        />
        <Segmented label="Layout" choices={LAYOUTS} value={props.browser.layout()} onChange={props.browser.setLayout} />
      </div>
      <Show
        when={props.browser.count() !== 0}
        fallback={<EmptyState title={props.browser.query() ? 'No path matches' : 'This archive has no files'} />}
      >
        <Rows browser={props.browser} count={props.browser.count() ?? 0} />
      </Show>
    </>
  );
}
