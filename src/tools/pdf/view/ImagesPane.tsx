import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import Download from 'lucide-solid/icons/download';
import { createMemo, createSignal, Match, Show, Switch } from 'solid-js';
import { formatSize } from '~/engine/wording';
import { describeSize } from '~/formats/image/raster';
import { IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Segmented } from '~/ui/controls/Segmented';
import { Editor } from '~/ui/editor/Editor';
import { EmptyState, ErrorNotice } from '~/ui/feedback/notices';
import { bundleFiles } from '~/ui/files/bundle';
import { download, stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { PartsPane } from '~/ui/panes/PartsPane';
import { Picture } from '~/ui/value/Picture';
import { tasksOf } from '~/workers/tasks';
import type { ImageOptions, PageImage } from '../render';
import type { PdfDocument } from './create-document';

const tasks = tasksOf<typeof import('../tasks')>('pdf');

const VIEWS = [
  { value: 'picture', label: 'Picture' },
  { value: 'text', label: 'Text' },
];

interface ImagesPaneProps {
  pdf: PdfDocument;
  file: Blob | undefined;
  options: ImageOptions;
  /** The pages in the range, and the one on show. */
  pages: number[];
  shown: number | undefined;
  onShow: (number: number) => void;
}

/** Draws the pages in the range, and shows any of them as soon as it is done. */
export function ImagesPane(props: ImagesPaneProps) {
  const [images, setImages] = createSignal(new Map<number, PageImage>(), { equals: false });
  const stem = () => stemOf(props.file, 'page');
  const nameOf = ({ name }: PageImage) => `${stem()}-${name}`;

  const job = createJob(
    () => props.file && { file: props.file, options: props.options },
    async (request, control) => {
      const made = setImages(new Map<number, PageImage>());
      await tasks.exportPages(request, { ...control, onPart: (image) => setImages(made.set(image.number, image)) });
      const files = Array.from(made.values(), (image) => ({ name: nameOf(image), content: image.blob }));
      return bundleFiles(files, stem(), control.signal);
    },
  );

  const image = createMemo(() => images().get(props.shown ?? 0));
  const neighbor = (step: number) => props.pages[props.pages.indexOf(props.shown ?? 0) + step];
  const [view, setView] = createSignal('picture');
  const text = createJob(() => {
    const source = props.pdf.source();
    return view() === 'text' && source && props.shown ? { source, number: props.shown } : undefined;
  }, props.pdf.readText);

  return (
    <PartsPane
      title="Images"
      job={job}
      hasParts={props.file !== undefined && images().size > 0}
      done={images().size}
      total={props.pages.length}
      hint="Open a PDF to see its pages as images. It never leaves this device."
      actions={
        <Show when={props.pdf.count() > 0}>
          <Segmented label="Show the page as" choices={VIEWS} value={view()} onChange={setView} />
        </Show>
      }
    >
      <Switch fallback={<EmptyState title={job.isCancelled() ? 'This page was not drawn' : 'Drawing…'} />}>
        <Match when={text.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-3 mb-auto" />}</Match>
        <Match when={text.result() === ''}>
          <EmptyState title="This page has no text">A scan holds only a picture.</EmptyState>
        </Match>
        <Match when={view() === 'text'}>
          <Editor label={`Text of page ${props.shown}`} value={text.result() ?? ''} />
        </Match>
        <Match when={image()}>{(page) => <Picture source={page().blob} label={`Page ${page().number}`} />}</Match>
      </Switch>
      <div class="flex h-10 shrink-0 items-center gap-1 border-t px-1.5 text-xs whitespace-nowrap text-muted tabular-nums">
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={!neighbor(-1)}
          onClick={() => props.onShow(neighbor(-1) ?? 1)}
        />
        <span class="font-medium text-ink">Page {props.shown}</span>
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={!neighbor(1)}
          onClick={() => props.onShow(neighbor(1) ?? 1)}
        />
        <Show when={image()}>
          {(page) => (
            <>
              <span class="grow truncate pr-1 text-right">
                {describeSize(page())} · {formatSize(page().blob.size)}
              </span>
              <CopyButton
                subject="this page"
                content={view() === 'text' ? text.result() : props.options.format === 'png' ? page().blob : undefined}
              />
              <IconButton
                icon={Download}
                label="Save this page"
                onClick={() => download(page().blob, nameOf(page()))}
              />
            </>
          )}
        </Show>
      </div>
    </PartsPane>
  );
}
