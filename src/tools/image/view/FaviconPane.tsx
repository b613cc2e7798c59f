import { For, Show } from 'solid-js';
import { formatSize } from '~/engine/wording';
import { IconButton } from '~/ui/controls/Button';
import Download from 'lucide-solid/icons/download';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Code } from '~/ui/editor/Code';
import { bundleFiles } from '~/ui/files/bundle';
import { createObjectUrl } from '~/ui/files/create-object-url';
import { download } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { ResultPane } from '~/ui/panes/OutputPane';
import type { FaviconOptions, IconFile } from '../favicon';
import { imageTasks } from './create-batch';

const MOST_SHOWN_SIDE = 40;

function IconRow(props: { file: IconFile }) {
  const url = createObjectUrl(() => (props.file.content.type.startsWith('image/') ? props.file.content : undefined));
  const side = () => Math.min(MOST_SHOWN_SIDE, props.file.side ?? 32);
  return (
    <li class="flex items-center gap-2.5 border-b py-1 pr-1.5 pl-3">
      <span class="grid size-10 shrink-0 place-items-center">
        <Show when={url()}>
          <img src={url()} alt="" width={side()} height={side()} class="checkerboard" />
        </Show>
      </span>
      <span class="grow truncate font-medium">{props.file.name}</span>
      <span class="text-xs whitespace-nowrap text-muted tabular-nums">
        {props.file.side && `${props.file.side} px · `}
        {formatSize(props.file.content.size)}
      </span>
      <IconButton
        icon={Download}
        label={`Save ${props.file.name}`}
        onClick={() => download(props.file.content, props.file.name)}
      />
    </li>
  );
}

export function FaviconPane(props: { file: File | undefined; options: FaviconOptions }) {
  const job = createJob(
    () => props.file && { file: props.file, options: props.options },
    async (request, control) => {
      const { files, html, blob } = await imageTasks.makeIcons(request, control);
      const whole = { name: `favicon.${request.options.format}`, content: blob };
      return { files, html, ...(await bundleFiles([whole], 'favicon', control.signal)) };
    },
  );

  return (
    <ResultPane
      title="Result"
      job={job}
      hint="Add a logo, best as SVG or as a square of 512 px, to get a site’s icons and their HTML."
      outcome={({ outcome }) => outcome}
      fileStem="favicon"
      detail={<span class="truncate">{props.file?.name}</span>}
    >
      {(result) => (
        <Scroller>
          <div class="flex items-center justify-between pt-1 pr-1.5 pl-3 text-xs text-muted">
            Put the files at the root of the site, and this in its head.
            <CopyButton content={result().html} subject="HTML" />
          </div>
          <Code text={result().html} format="html" class="border-b px-3 pb-3" />
          <ul aria-label="Icons">
            <For each={result().files}>{(file) => <IconRow file={file} />}</For>
          </ul>
        </Scroller>
      )}
    </ResultPane>
  );
}
