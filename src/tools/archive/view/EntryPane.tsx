import { createMemo, For, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { type Format, formats } from '~/engine/formats';
import type { Step } from '~/engine/steps';
import { formatSize } from '~/engine/wording';
import type { Entry } from '~/formats/archive/entry';
import { Button } from '~/ui/controls/Button';
import type { Job } from '~/ui/jobs/create-job';
import { openTool } from '~/ui/page/navigation';
import { usePage } from '~/ui/page/page-context';
import { ResultPane } from '~/ui/panes/OutputPane';
import { createRecognition } from '~/ui/send/create-recognition';
import { likelyOffers, type Offer } from '~/ui/send/offers';
import { mayHoldSecret } from '~/ui/send/operation-tools';
import { OutcomeView } from '~/ui/value/OutcomeView';
import type { Browser } from './create-browser';

const MOST_OFFERS = 4;

const isFormat = (name: string): name is Format => name in formats;
const formatOf = (name: string) =>
  Object.keys(formats)
    .filter(isFormat)
    .find((format) => name.endsWith(`.${formats[format].extension}`));

function describe({ size, compression, packedSize = 0, encryption, modified }: Entry): string {
  const packed = compression && compression !== 'Stored' && `${compression} to ${formatSize(packedSize)}`;
  return [formatSize(size), packed, encryption, modified?.replace('T', ' ').replace('Z', ' UTC')]
    .filter(Boolean)
    .join(' · ');
}

/** The likeliest tools of Send to, each one click away. */
function OpenWith(props: { file: File }) {
  const { state } = usePage();
  const recognition = createRecognition(() => props.file);
  const offers = createMemo(() => {
    const recognised = recognition.state() === 'done' ? recognition.result() : undefined;
    const likely = recognised ? likelyOffers(recognised, props.file) : [];
    const isFirstOfTool = (offer: Offer) => likely.find(({ tool }) => tool === offer.tool) === offer;
    return likely.filter(isFirstOfTool).slice(0, MOST_OFFERS);
  });

  function open({ tool, handoff }: Offer) {
    const isWithheld = state()?.isSensitive() === true || state()?.scratch() !== undefined;
    openTool(tool.id, { ...handoff, sensitive: isWithheld || mayHoldSecret(recognition.result()) });
  }

  return (
    <Show when={offers().length > 0}>
      <div
        role="group"
        aria-label="Open with"
        class="flex shrink-0 items-center gap-1.5 overflow-x-auto border-t p-1.5 pl-3 *:shrink-0"
      >
        <span class="text-xs text-muted">Open with</span>
        <For each={offers()}>
          {(offer) => (
            <Button size="small" icon={offer.tool.icon} title={offer.title} onClick={() => open(offer)}>
              {offer.tool.title}
            </Button>
          )}
        </For>
      </div>
    </Show>
  );
}

interface EntryPaneProps {
  browser: Browser;
  recipe: () => { steps: Step[]; input: Blob } | undefined;
  onFix: (fix: Fix) => void;
}

/** The chosen entry. Until there is one, it shows how the listing fares. */
export function EntryPane(props: EntryPaneProps) {
  const isOpen = createMemo(() => props.browser.opened() !== undefined);
  const job = createMemo((): Job<ReturnType<Browser['reading']['result']>> => {
    const { reading, opening } = props.browser;
    return { ...(isOpen() ? reading : { ...opening, result: () => undefined }), recipe: props.recipe };
  });

  return (
    <ResultPane
      title="Entry"
      job={job()}
      onFix={props.onFix}
      fileName={props.browser.chosen()?.name}
      hint={
        isOpen()
          ? 'Choose a file to see it, save it or send it to a tool.'
          : 'Open an archive to see what is in it. It never leaves this device.'
      }
      outcome={({ file, shown }) => ({ ...shown, content: file })}
      detail={
        <Show when={props.browser.chosen()}>
          {(chosen) => <span class="truncate text-muted">{chosen().name}</span>}
        </Show>
      }
    >
      {(result) => (
        <>
          <Show when={props.browser.chosen()}>
            {(chosen) => (
              <p class="shrink-0 truncate border-b bg-raised/50 px-3 py-1 text-xs text-muted">
                {describe(chosen().entry)}
              </p>
            )}
          </Show>
          <OutcomeView outcome={result().shown} label="Entry" format={formatOf(result().file.name)} />
          <OpenWith file={result().file} />
        </>
      )}
    </ResultPane>
  );
}
