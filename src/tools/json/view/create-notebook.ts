import { type Accessor, batch, createSignal, onCleanup } from 'solid-js';
import { defineCollection, newId } from '~/storage/collection';
import { toast, toastWithUndo } from '~/ui/feedback/toast';
import type { Input } from '~/ui/page/input';
import { parseSnippet, type Snippet } from '../notebook/file';

const collection = defineCollection<Snippet>({ kind: 'snippet', version: 1, parse: parseSnippet });

/** The snippet that the input pane is editing. */
interface Editing {
  id: string;
  name: string;
  text: string;
  /** The stored text that `text` grew from. A save is safe only while storage still holds it. */
  base: string;
}

export type Notebook = ReturnType<typeof createNotebook>;

/** Named snippets, one record each, and their tie to the input pane. It reads nothing until `load` is called. */
export function createNotebook(input: Accessor<Input>, showInput: (input: Input) => void) {
  const [snippets, setSnippets] = createSignal<ReadonlyMap<string, Snippet>>(new Map());
  const [activeId, setActiveId] = createSignal<string>();
  const [unsaved, setUnsaved] = createSignal<ReadonlySet<string>>(new Set());
  const [pending, setPending] = createSignal(0);
  const [notice, setNotice] = createSignal<string>();
  let editing: Editing | undefined;

  let isLoaded = false;
  /** An edit may have left an Undo on screen, which must not reach the next snippet that is opened. */
  let mayUndoEdit = false;
  let queue = Promise.resolve();

  /** Reads and writes take turns, so that each sees what the one before it did. */
  function inTurn(work: () => Promise<unknown>): Promise<void> {
    setPending((count) => count + 1);
    const done = () => void setPending((count) => count - 1);
    return (queue = queue.then(work).then(done, done));
  }

  function remember(id: string, snippet: Snippet | undefined) {
    const next = new Map(snippets());
    if (snippet) next.set(id, snippet);
    else next.delete(id);
    setSnippets(next);
  }

  function markSaved(id: string, isSaved: boolean) {
    setUnsaved(new Set([...[...unsaved()].filter((other) => other !== id), ...(isSaved ? [] : [id])]));
  }

  async function write(id: string, change: (current: Snippet | undefined) => Snippet | undefined) {
    let written: Snippet | undefined;

    const isSaved = await collection.update(id, (current) => (written = change(current)));

    remember(id, written);
    markSaved(id, isSaved);
  }

  function attach(next: Editing | undefined) {
    editing = next;
    setActiveId(next?.id);
  }

  function unusedName(wanted: string): string {
    const taken = new Set(Array.from(snippets().values(), ({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    return name;
  }

  /** Saves this tab's version beside the other tab's, and gives its id and name. */
  async function keepBoth({ name: original, text }: Snippet) {
    const copy = { id: newId(), name: unusedName(`${original} (conflict)`) };
    await write(copy.id, () => ({ name: copy.name, text }));
    setNotice(`Another tab changed “${original}” too. Both versions are kept: yours is now “${copy.name}”.`);
    return copy;
  }

  async function save(draft: Editing) {
    const { text, base } = draft;
    if (text === base && !unsaved().has(draft.id)) return;
    let isConflict = false;
    await write(draft.id, (current) => {
      isConflict = current !== undefined && current.text !== base && current.text !== text;
      draft.name = current?.name ?? draft.name;
      return isConflict ? current : { name: draft.name, text };
    });
    if (isConflict) Object.assign(draft, await keepBoth({ name: draft.name, text }));
    draft.base = text;
    if (draft === editing) attach(draft);
  }

  async function hear(id: string) {
    const stored = await collection.get(id);
    // A version whose save failed exists only here, so another tab's write must not replace it.
    const own = unsaved().has(id) ? snippets().get(id) : undefined;
    remember(id, stored);
    if (own && own.text !== stored?.text) {
      markSaved(id, true);
      const copy = await keepBoth(own);
      if (editing?.id === id) attach(Object.assign(editing, copy));
    }

    if (editing?.id !== id || editing.text !== editing.base) return;
    if (!stored) {
      setNotice(`Another tab deleted “${editing.name}”. Its text is still in the input.`);
      attach(undefined);
    } else if (stored.text !== editing.base) {
      editing.text = editing.base = stored.text;
      showInput(stored.text);
    }
  }

  onCleanup(collection.subscribe((id) => void (isLoaded && inTurn(() => hear(id)))));

  function open(id: string) {
    const snippet = snippets().get(id);
    if (!snippet || editing?.id === id) return;
    const isSame = input() === snippet.text;
    const loose = editing || isSame ? '' : input();
    batch(() => {
      attach({ ...snippet, id, base: snippet.text });
      showInput(snippet.text);
    });
    if (isSame) return;
    if (mayUndoEdit) toast(`Opened “${snippet.name}”`);
    mayUndoEdit = false;
    if (loose === '') return;
    toastWithUndo('Input replaced', () => {
      attach(undefined);
      showInput(loose);
    });
  }

  async function add(name: string, text: string): Promise<string> {
    const id = newId();
    await inTurn(() => write(id, () => ({ name: unusedName(name), text })));
    return id;
  }

  return {
    snippets,
    activeId,
    notice,
    dismissNotice: () => setNotice(undefined),
    unsaved,
    isBusy: () => pending() > 0,
    open,
    add,
    close: () => attach(undefined),

    /** With `resumes`, a restored draft that is a snippet's text goes on editing that snippet. */
    load(resumes: boolean) {
      if (isLoaded) return;
      isLoaded = true;
      void inTurn(async () => {
        const saved = await collection.list();
        setSnippets(new Map(saved.map(({ id, value }) => [id, value])));
        const last = saved.find(({ value }) => value.text !== '' && value.text === input());
        if (resumes && last) open(last.id);
      });
    },

    /** A file is never written over a snippet: opening one ends the editing. */
    edited(value: Input) {
      const draft = editing;
      mayUndoEdit = true;
      if (!draft || typeof value !== 'string') return attach(undefined);
      draft.text = value;
      void inTurn(() => save(draft));
    },

    retry() {
      for (const id of unsaved()) {
        const draft = editing;
        void inTurn(() => (draft?.id === id ? save(draft) : write(id, (current) => current)));
      }
    },

    rename: (id: string, name: string) => inTurn(() => write(id, (current) => current && { ...current, name })),

    remove: (id: string) =>
      inTurn(async () => {
        const wasOpen = editing?.id === id;
        if (wasOpen) attach(undefined);
        let removed: Snippet | undefined;
        await write(id, (current) => void (removed = current));
        mayUndoEdit = false;
        toastWithUndo(`Deleted “${removed?.name ?? ''}”`, () => {
          void inTurn(() => write(id, (current) => current ?? removed)).then(() => wasOpen && open(id));
        });
      }),
  };
}
