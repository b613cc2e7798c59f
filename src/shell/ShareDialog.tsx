import Copy from 'lucide-solid/icons/copy';
import { createSignal, Show, untrack } from 'solid-js';
import { formatCount, formatSize } from '~/engine/wording';
import { encodeShare } from '~/recipes/share-link';
import type { Tool } from '~/ui/catalog/tool';
import { Button } from '~/ui/controls/Button';
import { Checkbox, TextField } from '~/ui/controls/fields';
import { ErrorNotice, Notice, ProgressBar } from '~/ui/feedback/notices';
import { copy } from '~/ui/files/clipboard';
import { createJob } from '~/ui/jobs/create-job';
import { Dialog } from '~/ui/layout/Dialog';
import { findSecrets } from '~/ui/page/find-secrets';
import { toolHref } from '~/ui/page/navigation';
import type { Clearance, Shareable } from '~/ui/page/page-context';

interface Included {
  input: boolean;
  secrets: boolean;
}

/** Many chat and mail programs cut a link at about this length. */
const LONG_LINK = 2000;
/** Chromium refuses to open a longer address. */
const LONGEST_LINK = 2_000_000;
const MOST_INPUT_BYTES = 4_000_000;

const pack = (state: Shareable, include: Included, onOmit?: Clearance['onOmit']) =>
  state.pack({ ...include, mostBytes: MOST_INPUT_BYTES, onOmit });

/** The names of the fields that hold a secret, or that could not be searched for one. */
async function secretFields(packed: Record<string, unknown>): Promise<string[]> {
  const holdsSecret = (value: unknown) =>
    findSecrets(value).then(
      (found) => found.length > 0,
      () => true,
    );
  const verdicts = await Promise.all(Object.values(packed).map(holdsSecret));
  return Object.keys(packed).filter((_, index) => verdicts[index]);
}

async function makeLink(tool: Tool, state: Shareable, include: Included) {
  const omitted = new Set<string>();
  const packed = await pack(state, include, (reason) => omitted.add(reason));
  // With the input left out, what still holds a secret is an option, such as a replacement.
  if (!include.input && !include.secrets) {
    for (const name of await secretFields(packed)) {
      delete packed[name];
      omitted.add('secret').add('options');
    }
  }
  const link =
    location.href.replace(/[?#].*/s, '') + toolHref(tool.id, { ...state.params(), share: await encodeShare(packed) });
  if (link.length > LONGEST_LINK)
    throw new Error('This link would be too long for a browser. Share it without the input.');
  return { link, omitted };
}

interface ShareProps {
  tool: Tool;
  state: Shareable;
  onClose: () => void;
}

export default function ShareDialog(props: ShareProps) {
  const search = createJob(
    () => props.state,
    async (state) =>
      state.isSensitive() || (await secretFields(await pack(state, { input: true, secrets: false }))).length > 0,
  );
  return (
    <Dialog title={`Share ${props.tool.title}`} onClose={props.onClose}>
      <p class="text-muted">
        The link itself holds the state, after the #, which browsers do not send to a server. Anyone who has it can read
        it.
      </p>
      <Show when={search.state() !== 'running'} fallback={<ProgressBar label="Looking for secrets" />}>
        <LinkForm {...props} isSensitive={search.result() ?? true} />
      </Show>
    </Dialog>
  );
}

function LinkForm(props: ShareProps & { isSensitive: boolean }) {
  const isSensitive = untrack(() => props.isSensitive);
  const [withInput, setWithInput] = createSignal(!isSensitive);
  const [withSecrets, setWithSecrets] = createSignal(false);
  const job = createJob(
    () => ({ tool: props.tool, state: props.state, input: withInput(), secrets: withSecrets() }),
    ({ tool, state, ...include }) => makeLink(tool, state, include),
  );
  const link = () => (job.state() === 'done' && job.result()?.link) || '';

  return (
    <>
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
      <Show when={isSensitive && !withInput()}>
        <Notice tone="info">
          The input was left out, since it may hold a secret.
          {job.result()?.omitted.has('options') && ' So were the options that hold one.'}
        </Notice>
      </Show>
      <Show when={job.result()?.omitted.has('files')}>
        <Notice tone="warning">This link carries the options, but not the files. Send those beside it.</Notice>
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
    </>
  );
}
