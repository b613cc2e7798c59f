import CaseSensitive from 'lucide-solid/icons/case-sensitive';
import ChevronDown from 'lucide-solid/icons/chevron-down';
import ChevronUp from 'lucide-solid/icons/chevron-up';
import X from 'lucide-solid/icons/x';
import { createEffect, createSignal, onCleanup, untrack } from 'solid-js';
import type { Hit, Search } from '~/workers/find-text';
import { engine } from '~/workers/tasks';
import { IconButton } from '../controls/Button';
import { TextField } from '../controls/fields';
import { createJob } from '../jobs/create-job';

interface FindBarProps {
  blob: Blob;
  /** The offset of what is on screen, where a search starts. */
  start: () => number;
  onHit: (hit: Hit | undefined) => void;
  onClose: () => void;
  field: (input: HTMLInputElement) => void;
}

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
  createEffect(() => props.onHit(hit()));
  onCleanup(() => props.onHit(undefined));

  const change = (changes: Partial<Search>) =>
    setSearch((last) => ({ ...last, from: untrack(hit)?.start ?? props.start(), isBackward: false, ...changes }));
  function step(isBackward: boolean) {
    const current = hit();
    if (current) change({ isBackward, from: current.start + Number(!isBackward) });
  }
  function status() {
    if (job.isSlow()) return `Searching, ${Math.round((job.progress() ?? 0) * 100)}%`;
    return job.failure()?.message ?? (job.state() === 'done' && !hit() ? 'No matches' : '');
  }

  return (
    <div role="search" class="flex items-center gap-1 border-b px-2 py-1.5">
      <TextField
        ref={props.field}
        label="Find"
        placeholder="Find"
        class="grow"
        value={search().query}
        onChange={(query) => change({ query })}
        onKeyDown={(event) => {
          if (event.key === 'Enter') step(event.shiftKey);
          if (event.key === 'Escape') props.onClose();
        }}
      />
      <span role="status" class="shrink-0 text-xs text-muted tabular-nums">
        {status()}
      </span>
      <IconButton
        icon={CaseSensitive}
        label="Match case"
        aria-pressed={search().matchesCase}
        onClick={() => change({ matchesCase: !search().matchesCase })}
      />
      <IconButton icon={ChevronUp} label="Previous match" disabled={!hit()} onClick={() => step(true)} />
      <IconButton icon={ChevronDown} label="Next match" disabled={!hit()} onClick={() => step(false)} />
      <IconButton icon={X} label="Close find" onClick={() => props.onClose()} />
    </div>
  );
}
