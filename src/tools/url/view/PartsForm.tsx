import Forward from 'lucide-solid/icons/forward';
import Plus from 'lucide-solid/icons/plus';
import X from 'lucide-solid/icons/x';
import { createSignal, For, Index, Show } from 'solid-js';
import { formatCount } from '~/engine/wording';
import { Button, IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Labelled, TextField } from '~/ui/controls/fields';
import { Scroller } from '~/ui/layout/Pane';
import { editParameter, type Parameter, type PartName, type UrlParts, withPart } from '../url-parts';
import { createOpenings } from './create-openings';

const PAGE_SIZE = 50;

const FIELDS: { name: PartName; label: string; class?: string }[] = [
  { name: 'scheme', label: 'Scheme' },
  { name: 'host', label: 'Host', class: 'col-span-2 md:col-span-4' },
  { name: 'port', label: 'Port' },
  { name: 'path', label: 'Path', class: 'col-span-2 md:col-span-6' },
  { name: 'username', label: 'User', class: 'md:col-span-2' },
  { name: 'password', label: 'Password', class: 'md:col-span-2' },
  { name: 'fragment', label: 'Fragment', class: 'md:col-span-2' },
];

export function PartsForm(props: { parts: UrlParts; onChange: (parts: UrlParts) => void }) {
  let section: HTMLElement | undefined;
  let addButton: HTMLButtonElement | undefined;
  const [shownCount, setShownCount] = createSignal(PAGE_SIZE);
  const query = () => props.parts.query;

  const openingOf = createOpenings(() => [
    ...query()
      .slice(0, shownCount())
      .map(({ value }) => value),
    props.parts.fragment ?? '',
  ]);

  /** It takes its room from the end of the field beside it, so that nothing else moves. */
  function OpenButton(button: { value: string | undefined }) {
    return (
      <Show when={openingOf(button.value ?? '')}>
        {(opening) => (
          <Button
            size="small"
            icon={Forward}
            class="shrink-0"
            aria-label={opening().description}
            title={opening().description}
            onClick={() => opening().open()}
          >
            <span class="max-w-32 truncate max-sm:hidden">{opening().name}</span>
          </Button>
        )}
      </Show>
    );
  }

  function setQuery(next: Parameter[]) {
    props.onChange({ ...props.parts, query: next, hasQuestionMark: props.parts.hasQuestionMark && next.length > 0 });
  }

  function add() {
    const index = Math.min(query().length, shownCount());
    setShownCount(Math.max(shownCount(), index + 1));
    setQuery(query().toSpliced(index, 0, { key: '', value: '', written: '' }));
    section?.querySelectorAll('input')[index * 2]?.focus();
  }

  function remove(index: number) {
    if (index === query().length - 1) addButton?.focus();
    setQuery(query().toSpliced(index, 1));
  }

  return (
    <Scroller class="space-y-4 p-3">
      <div class="grid grid-cols-3 gap-x-3 gap-y-2 md:grid-cols-6">
        <For each={FIELDS}>
          {(field) => (
            <Labelled stacked label={field.label} class={field.class}>
              <div class="flex items-center gap-1.5">
                <TextField
                  class="grow"
                  label={field.label}
                  value={props.parts[field.name] ?? ''}
                  onChange={(typed) => props.onChange(withPart(props.parts, field.name, typed))}
                />
                {field.name === 'fragment' && <OpenButton value={props.parts.fragment} />}
              </div>
            </Labelled>
          )}
        </For>
      </div>

      <section ref={(element) => (section = element)} aria-label="Query parameters" class="space-y-1.5">
        <h3 class="eyebrow">
          Query parameters <span class="text-faint">· {formatCount(query().length)}, decoded</span>
        </h3>
        <Index each={query().slice(0, shownCount())}>
          {(parameter, index) => (
            <div class="flex items-center gap-1.5">
              <For each={['key', 'value'] as const}>
                {(side) => (
                  <div class={`flex min-w-0 items-center gap-1.5 ${side === 'key' ? 'flex-1' : 'flex-2'}`}>
                    <TextField
                      class="grow"
                      label={`Parameter ${index + 1} ${side}`}
                      placeholder={side}
                      value={parameter()[side]}
                      onChange={(typed) => setQuery(query().with(index, editParameter(parameter(), side, typed)))}
                    />
                    {side === 'value' && <OpenButton value={parameter().value} />}
                  </div>
                )}
              </For>
              <CopyButton content={parameter().value} subject={`parameter ${index + 1}`} />
              <IconButton icon={X} label={`Remove parameter ${index + 1}`} onClick={() => remove(index)} />
            </div>
          )}
        </Index>
        <div class="flex gap-2">
          <Button ref={(element) => (addButton = element)} size="small" icon={Plus} onClick={add}>
            Add parameter
          </Button>
          <Show when={query().length > shownCount()}>
            <Button size="small" variant="ghost" onClick={() => setShownCount(shownCount() + PAGE_SIZE)}>
              Show more
            </Button>
          </Show>
        </div>
      </section>
    </Scroller>
  );
}
