import Download from 'lucide-solid/icons/download';
import FileText from 'lucide-solid/icons/file-text';
import Lock from 'lucide-solid/icons/lock';
import { Show } from 'solid-js';
import { formatSize, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { download } from '~/ui/files/download';
import { VirtualList } from '~/ui/lists/VirtualList';

export interface SavedFile {
  name: string;
  content: Blob;
  pages: number;
  isProtected: boolean;
}

const ROW_HEIGHT = 48;
const MOST_ROWS_SHOWN = 4.5;

export function SavedFiles(props: { files: SavedFile[] }) {
  const height = () => Math.min(props.files.length, MOST_ROWS_SHOWN) * ROW_HEIGHT;
  return (
    <div class="flex flex-col" style={{ height: `${height()}px`, 'min-height': `${ROW_HEIGHT}px` }}>
      <VirtualList label="Saved files" count={props.files.length} rowHeight={ROW_HEIGHT}>
        {(index) => (
          <Show when={props.files[index]}>
            {(file) => (
              <div class="flex h-full items-center gap-2.5 border-b pr-1.5 pl-3">
                <Show when={file().isProtected} fallback={<FileText class="text-muted" />}>
                  <Lock class="text-accent" />
                </Show>
                <div class="min-w-0 grow">
                  <p class="truncate">{file().name}</p>
                  <p class="truncate text-xs text-muted">
                    {plural(file().pages, 'page')} · {formatSize(file().content.size)} ·{' '}
                    {file().isProtected ? 'AES-256' : 'No password'}
                  </p>
                </div>
                <IconButton
                  icon={Download}
                  label={`Save ${file().name}`}
                  onClick={() => download(file().content, file().name)}
                />
              </div>
            )}
          </Show>
        )}
      </VirtualList>
    </div>
  );
}
