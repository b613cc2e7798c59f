import { createMemo, For, Show } from 'solid-js';
import { Button } from '../controls/Button';
import { openTool } from '../page/navigation';
import { usePage } from '../page/page-context';
import { createRecognition } from './create-recognition';
import { likelyOffers, type Offer } from './offers';
import { mayHoldSecret } from './operation-tools';

const MOST_OFFERS = 4;

/** The likeliest tools of Send to, each one click away. */
export function OpenWith(props: { file: File; skipsOwnTool?: boolean }) {
  const { state, tool: here } = usePage();
  const recognition = createRecognition(() => props.file);
  const offers = createMemo(() => {
    const recognised = recognition.state() === 'done' ? recognition.result() : undefined;
    const likely = recognised ? likelyOffers(recognised, props.file) : [];
    const isFirstOfTool = (offer: Offer) => likely.find(({ tool }) => tool === offer.tool) === offer;
    return likely
      .filter((offer) => isFirstOfTool(offer) && !(props.skipsOwnTool && offer.tool.id === here.id))
      .slice(0, MOST_OFFERS);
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
        class="flex shrink-0 items-center gap-1.5 overflow-x-auto border-t p-1.5 pl-3 *:shrink-0 md:flex-wrap"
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
