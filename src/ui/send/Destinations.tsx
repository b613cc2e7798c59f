import SearchX from 'lucide-solid/icons/search-x';
import { createEffect, createMemo, createSignal, type JSX, Show } from 'solid-js';
import { Search } from '~/engine/search/search';
import type { Recognised } from '~/workers/engine-tasks';
import { ToolIcon } from '../catalog/categories';
import { findTools } from '../catalog/find-tools';
import { EmptyState, ProgressBar } from '../feedback/notices';
import type { Job } from '../jobs/create-job';
import { SearchList } from '../lists/SearchList';
import { openTool } from '../page/navigation';
import type { Offer } from './offers';
import { mayHoldSecret } from './operation-tools';

interface DestinationsProps {
  placeholder: string;
  recognition: Job<Recognised>;
  groups: readonly (readonly [title: string, offers: readonly Offer[]])[];
  /** Known to be a secret, whatever it is recognised as. */
  sensitive?: boolean;
  onClose: () => void;
  children?: JSX.Element;
}

/** Offers that match by their own words, then the tasks that the query names in the tools on offer. */
function searchOffers<O extends Offer>(offers: O[], query: string): O[] {
  const named = new Search(offers, ({ title, detail }) => ({ title, description: detail }))
    .find(query)
    .filter(({ coverage }) => coverage > 0.9);
  const tasks = findTools(query).flatMap(({ tool, task, params, hints }) => {
    const offer = offers.findLast((candidate) => candidate.tool === tool);
    if (!offer || !task) return offer ?? [];
    const handoff = { ...offer.handoff, hints: { ...offer.handoff.hints, ...params, ...hints } };
    return { ...offer, title: task, detail: tool.title, handoff };
  });
  const isNamed = ({ title, tool }: Offer) => named.some(({ item }) => item.title === title && item.tool === tool);
  const isWorded = ({ title, tool }: Offer) => title !== tool.title;
  return [
    ...new Set([
      ...named.map(({ item }) => item).filter(isWorded),
      ...tasks.filter((task) => !isWorded(task) || !isNamed(task)),
    ]),
  ];
}

/** A searchable list of where a value can go, for use inside a `Modal`. */
export function Destinations(props: DestinationsProps) {
  const [query, setQuery] = createSignal('');
  const [chosen, setChosen] = createSignal<Offer>();
  const isLooking = () => props.recognition.state() === 'running';

  // A choice waits for the recognition, which alone can tell that the value holds a secret.
  createEffect(() => {
    const offer = chosen();
    if (!offer || isLooking()) return;
    const sensitive = props.sensitive || mayHoldSecret(props.recognition.result());
    props.onClose();
    openTool(offer.tool.id, { ...offer.handoff, sensitive });
  });

  const items = createMemo(() => {
    const isSearching = query().trim() !== '';
    if (isLooking() && !isSearching) return [];
    const offers = props.groups.flatMap(([group, members]) => members.map((offer) => ({ ...offer, group })));
    return (isSearching ? searchOffers(offers, query()) : offers).map((offer) => ({
      title: offer.title,
      detail: offer.detail,
      group: isSearching ? undefined : offer.group,
      icon: () => <ToolIcon tool={offer.tool} small />,
      choose: () => setChosen(offer),
    }));
  });

  return (
    <SearchList
      label={props.placeholder}
      placeholder={props.placeholder}
      query={query()}
      onQuery={setQuery}
      items={items()}
      empty={
        <Show when={isLooking()} fallback={<EmptyState icon={SearchX} title="No tool matches" />}>
          <EmptyState title="Working out what this is…">
            <ProgressBar label="Progress" class="my-2 w-52" />
          </EmptyState>
        </Show>
      }
    >
      {props.children}
    </SearchList>
  );
}
