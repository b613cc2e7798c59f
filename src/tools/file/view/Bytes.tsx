import { createSignal, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { TextField } from '~/ui/controls/fields';
import { FindBar } from '~/ui/value/FindBar';
import { HexView } from '~/ui/value/HexView';
import type { Hit } from '~/workers/find-text';
import { parseOffset } from './cursor-values';

/** The dump, with find and go-to. Key it by the file. */
export function Bytes(props: { file: File; cursor: number; onCursor: (offset: number) => void }) {
  const [hit, setHit] = createSignal<Hit>();
  const [target, setTarget] = createSignal('');
  const [fault, setFault] = createSignal<string>();
  let findField: HTMLInputElement | undefined;
  let goField: HTMLInputElement | undefined;
  let dump: HTMLElement | undefined;

  function go(event: Event) {
    event.preventDefault();
    const offset = parseOffset(target(), props.cursor);
    if (offset === undefined) setFault('Write an offset as 4096 or 0x1000, or as +16 or -16 from the cursor.');
    else if (offset < 0 || offset >= props.file.size)
      setFault(`Offsets run from 0 to ${formatCount(props.file.size - 1)}.`);
    else {
      props.onCursor(offset);
      dump?.focus();
    }
  }

  function jumpToField(event: KeyboardEvent) {
    const field = (event.ctrlKey || event.metaKey) && { f: findField, g: goField }[event.key];
    if (!field) return;
    event.preventDefault();
    field.focus();
    field.select();
  }

  return (
    <div class="flex min-h-0 grow flex-col" onKeyDown={jumpToField}>
      <div class="grid shrink-0 md:grid-cols-[1fr_auto]">
        <FindBar
          isBinary
          blob={props.file}
          start={() => props.cursor}
          field={(element) => (findField = element)}
          onHit={(found) => {
            setHit(found);
            if (found) props.onCursor(found.start);
          }}
        />
        <form class="border-b px-2 py-1.5" onSubmit={go}>
          <TextField
            ref={(element) => (goField = element)}
            class="w-full md:w-36"
            label="Go to offset"
            placeholder="Go to offset"
            enterkeyhint="go"
            value={target()}
            invalid={fault() !== undefined}
            onChange={(text) => {
              setTarget(text);
              setFault(undefined);
            }}
          />
        </form>
      </div>
      <Show when={fault()}>
        <p role="alert" class="border-b px-3 py-1 text-xs text-danger">
          {fault()}
        </p>
      </Show>
      <HexView
        blob={props.file}
        label={props.file.name}
        cursor={props.cursor}
        onCursor={props.onCursor}
        marked={hit()}
        element={(element) => (dump = element)}
      />
    </div>
  );
}
