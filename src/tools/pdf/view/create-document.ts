import { type Accessor, createComputed, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { openSession } from '~/workers/tasks';
import type { Source } from '../tasks';

/** The open PDF, for browsing: its page count, and thumbnails of the pages on screen. */
export function createDocument(file: Accessor<Blob | undefined>, password: Accessor<string>) {
  const { tasks, close } = openSession<typeof import('../tasks')>('pdf');
  onCleanup(close);

  let key = 0;
  const source = createMemo((): Source | undefined => {
    const blob = file();
    return blob && { key: ++key, file: blob, password: password() };
  });
  const opening = createJob(source, tasks.countPages);
  const count = createMemo(() => (opening.state() === 'done' ? (opening.result() ?? 0) : 0));

  /** `null` for a page that cannot be drawn. The export says why. */
  const [thumbnails, setThumbnails] = createSignal(new Map<number, Blob | null>(), { equals: false });
  createComputed(on(source, () => setThumbnails(new Map())));

  const [visible, setVisible] = createSignal<number[]>([]);
  const next = createMemo((drawing: number | undefined) => {
    const isMissing = (number: number) => number <= count() && !thumbnails().has(number);
    // A page in hand is finished even when it scrolls away, since cancelling could cost the worker its document.
    return drawing !== undefined && isMissing(drawing) ? drawing : visible().find(isMissing);
  });
  createJob(
    () => {
      const [from, number] = [source(), next()];
      return from && number !== undefined ? { source: from, number } : undefined;
    },
    async (request, { signal }) => {
      const blob = await tasks.drawThumbnail(request, { signal }).catch(() => null);
      if (!signal.aborted) setThumbnails((all) => all.set(request.number, blob));
    },
  );

  return {
    source,
    opening,
    count,
    setVisible,
    thumbnailOf: (number: number) => thumbnails().get(number) ?? undefined,
    readText: tasks.pageText,
  };
}

export type PdfDocument = ReturnType<typeof createDocument>;
