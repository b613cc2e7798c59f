import FileIcon from 'lucide-solid/icons/file';
import X from 'lucide-solid/icons/x';
import { formatSize, plural } from '~/engine/wording';
import { Button, IconButton } from '../controls/Button';
import { VirtualList } from '../lists/VirtualList';

/** The files that are a page's input, each with a way to remove it. It fills a flex column. */
export function FileList(props: { files: readonly File[]; onChange: (files: File[]) => void }) {
  const total = () => props.files.reduce((sum, { size }) => sum + size, 0);
  return (
    <>
      <VirtualList label="Files" count={props.files.length} rowHeight={36}>
        {(index) => (
          <div class="flex h-full items-center gap-2 border-b pr-1.5 pl-3">
            <FileIcon class="text-muted" />
            <span class="grow truncate">{props.files[index]?.name}</span>
            <span class="shrink-0 text-xs text-muted">{formatSize(props.files[index]?.size ?? 0)}</span>
            <IconButton
              icon={X}
              label={`Remove ${props.files[index]?.name}`}
              onClick={() => props.onChange(props.files.toSpliced(index, 1))}
            />
          </div>
        )}
      </VirtualList>
      <div data-batch class="flex shrink-0 items-center justify-between border-t py-1 pr-1.5 pl-3 text-xs text-muted">
        {plural(props.files.length, 'file')}, {formatSize(total())}
        <Button variant="ghost" size="small" onClick={() => props.onChange([])}>
          Remove all
        </Button>
      </div>
    </>
  );
}
