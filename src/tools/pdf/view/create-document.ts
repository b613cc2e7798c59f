import { type Accessor, createComputed, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { createThumbnails } from '~/ui/pdf/create-thumbnails';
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

  const thumbnails = createThumbnails((number: number, control) => {
    const from = source();
    return from ? tasks.drawThumbnail({ source: from, number }, control) : Promise.reject(new Error('No PDF is open.'));
  });
  const [visible, setVisible] = createSignal<number[]>([]);
  createComputed(() => thumbnails.setWanted(visible().filter((number) => number <= count())));
  createComputed(on(source, thumbnails.clear));

  return {
    source,
    opening,
    count,
    setVisible,
    thumbnailOf: thumbnails.of,
    readText: tasks.pageText,
  };
}

export type PdfDocument = ReturnType<typeof createDocument>;
