import CopyPlus from 'lucide-solid/icons/copy-plus';
import Download from 'lucide-solid/icons/download';
import NotebookText from 'lucide-solid/icons/notebook-text';
import Pencil from 'lucide-solid/icons/pencil';
import Plus from 'lucide-solid/icons/plus';
import Save from 'lucide-solid/icons/save';
import Trash from 'lucide-solid/icons/trash';
import { createEffect, createMemo, createSignal, on, Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { verbatim } from '~/ui/controls/verbatim';
import { SearchField } from '~/ui/controls/SearchField';
import { EmptyState, Notice } from '~/ui/feedback/notices';
import { toast } from '~/ui/feedback/toast';
import { download, stemOf } from '~/ui/files/download';
import { OpenFileButton } from '~/ui/files/pickers';
import { Pane } from '~/ui/layout/Pane';
import { VirtualList, type VirtualListHandle } from '~/ui/lists/VirtualList';
import type { Input } from '~/ui/page/input';
import { tasksOf } from '~/workers/tasks';
import { matcherOf } from '../explorer/outline';
import type { Notebook } from './create-notebook';

const tasks = tasksOf<typeof import('../tasks')>('json');
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

function NameField(props: { name: string; onDone: (name: string, byKey: boolean) => void }) {
  return (
    <input
      {...verbatim}
      ref={(element) => queueMicrotask(() => (element.focus(), element.select()))}
      class="input mx-1 w-full"
      aria-label="Snippet name"
      maxLength={100}
      value={props.name}
      onBlur={(event) => props.onDone(event.currentTarget.value.trim(), false)}
      onKeyDown={(event) => {
        if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        props.onDone(event.key === 'Enter' ? event.currentTarget.value.trim() : '', true);
      }}
    />
  );
}

function SnippetRow(props: { notebook: Notebook; id: string; isRenaming: boolean; onRename: (id?: string) => void }) {
  let opener: HTMLButtonElement | undefined;
  const snippet = () => props.notebook.snippets().get(props.id) ?? { name: '', text: '' };
  const isActive = () => props.notebook.activeId() === props.id;

  function finishRenaming(name: string, byKey: boolean) {
    if (!props.isRenaming) return;
    if (name && name !== snippet().name) void props.notebook.rename(props.id, name);
    props.onRename(undefined);
    if (byKey) opener?.focus();
  }

  return (
    <div
      class="group flex h-full items-center"
      classList={{ 'bg-accent/12': isActive(), 'hover:bg-raised': !isActive() }}
    >
      <Show when={!props.isRenaming} fallback={<NameField name={snippet().name} onDone={finishRenaming} />}>
        <button
          ref={(element) => (opener = element)}
          type="button"
          class="h-full min-w-0 grow cursor-pointer px-3 text-left"
          aria-label={snippet().name}
          aria-current={isActive()}
          onClick={() => props.notebook.open(props.id)}
          onDblClick={() => props.onRename(props.id)}
        >
          <span class="block truncate font-medium">{snippet().name}</span>
          <span class="block truncate font-mono text-xs text-muted">
            {snippet().text.slice(0, 100).trim() || 'Empty'}
          </span>
        </button>
        <div
          class="pr-1"
          classList={{ flex: isActive(), 'hidden group-focus-within:flex group-hover:flex': !isActive() }}
        >
          <IconButton icon={Pencil} label="Rename" onClick={() => props.onRename(props.id)} />
          <IconButton
            icon={CopyPlus}
            label="Duplicate"
            onClick={() => void props.notebook.add(`${snippet().name} copy`, snippet().text).then(props.notebook.open)}
          />
          <IconButton icon={Trash} label="Delete" onClick={() => void props.notebook.remove(props.id)} />
        </div>
      </Show>
    </div>
  );
}

export default function NotebookPanel(props: { notebook: Notebook; input: Input }) {
  const [search, setSearch] = createSignal('');
  const [renaming, setRenaming] = createSignal<string>();
  const [problem, setProblem] = createSignal<string>();
  const [list, setList] = createSignal<VirtualListHandle>();
  const all = () => [...props.notebook.snippets().values()];

  const found = createMemo(() => {
    const isMatch = matcherOf(search());
    return [...props.notebook.snippets()]
      .filter(([, { name, text }]) => isMatch(name) || isMatch(text))
      .sort(([, one], [, other]) => byName(one.name, other.name))
      .map(([id]) => id);
  });
  const activeRow = createMemo(() => found().indexOf(props.notebook.activeId() ?? ''));
  createEffect(on([activeRow, list], ([row, handle]) => row >= 0 && handle?.scrollTo(row)));

  function attempt(work: () => Promise<void>) {
    setProblem(undefined);
    work().catch((error) => setProblem(messageOf(error)));
  }

  async function start(source: Input) {
    const text = typeof source === 'string' ? source : await tasks.snippetText(source);
    const id = await props.notebook.add(stemOf(source, 'Untitled'), text);
    setSearch('');
    props.notebook.open(id);
    setRenaming(id);
  }

  async function importFile(file: File) {
    const present = all();
    const incoming = await tasks.importNotebook(file);
    const fresh = incoming.filter(({ name, text }) => !present.some((own) => own.name === name && own.text === text));
    for (const { name, text } of fresh) await props.notebook.add(name, text);
    const repeated = incoming.length - fresh.length;
    toast(`Imported ${plural(fresh.length, 'snippet')}${repeated > 0 ? `; ${repeated} already here` : ''}`);
  }

  return (
    <Pane
      title="Notebook"
      class="shrink-0 max-lg:h-80 lg:w-60"
      actions={<IconButton icon={Plus} label="New snippet" onClick={() => attempt(() => start(''))} />}
    >
      <div class="flex shrink-0 flex-col gap-1.5 p-1.5 empty:hidden">
        <Show when={all().length > 0}>
          <SearchField label="Search snippets" value={search()} onChange={setSearch} />
        </Show>
        <Show when={props.input !== '' && !props.notebook.activeId()}>
          <Button icon={Save} onClick={() => attempt(() => start(props.input))}>
            Save input as a snippet
          </Button>
        </Show>
        <Show when={problem()}>
          <Notice tone="error">{problem()}</Notice>
        </Show>
      </div>
      <Show
        when={found().length > 0}
        fallback={
          <EmptyState
            icon={search() ? undefined : NotebookText}
            title={search() ? 'No snippet matches' : 'No snippets yet'}
          >
            {!search() && 'Snippets stay on this device, and are saved as you type.'}
          </EmptyState>
        }
      >
        <VirtualList label="Snippets" count={found().length} rowHeight={48} handle={setList}>
          {(index) => (
            <SnippetRow
              notebook={props.notebook}
              id={found()[index] ?? ''}
              isRenaming={renaming() === found()[index]}
              onRename={setRenaming}
            />
          )}
        </VirtualList>
      </Show>
      <div class="grid shrink-0 grid-cols-2 gap-1.5 border-t p-1.5">
        <OpenFileButton text="Import" accept=".json" onFiles={([file]) => file && attempt(() => importFile(file))} />
        <Button
          icon={Download}
          disabled={all().length === 0}
          onClick={() => attempt(async () => download(await tasks.exportNotebook(all()), 'toolroll-notebook.json'))}
        >
          Export
        </Button>
      </div>
    </Pane>
  );
}
