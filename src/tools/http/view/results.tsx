import { For, Show } from 'solid-js';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Scroller } from '~/ui/layout/Pane';
import { VirtualList } from '~/ui/lists/VirtualList';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { MediaType } from '../media-types';
import type { Status } from '../status/find';
import type { Found } from '../tasks';

const TONES = ['text-muted', 'text-success', 'text-accent', 'text-warning', 'text-danger'];

export function Statuses(props: { statuses: Status[] }) {
  return (
    <Scroller label="Status codes">
      <ul class="divide-y">
        <For each={props.statuses}>
          {(status) => (
            <li class="flex items-baseline gap-3 px-3 py-2">
              <span class={`font-mono font-semibold ${TONES[Math.floor(status.code / 100) - 1] ?? ''}`}>
                {status.code}
              </span>
              <div class="min-w-0 grow">
                <p class="flex flex-wrap items-baseline gap-x-2">
                  <span class="font-medium">{status.name}</span>
                  <Show when={!status.official && status.source}>
                    <span class="badge">Unofficial</span>
                  </Show>
                  <span class="text-xs text-faint">{status.source}</span>
                </p>
                <p class="text-muted">{status.description}</p>
              </div>
            </li>
          )}
        </For>
      </ul>
    </Scroller>
  );
}

export function MediaTypes(props: { types: MediaType[] }) {
  return (
    <VirtualList label="Media types" count={props.types.length} rowHeight={52}>
      {(index) => (
        <div class="flex h-full items-center gap-2 border-b pr-1.5 pl-3">
          <div class="min-w-0 grow">
            <p class="code truncate" title={props.types[index]?.type}>
              {props.types[index]?.type}
            </p>
            <p class="truncate text-xs text-muted">
              {props.types[index]?.extensions.map((extension) => `.${extension}`).join(' ') || 'No extension'}
            </p>
          </div>
          <Show when={props.types[index]?.registered}>
            <span class="badge">IANA</span>
          </Show>
          <CopyButton content={props.types[index]?.type} subject={props.types[index]?.type} />
        </div>
      )}
    </VirtualList>
  );
}

export function Fields(props: Pick<Found, 'fields' | 'limits'>) {
  return (
    <Scroller label="Fields">
      <ValueList>
        <For each={props.fields}>{([label, value]) => <ValueRow label={label} value={value} />}</For>
      </ValueList>
      <Show when={props.limits?.length}>
        <div class="space-y-1 border-t p-3">
          <p class="eyebrow">What it cannot tell</p>
          <For each={props.limits}>{(limit) => <p class="text-muted wrap-anywhere">{limit}</p>}</For>
        </div>
      </Show>
    </Scroller>
  );
}
