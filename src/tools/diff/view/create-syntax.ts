import { type Accessor, createEffect, createSignal, onCleanup } from 'solid-js';
import type { Format } from '~/engine/formats';
import type { Styles, Styling } from '~/ui/editor/tokenize';
import { lastAtMost } from './layout';
import { createSegments, styleJson } from './segments';

/** The page parses for this long at a stretch, and then draws and takes input. */
const SLICE_MS = 8;
/** A text this short is parsed as its rows are drawn, so that its colours do not blink at each keystroke. */
const MOST_AT_ONCE = 3000;
const MOST_KEPT = 64;

type Styler = (text: string) => Styling;

async function load(format: Format): Promise<Styler | undefined> {
  if (format === 'json') return (text) => () => styleJson(text);
  return (await import('~/ui/editor/tokenize')).loadStyler(format);
}

/** The classes at an offset of a text, and where they end. It tracks, and gives none until they are ready. */
export type StyleReader = (offset: number) => [classes: string, end: number];

/** Highlights the segments that rows ask for, after they are drawn, the last asked first. */
export function createSyntax(format: Accessor<Format | undefined>): (text: string) => StyleReader {
  const [styler, setStyler] = createSignal<Styler>();
  const [progress, noteProgress] = createSignal(undefined, { equals: false });
  /** By each segment's text, so that an edit leaves the others as they are. */
  const done = new Map<string, Styles>();
  const waiting = new Map<string, Styling>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  createEffect(() => {
    const wanted = format();
    let isCurrent = true;
    onCleanup(() => {
      isCurrent = false;
      clearTimeout(timer);
      done.clear();
      waiting.clear();
      setStyler(undefined);
    });
    // Without its grammar the text stays plain.
    if (wanted)
      load(wanted).then(
        (loaded) => isCurrent && setStyler(() => loaded),
        () => undefined,
      );
  });

  function keep<Value>(map: Map<string, Value>, segment: string, value: Value) {
    const [oldest] = map.set(segment, value).keys();
    if (oldest !== undefined && map.size > MOST_KEPT) map.delete(oldest);
  }

  function work() {
    const [segment, styling] = [...waiting].at(-1) ?? [];
    if (segment === undefined || !styling) return;
    const styles = styling(SLICE_MS);
    if (styles) {
      // The rows that are still on screen ask again, so those that were scrolled past cost nothing more.
      waiting.clear();
      keep(done, segment, styles);
    }
    schedule();
    if (styles) noteProgress();
  }

  function schedule() {
    clearTimeout(timer);
    timer = setTimeout(work, SLICE_MS);
  }

  function stylesOf(segment: string, style: Styler): Styles | undefined {
    const known = done.get(segment);
    if (known) return known;
    const styling = waiting.get(segment) ?? style(segment);
    const quick = segment.length <= MOST_AT_ONCE && !waiting.has(segment) ? styling(SLICE_MS) : undefined;
    if (quick) {
      keep(done, segment, quick);
      return quick;
    }
    keep(waiting, segment, styling);
    schedule();
    progress();
    return undefined;
  }

  return (text) => {
    const segmentAt = createSegments(text);
    let last = { start: -1, segment: '' };
    return (offset) => {
      const style = styler();
      if (!style) return ['', text.length];
      const [start, end] = segmentAt(offset);
      // The same string is hashed only once, however often it is looked up.
      if (last.start !== start) last = { start, segment: text.slice(start, end) };
      const { starts = [], classes = [] } = stylesOf(last.segment, style) ?? {};
      const run = lastAtMost(starts.length, (index) => starts[index], offset - start);
      return [classes[run] ?? '', start + (starts[run + 1] ?? end - start)];
    };
  };
}
