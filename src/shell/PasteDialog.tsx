import ChevronRight from 'lucide-solid/icons/chevron-right';
import X from 'lucide-solid/icons/x';
import { createMemo, For, Show, untrack } from 'solid-js';
import { render } from 'solid-js/web';
import { EDITABLE_BYTES } from '~/engine/outcome';
import { bestReading } from '~/engine/recognition/recognise';
import { formatSize, plural } from '~/engine/wording';
import { namesOf } from '~/recipes/identified';
import { IconButton } from '~/ui/controls/Button';
import { ErrorNotice, Warnings } from '~/ui/feedback/notices';
import { Modal } from '~/ui/layout/Dialog';
import { type Input, sizeOf } from '~/ui/page/input';
import { createRecognition } from '~/ui/send/create-recognition';
import { Destinations } from '~/ui/send/Destinations';
import { batchOffers, likelyOffers, type Offer, pipelineOffer, toolOffers } from '~/ui/send/offers';
import { GlimpseView } from '~/ui/value/GlimpseView';
import type { Recognised } from '~/workers/engine-tasks';
import { catchPastes } from './catch-pastes';

function Verdict(props: { recognised: Recognised; caption: string }) {
  const reading = () => (props.recognised.pipeline ? undefined : bestReading(props.recognised));
  return (
    <section aria-label="What it is" class="flex flex-col gap-2 border-b px-4 py-3">
      <div class="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <ol aria-label="Layers" aria-live="polite" class="flex flex-wrap items-center gap-1">
          <For each={namesOf(props.recognised)}>
            {(name, index) => (
              <li class="flex items-center gap-1">
                <Show when={index() > 0}>
                  <ChevronRight class="size-3.5 text-faint" />
                </Show>
                <span class="badge text-sm text-accent">{name}</span>
              </li>
            )}
          </For>
        </ol>
        <p class="truncate text-xs text-muted">{props.caption}</p>
      </div>
      <div role="group" aria-label="Preview" class="overflow-hidden rounded-md border bg-page">
        <Show
          when={reading()?.words}
          fallback={<GlimpseView glimpse={reading()?.preview ?? props.recognised.glimpse} label="Preview" lines={7} />}
        >
          {(words) => <p class="px-3 py-2 whitespace-pre-line wrap-anywhere">{words()}</p>}
        </Show>
      </div>
      <Warnings warnings={props.recognised.pipeline?.warnings ?? []} />
      <Show when={props.recognised.refusal}>{(message) => <ErrorNotice failure={{ message: message() }} />}</Show>
    </section>
  );
}

function PasteDialog(props: { input: Input; files: File[]; onClose: () => void }) {
  const { input, files } = untrack(() => ({ ...props }));
  const recognition = createRecognition(() => input);
  catchPastes(showPasteDialog, props.onClose);

  function caption(): string {
    const total = files.reduce((sum, { size }) => sum + size, 0);
    if (files.length > 1) return `The first of ${plural(files.length, 'file')}, ${formatSize(total)} in all`;
    return `${input instanceof File ? `${input.name}, ` : ''}${formatSize(sizeOf(input))}`;
  }

  const groups = createMemo(() => {
    const recognised = recognition.result();
    if (files.length > 1) return [['For all the files', batchOffers(files, recognised)]] as const;

    const likely = recognised ? likelyOffers(recognised, input) : [];
    const isNew = (offer: Offer) => !likely.some(({ tool }) => tool === offer.tool);
    const others = toolOffers(input, recognised?.glimpse.isText ?? true).filter(isNew);
    return [
      ['Likely', likely],
      ['Pipeline', pipelineOffer('Start a pipeline', 'Chain any operations on it', [], { input }).filter(isNew)],
      ['Tools', others],
    ] as const;
  });

  return (
    <Modal label="Paste anything" onClose={props.onClose} class="mx-auto mt-[6dvh] w-[calc(100%-1.5rem)] max-w-2xl">
      <Destinations placeholder="Open with a tool" recognition={recognition} groups={groups()} onClose={props.onClose}>
        <Show when={recognition.result()}>
          {(recognised) => <Verdict recognised={recognised()} caption={caption()} />}
        </Show>
        <Show when={recognition.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-3" />}</Show>
      </Destinations>
      <IconButton class="absolute top-2.5 right-2.5" icon={X} label="Close" onClick={() => props.onClose()} />
    </Modal>
  );
}

let closeCurrent: (() => void) | undefined;

/** Replaces the dialog if it is open. It has a root of its own, so that the shell needs none of its code until now. */
export function showPasteDialog(value: string | File[]): void {
  if (value.length === 0) return;
  closeCurrent?.();
  const files = typeof value === 'string' ? [] : value;
  const text = typeof value === 'string' ? value : '';
  const input = files[0] ?? (text.length > EDITABLE_BYTES ? new Blob([text]) : text);

  const host = document.body.appendChild(document.createElement('div'));
  const dispose = render(() => <PasteDialog input={input} files={files} onClose={close} />, host);
  function close() {
    closeCurrent = undefined;
    dispose();
    host.remove();
  }
  closeCurrent = close;
}
