import { EDITABLE_BYTES, type Outcome, previewFile } from '~/engine/outcome';
import { giveWayToWork, isSizeableFile } from '../jobs/pause';
import { prepareEditor } from './Editor';

const MOST_WAIT_MS = 300;

/**
 * Readies a user's file for an input pane. It takes no worker, which leaves the warm one to the work on the file, and
 * lets quick work show its result before a long text goes into an editor.
 */
export async function loadFile(file: Blob, { signal }: { signal: AbortSignal }): Promise<Outcome> {
  if (!isSizeableFile(file) || file.size > EDITABLE_BYTES) return previewFile(file);

  await giveWayToWork(MOST_WAIT_MS);
  signal.throwIfAborted();
  const outcome = await previewFile(file);
  if (typeof outcome.content === 'string') await prepareEditor(outcome.content, signal);
  return outcome;
}
