import Search from 'lucide-solid/icons/search';
import { createEffect, createSignal, createUniqueId, For, type JSX, on, Show } from 'solid-js';
import { verbatim } from '../controls/verbatim';

export interface SearchItem {
  title: string;
  detail?: string;
  /** Adjacent items of one group share a heading. */
  group?: string;
  icon?: () => JSX.Element;
  choose: () => void;
}

interface SearchListProps {
  label: string;
  placeholder: string;
  query: string;
  onQuery: (query: string) => void;
  items: readonly SearchItem[];
  /** Enter waits for it, where the items may still be on their way. */
  ready?: Promise<void>;
  /** Shown when there are no items. */
  empty: JSX.Element;
  onPaste?: (event: ClipboardEvent) => void;
  /** Between the field and the list. */
  children?: JSX.Element;
}

/** A search field over a list that the arrow keys and Enter work, for use inside a `Modal`. */
export function SearchList(props: SearchListProps) {
  const id = createUniqueId();
  const [chosen, setChosen] = createSignal(0);
  const active = () => Math.min(chosen(), props.items.length - 1);
  createEffect(
    on(
      () => props.query,
      () => move(0),
    ),
  );

  function move(index: number) {
    setChosen(index);
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' });
  }

  const choose = () => props.items[active()]?.choose();

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (step && props.items.length === 0) || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) move((active() + step + props.items.length) % props.items.length);
    else if (props.ready) void props.ready.then(choose);
    else choose();
  }

  return (
    <>
      <div class="flex items-center gap-2.5 border-b px-4">
        <Search class="text-muted" />
        <input
          {...verbatim}
          autofocus
          role="combobox"
          aria-label={props.label}
          aria-expanded={props.items.length > 0}
          aria-controls={id}
          aria-activedescendant={props.items.length > 0 ? `${id}-${active()}` : undefined}
          class="h-12 min-w-0 grow text-[16px] outline-none md:text-base"
          placeholder={props.placeholder}
          value={props.query}
          onInput={(event) => props.onQuery(event.currentTarget.value)}
          onPaste={(event) => props.onPaste?.(event)}
          onKeyDown={onKeyDown}
        />
      </div>
      {props.children}
      <div
        id={id}
        role="listbox"
        aria-label="Results"
        hidden={props.items.length === 0}
        class="max-h-[min(24rem,55dvh)] scroll-py-8 overflow-auto p-1.5"
      >
        <For each={props.items}>
          {(item, index) => (
            <>
              <Show when={item.group !== props.items[index() - 1]?.group}>
                <p aria-hidden="true" class="eyebrow px-2.5 pt-2 pb-1">
                  {item.group}
                </p>
              </Show>
              <div
                id={`${id}-${index()}`}
                role="option"
                aria-selected={index() === active()}
                class="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 aria-selected:bg-hover"
                onPointerMove={() => setChosen(index())}
                onClick={() => item.choose()}
              >
                {item.icon?.()}
                <span class="max-w-full shrink-0 truncate font-medium">{item.title}</span>
                <span class="truncate text-muted">{item.detail}</span>
              </div>
            </>
          )}
        </For>
      </div>
      <Show when={props.items.length === 0}>{props.empty}</Show>
    </>
  );
}

/** Where a `Modal` that holds a `SearchList` sits: near the top, so that it does not jump as the list changes. */
export const searchModalClass = 'mx-auto mt-[12dvh] w-[calc(100%-1.5rem)] max-w-xl';
