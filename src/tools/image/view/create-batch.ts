import { type Accessor, createMemo, createSignal, on } from 'solid-js';
import { type Failure, OperationError, toFailure } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { imageFormats } from '~/formats/image/encode';
import { bundleFiles } from '~/ui/files/bundle';
import { stemOf } from '~/ui/files/download';
import { createJob, type JobControl } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import { pool, tasksOf } from '~/workers/tasks';
import type { CompressOptions } from '../compress';
import type { CompressedFile } from '../tasks';

export const imageTasks = tasksOf<typeof import('../tasks')>('image');

export interface Entry {
  result?: CompressedFile;
  failure?: Failure;
  warnings: string[];
}

/** A wasm encoder holds many times a photo's pixels, and never gives that memory back. */
const MOST_WASM_LANES = 3;

/** Decoding takes every core, so the page gets this long to draw its list first. */
const DRAWING_MS = 40;
/** And a core for this long, to show the first photo beside its original. */
const COMPARISON_MS = 300;

export const outputName = (file: File, { format }: CompressedFile) =>
  `${stemOf(file, 'image')}.${imageFormats[format].extension}`;

/**
 * Compresses each file once for each set of options, a few at a time. Results are kept by file, so that adding or
 * removing one, or going on after a cancel, repeats nothing.
 */
export function createBatch(files: Accessor<File[]>, options: Accessor<CompressOptions>) {
  const entries = createMemo(on(options, () => new WeakMap<File, Entry>()));
  const [track, notify] = createSignal(undefined, { equals: false });
  function entryOf(file: File) {
    track();
    return entries().get(file);
  }
  /** Outlives the options, so that the list does not blink when they change. */
  const thumbnails = new WeakMap<File, Blob>();

  async function compressOne(file: File, values: CompressOptions, signal: AbortSignal): Promise<void> {
    const entry: Entry = { warnings: [] };
    try {
      const onReport = ({ warnings }: Pick<Entry, 'warnings'>) => (entry.warnings = warnings);
      entry.result = await imageTasks.compressFile({ file, options: values }, { signal, onReport });
    } catch (error) {
      entry.failure = toFailure(error);
    }
    signal.throwIfAborted();
    if (entry.result?.thumbnail) thumbnails.set(file, entry.result.thumbnail);
    entries().set(file, entry);
    notify();
  }

  async function run(request: { files: File[]; options: CompressOptions }, control: JobControl) {
    await pause(DRAWING_MS);
    const { mode, format } = request.options;
    const isNative = mode === 'quick' && format !== 'avif';
    const waiting = request.files.filter((file) => !entryOf(file)).values();
    const lanes = Array.from({ length: isNative ? pool.size : Math.min(pool.size, MOST_WASM_LANES) }, async () => {
      for (const file of waiting) {
        await compressOne(file, request.options, control.signal);
        if (file === request.files[0] && request.files.length > pool.size) await pause(COMPARISON_MS);
      }
    });
    await Promise.all(lanes);

    const made = request.files.flatMap((file) => {
      const result = entryOf(file)?.result;
      return result ? [{ name: outputName(file, result), content: result.blob }] : [];
    });
    const failure = request.files.map((file) => entryOf(file)?.failure).find(Boolean);
    if (failure && made.length === 0) throw new OperationError(failure.message, failure);
    if (failure) {
      const left = plural(request.files.length - made.length, 'file');
      control.onReport({ warnings: [`The download leaves out ${left} that could not be compressed.`], notes: {} });
    }
    return bundleFiles(made, 'images', control.signal);
  }

  const job = createJob(() => (files().length > 0 ? { files: files(), options: options() } : undefined), run);

  const totals = createMemo(() => {
    const sums = { settled: 0, before: 0, after: 0 };
    for (const file of files()) {
      const entry = entryOf(file);
      if (entry) sums.settled++;
      if (!entry?.result) continue;
      sums.before += file.size;
      sums.after += entry.result.blob.size;
    }
    return sums;
  });

  return {
    job,
    entryOf,
    totals,
    thumbnailOf: (file: File) => entryOf(file)?.result?.thumbnail ?? thumbnails.get(file),
  };
}

export type Batch = ReturnType<typeof createBatch>;
