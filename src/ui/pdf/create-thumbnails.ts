import { createMemo, createSignal } from 'solid-js';
import { createJob, type JobControl } from '../jobs/create-job';

/** Draws the pages that are wanted, one at a time and in that order, and keeps the pictures. */
export function createThumbnails<Page>(draw: (page: Page, control: Pick<JobControl, 'signal'>) => Promise<Blob>) {
  /** `null` for a page that cannot be drawn. */
  const [pictures, setPictures] = createSignal(new Map<Page, Blob | null>(), { equals: false });
  const [wanted, setWanted] = createSignal<Page[]>([]);

  const next = createMemo((drawing: { page: Page; into: Map<Page, Blob | null> } | undefined) => {
    const into = pictures();
    // A page in hand is finished even when it scrolls away, since cancelling could cost the worker its document.
    if (drawing?.into === into && !into.has(drawing.page)) return drawing;
    const page = wanted().find((candidate) => !into.has(candidate));
    return page === undefined ? undefined : { page, into };
  });
  createJob(next, async ({ page, into }, { signal }) => {
    const blob = await draw(page, { signal }).catch(() => null);
    if (!signal.aborted) setPictures(into.set(page, blob));
  });

  return {
    setWanted,
    of: (page: Page) => pictures().get(page) ?? undefined,
    clear: () => void setPictures(new Map()),
  };
}
