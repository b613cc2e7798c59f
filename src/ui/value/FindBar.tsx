import CaseSensitive from 'lucide-solid/icons/case-sensitive';
import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import X from 'lucide-solid/icons/x';
import { createEffect, createSignal, on, onCleanup, Show, untrack } from 'solid-js';
import type { Hit, Search, Spelling } from '~/workers/find-text';
import { engine } from '~/workers/tasks';
import { Button, IconButton } from '../controls/Button';
import { Select, TextField } from '../controls/fields';
import { createJob } from '../jobs/create-job';

interface FindBarProps {
  blob: Blob;
  /** The offset of what is on screen, where a search starts. */
  start: () => number;
  onHit: (hit: Hit | undefined) => void;
  /** Without it, the bar stays. */
  onClose?: () => void;
  field: (input: HTMLInputElement) => void;
  /** For bytes: it also finds UTF-16 and hex, and `start` is a cursor, from which every search goes on. */
  isBinary?: boolean;
}

const SPELLINGS: { value: Spelling; label: string }[] = [
  { value: 'utf-8', label: 'Text' },
  { value: 'utf-16le', label: 'UTF-16 LE' },
  { value: 'utf-16be', label: 'UTF-16 BE' },
  { value: 'hex', label: 'Hex' },
];

/** Finds plain text in a blob of any size, one hit at a time. */
export function FindBar(props: FindBarProps) {
  const [search, setSearch] = createSignal<Omit<Search, 'blob'>>({
    query: '',
    matchesCase: false,
    from: 0,
    isBackward: false,
  });
  const job = createJob(
    () => (search().query === '' ? undefined : { ...search(), blob: props.blob }),
    async (request, control) => ({ hit: await engine.findText(request, control) }),
  );
  const hit = () => job.result()?.hit;
  createEffect(on(hit, (found) => props.onHit(found)));
  onCleanup(() => props.onHit(undefined));

  const origin = () => (props.isBinary ? undefined : untrack(hit)?.start) ?? props.start();
  const change = (changes: Partial<Search>) =>
    setSearch((last) => ({ ...last, from: origin(), isBackward: false, ...changes }));
  function step(isBackward: boolean) {
    if (job.isCancelled()) change({ isBackward });
    else if (hit()) change({ isBackward, from: origin() + Number(!isBackward && origin() === hit()?.start) });
  }
  function status() {
    if (job.isSlow()) return `Searching, ${Math.round((job.progress() ?? 0) * 100)}%`;
    return job.failure()?.message ?? (job.state() === 'done' && !hit() ? 'No matches' : '');
  }

  return (
    <div
      role="search"
      class="flex shrink-0 items-center gap-1 border-b px-2 py-1.5"
      classList={{ 'flex-wrap': props.isBinary }}
    >
      <TextField
        ref={props.field}
        label="Find"
        placeholder="Find"
        class="grow basis-0"
        value={search().query}
        onChange={(query) => change({ query })}
        onKeyDown={(event) => {
          if (event.key === 'Enter') step(event.shiftKey);
          if (event.key === 'Escape') props.onClose?.();
        }}
      />
      <Show when={props.isBinary}>
        <Select
          label="Find as"
          choices={SPELLINGS}
          value={search().spelling ?? 'utf-8'}
          onChange={(spelling) => change({ spelling })}
        />
      </Show>
      <span
        role="status"
        class="shrink-0 text-xs text-muted tabular-nums"
        classList={{ 'order-last w-full': job.state() === 'error' && props.isBinary }}
      >
        {status()}
      </span>
      <Show when={job.isSlow()}>
        <Button size="small" onClick={() => job.cancel()}>
          Cancel
        </Button>
      </Show>
      <IconButton
        icon={CaseSensitive}
        label="Match case"
        disabled={search().spelling === 'hex'}
        aria-pressed={search().matchesCase}
        onClick={() => change({ matchesCase: !search().matchesCase })}
      />
      <IconButton icon={ChevronUp} label="Previous match" disabled={!hit()} onClick={() => step(true)} />
      <IconButton icon={ChevronDown} label="Next match" disabled={!hit()} onClick={() => step(false)} />
      <Show when={props.onClose}>
        <IconButton icon={X} label="Close find" onClick={() => props.onClose?.()} />
      </Show>
    </div>
  );
}
