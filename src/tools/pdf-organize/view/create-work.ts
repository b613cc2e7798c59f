import { type Accessor, createMemo, onCleanup } from 'solid-js';
import { OperationError } from '~/engine/errors';
import { bundleFiles } from '~/ui/files/bundle';
import { createJob } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import { createThumbnails } from '~/ui/pdf/create-thumbnails';
import { openSession } from '~/workers/tasks';
import { type FilePage, stemOfAll } from '../board';
import type { SaveRequest } from '../tasks';
import type { Board } from './create-board';

const THUMBNAIL_SIDE = 260;
const PREVIEW_SIDE = 1100;
/** A held key changes the board many times in this long, and cancelled work could cost a worker its open files. */
const SETTLE_MS = 80;

async function settle(signal: AbortSignal): Promise<void> {
  await pause(SETTLE_MS);
  signal.throwIfAborted();
}

/** Opening, saving and drawing. Drawing has its own worker, so that thumbnails never hold up the result. */
export function createWork(board: Board, request: Accessor<SaveRequest | undefined>) {
  const saver = openSession<typeof import('../tasks')>('pdf-organize');
  const painter = openSession<typeof import('../tasks')>('pdf-organize');
  onCleanup(saver.close);
  onCleanup(painter.close);

  const opening = createJob(
    () => board.waiting()[0],
    async (entry, control) => {
      const count = await saver.tasks.countPages(entry, control).catch((error: unknown) => {
        throw error instanceof OperationError
          ? new OperationError(`${entry.file.name}: ${error.message}`, { option: error.option })
          : error;
      });
      if (!control.signal.aborted) board.admit(entry, count);
      return undefined;
    },
  );

  const saving = createJob(
    () => (board.waiting().length === 0 ? request() : undefined),
    async (wanted, control) => {
      await settle(control.signal);
      const blobs = await saver.tasks.save(wanted, control);
      const files = wanted.outputs.flatMap(({ name, cards }, index) => {
        const content = blobs[index];
        return content ? [{ name, content, pages: cards.length, isProtected: wanted.password !== '' }] : [];
      });
      const stem = stemOfAll(wanted.outputs.flatMap(({ cards }) => cards));
      return { files, ...(await bundleFiles(files, stem, control.signal)) };
    },
  );

  const thumbnails = createThumbnails((page: FilePage, control) =>
    painter.tasks.draw({ page, side: THUMBNAIL_SIDE }, control),
  );
  const shown = createMemo(() => board.cards()[board.cursor()]?.page);
  const drawing = createJob(shown, async (page, { signal }) => {
    await settle(signal);
    return painter.tasks.draw({ page, side: PREVIEW_SIDE });
  });
  function preview(): Blob | undefined {
    const page = shown();
    return drawing.state() === 'done' ? drawing.result() : page && thumbnails.of(page);
  }

  return { opening, saving, thumbnails, preview };
}
