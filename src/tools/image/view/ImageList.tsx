import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import Download from 'lucide-solid/icons/download';
import ImageIcon from 'lucide-solid/icons/image';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import X from 'lucide-solid/icons/x';
import { createMemo, Match, Show, Switch } from 'solid-js';
import { formatSize, plural } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { download } from '~/ui/files/download';
import { VirtualList } from '~/ui/lists/VirtualList';
import { SizeChange } from '~/ui/value/SizeChange';
import { type Batch, outputName } from './create-batch';

interface ImageListProps {
  files: File[];
  batch: Batch;
  selected: File | undefined;
  onSelect: (file: File) => void;
  onRemove: (file: File) => void;
}

function Row(props: ImageListProps & { file: File }) {
  const entry = createMemo(() => props.batch.entryOf(props.file));
  const thumbnail = createObjectUrl(() => props.batch.thumbnailOf(props.file));
  const isSelected = () => props.file === props.selected;

  function save() {
    const result = entry()?.result;
    if (result) download(result.blob, outputName(props.file, result).replace(/.*\//, ''));
  }

  return (
    <div class="flex h-full items-center border-b pr-1.5" classList={{ 'bg-raised': isSelected() }}>
      <button
        type="button"
        aria-current={isSelected()}
        class="flex h-full min-w-0 grow cursor-pointer items-center gap-2.5 pr-1.5 pl-2 text-left"
        onClick={() => props.onSelect(props.file)}
      >
        <span class="grid size-10 shrink-0 place-items-center overflow-hidden rounded border text-faint">
          <Show when={thumbnail()} fallback={entry()?.failure ? <CircleAlert class="text-danger" /> : <ImageIcon />}>
            <img src={thumbnail()} alt="" class="checkerboard size-10 object-cover" />
          </Show>
        </span>
        <span class="min-w-0 grow">
          <span class="block truncate font-medium">{props.file.name}</span>
          <span class="flex items-center gap-1.5 text-xs text-muted">
            <Switch fallback={formatSize(props.file.size)}>
              <Match when={entry()?.failure}>
                {(failure) => <span class="truncate text-danger">{failure().message}</span>}
              </Match>
              <Match when={entry()?.result}>
                {(result) => <SizeChange before={props.file.size} after={result().blob.size} />}
              </Match>
            </Switch>
            <Show when={entry()?.warnings.length}>
              <span role="img" aria-label="Has warnings" title={entry()?.warnings.join('\n')}>
                <TriangleAlert class="size-3.5 text-warning" />
              </span>
            </Show>
          </span>
        </span>
      </button>
      <IconButton icon={Download} label={`Save ${props.file.name}`} disabled={!entry()?.result} onClick={save} />
      <IconButton icon={X} label={`Remove ${props.file.name}`} onClick={() => props.onRemove(props.file)} />
    </div>
  );
}

/** Each file with what became of it, over the total. */
export function ImageList(props: ImageListProps) {
  const totals = () => props.batch.totals();
  return (
    <>
      <VirtualList label="Files" count={props.files.length} rowHeight={56}>
        {(index) => (
          <Show when={props.files[index]} keyed>
            {(file) => <Row {...props} file={file} />}
          </Show>
        )}
      </VirtualList>
      <p data-batch class="flex h-10 shrink-0 items-center justify-between gap-2 border-t px-3 text-muted">
        {plural(props.files.length, 'image')}
        <Show when={totals().before > 0}>
          <SizeChange before={totals().before} after={totals().after} />
        </Show>
      </p>
    </>
  );
}
