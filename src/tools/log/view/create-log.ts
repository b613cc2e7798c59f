import { type Accessor, createComputed, createMemo, createSignal, on } from 'solid-js';
import type { JobState } from '~/ui/jobs/create-job';
import type { Input } from '~/ui/page/input';
import type { ReadingOptions } from '../options';
import type { Query } from '../segments/query';
import { Selection } from '../segments/selection';
import { countShown, type Range } from '../segments/tally';
import { createHits, isAsking } from './create-hits';
import { createIndex } from './create-index';
import { createTallies } from './create-tallies';

export type Log = ReturnType<typeof createLog>;

/** A log on the page: its index, the filters on it, and the entries that they leave. */
export function createLog(
  input: Accessor<Input | undefined>,
  options: Accessor<ReadingOptions>,
  typed: Accessor<Query>,
) {
  const [shape, setShape] = createSignal<string>();
  /** Each narrows the one before it. */
  const [ranges, setRanges] = createSignal<readonly Range[]>([]);
  const [hidden, setHidden] = createSignal(0);
  const [selected, select] = createSignal<number>();
  /** The filters are lifted, to show what is around the selected entry. */
  const [isInContext, setInContext] = createSignal(false);
  const range = createMemo(() => ranges().at(-1));
  const query = createMemo((): Query => ({ ...typed(), shape: shape() }));

  function widen() {
    setShape(undefined);
    setRanges([]);
    setHidden(0);
  }
  createComputed(on([input, options], () => [widen(), select(undefined)]));
  createComputed(on([input, options, query, range, hidden], () => setInContext(false)));

  const indexed = createIndex(input, options);
  const { index, unpacking, indexing } = indexed;
  const found = createHits(index, query);
  const basis = createMemo(() => {
    const known = index();
    return known && { index: known, hits: found.hits(), range: range() };
  });
  const tallies = createTallies(basis, () => [indexed.track(), found.track()]);
  const selection = createMemo(() => {
    const known = tallies();
    if (!known) return undefined;
    const counts = known.bySegment.map((each) => countShown(each, hidden()));
    return new Selection(known.basis.index, counts, known.basis.hits, { range: known.basis.range, hidden: hidden() });
  });
  const listed = createMemo(() => {
    const shown = selection();
    return shown && isInContext() ? Selection.all(shown.index) : shown;
  });

  const stages = [
    { doing: 'Unpacking', job: unpacking },
    { doing: 'Searching', job: found.searching },
    { doing: 'Reading', job: indexing },
  ];
  const failure = () => indexed.failure() ?? found.searching.failure();
  const running = createMemo(() => stages.find(({ job }) => job.state() === 'running'));
  const stopped = createMemo(() => stages.findLast(({ job }) => job.isCancelled()));
  const state = createMemo((): JobState => {
    if (failure()) return 'error';
    if (running() || tallies()?.isBehind) return 'running';
    return index() && !stopped() ? 'done' : 'idle';
  });

  return {
    state,
    failure,
    /** The stage that is at work, and the one that was cancelled. */
    running,
    stopped,
    report: indexed.report,
    advice: found.advice,
    query,
    tallies,
    selection,
    /** What the list shows: the selection, or for context all entries. */
    listed,
    /** Changes when the list is another one, and not when it only grows. */
    filters: createMemo(() => [basis(), hidden(), isInContext()]),
    isFiltered: () => isAsking(query()) || range() !== undefined || hidden() !== 0,
    shape,
    setShape,
    range,
    narrow: (next: Range) => setRanges([...ranges(), next]),
    zoomOut: () => setRanges(ranges().slice(0, -1)),
    widen,
    hidden,
    setHidden,
    selected,
    select,
    isInContext,
    setInContext,
  };
}
