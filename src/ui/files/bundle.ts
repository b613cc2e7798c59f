import type { Outcome } from '~/engine/outcome';
import { engine } from '~/workers/tasks';

/** What Download gives for a page that makes files. */
export interface Bundle {
  outcome: Outcome;
  stem: string;
  count: number;
}

/** The one file as it is, or a ZIP of several. Each name has an extension. */
export async function bundleFiles(
  files: { name: string; content: Blob }[],
  archiveStem: string,
  signal: AbortSignal,
): Promise<Bundle> {
  const only = files.length === 1 ? files[0] : undefined;
  const content = only?.content ?? (await engine.zipFiles(files, { signal }));
  const [, stem = archiveStem, extension = 'zip'] = /([^/]*)\.(\w+)$/.exec(only?.name ?? '') ?? [];
  const outcome: Outcome = {
    content,
    extension,
    mediaType: content.type,
    size: content.size,
    isText: false,
    format: 'bytes',
  };
  return { outcome, stem, count: files.length };
}
