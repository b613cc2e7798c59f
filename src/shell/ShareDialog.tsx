import Copy from 'lucide-solid/icons/copy';
import { createSignal, Show, untrack } from 'solid-js';
import { formatCount, formatSize } from '~/engine/wording';
import { encodeShare } from '~/recipes/share-link';
import type { Tool } from '~/ui/catalog/tool';
import { Button } from '~/ui/controls/Button';
import { Checkbox, TextField } from '~/ui/controls/fields';
import { ErrorNotice, Notice } from '~/ui/feedback/notices';
import { copy } from '~/ui/files/clipboard';
import { createJob } from '~/ui/jobs/create-job';
import { Dialog } from '~/ui/layout/Dialog';
import { toolHref } from '~/ui/page/navigation';
import type { Shareable } from '~/ui/page/page-context';

/** Many chat and mail programs cut a link at about this length. */
const LONG_LINK = 2000;
/** Chromium refuses to open a longer address. */
const LONGEST_LINK = 2_000_000;
const MOST_INPUT_BYTES = 4_000_000;

async function makeLink(tool: Tool, state: Shareable, include: { input: boolean; secrets: boolean }) {
  const omitted = new Set<string>();
  const packed = await state.pack({ ...include, mostBytes: MOST_INPUT_BYTES, onOmit: (reason) => omitted.add(reason) });
  const link =
    location.href.replace(/[?#].*/s, '') + toolHref(tool.id, { ...state.params(), share: await encodeShare(packed) });
  if (link.length > LONGEST_LINK)
    throw new Error('This link would be too long for a browser. Share it without the input.');
  return { link, omitted };
}

export default function ShareDialog(props: { tool: Tool; state: Shareable; onClose: () => void }) {
  const isSensitive = untrack(() => props.state.isSensitive());
  const [withInput, setWithInput] = createSignal(!isSensitive);
  const [withSecrets, setWithSecrets] = createSignal(false);
  const job = createJob(
    () => ({ tool: props.tool, state: props.state, input: withInput(), secrets: withSecrets() }),
    ({ tool, state, ...include }) => makeLink(tool, state, include),
  );
  const link = () => (job.state() === 'done' && job.result()?.link) || '';

  return (
    <Dialog title={`Share ${props.tool.title}`} onClose={props.onClose}>
      <p class="text-muted">
        The link itself holds the state, after the #, which browsers do not send to a server. Anyone who has it can read
        it.
      </p>
      <div class="flex flex-wrap gap-x-5">
        <Checkbox label="Include the input" checked={withInput()} onChange={setWithInput} />
        <Show when={withSecrets() || job.result()?.omitted.has('secret')}>
          <Checkbox label="Include keys and passwords" checked={withSecrets()} onChange={setWithSecrets} />
        </Show>
      </div>
      <div class="flex gap-2">
        <TextField
          label="Link"
          class="grow"
          value={link()}
          readOnly
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button variant="primary" icon={Copy} disabled={!link()} onClick={() => void copy(link(), 'Link copied')}>
          Copy link
        </Button>
      </div>
      <Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} />}</Show>
      <Show when={withSecrets() || (isSensitive && withInput())}>
        <Notice tone="warning">
          This link holds secrets. It stays in the history of every browser and chat that it passes through.
        </Notice>
      </Show>
      <Show when={job.result()?.omitted.has('size')}>
        <Notice tone="warning">
          Input over {formatSize(MOST_INPUT_BYTES)} does not fit in a link, and was left out.
        </Notice>
      </Show>
      <Show when={link().length > LONG_LINK}>
        <Notice tone="warning">
          This link is long ({formatCount(link().length)} characters). Some chat and mail programs will cut it.
        </Notice>
      </Show>
    </Dialog>
  );
}
