import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createSignal, Show } from 'solid-js';
import { Button, IconButton } from '~/ui/controls/Button';
import { CopyButton, DownloadButton } from '~/ui/controls/CopyButton';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { FormPane } from '~/ui/panes/FormPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { tasksOf } from '~/workers/tasks';
import { keyPair } from '../operations';

const tasks = tasksOf<typeof import('../tasks')>('certificate');

function Key(props: { title: string; text: string; fileName: string; secret?: boolean }) {
  const [isRevealed, setRevealed] = createSignal(false);
  return (
    <section aria-label={props.title} class="border-b">
      <div class="flex items-center gap-0.5 pt-1.5 pr-1.5 pl-3">
        <h3 class="eyebrow grow">{props.title}</h3>
        <Show when={props.secret}>
          <IconButton
            icon={isRevealed() ? EyeOff : Eye}
            label={isRevealed() ? 'Hide' : 'Reveal'}
            onClick={() => setRevealed(!isRevealed())}
          />
        </Show>
        <CopyButton content={props.text} subject={props.title.toLowerCase()} />
        <DownloadButton content={props.text} fileName={props.fileName} />
      </div>
      <pre class="code px-3 pb-3 break-all whitespace-pre-wrap">
        {props.secret && !isRevealed() ? '•'.repeat(32) : props.text}
      </pre>
    </section>
  );
}

export function KeyPairs(props: { page: OperationChoice }) {
  const job = createJob(() => (props.page.operation() === keyPair ? props.page.config() : undefined), tasks.generate);
  return (
    <Split
      initial={38}
      fixed="row"
      first={
        <FormPane title="Settings" onSample={props.page.loadSample}>
          <OptionForm stacked options={keyPair.options} config={props.page.config()} onChange={props.page.setOption} />
          <p class="text-xs text-muted">
            The pair is made on this device and is never saved. Download it before you change a setting or leave.
          </p>
        </FormPane>
      }
      second={
        <ResultPane
          title="Key pair"
          job={job}
          fileStem="key-pair"
          outcome={({ both, format }) => textOutcome(both, format)}
          actions={
            <Button variant="primary" size="small" class="mr-1" icon={RefreshCw} onClick={() => job.rerun()}>
              Generate
            </Button>
          }
        >
          {(pair) => (
            <Scroller>
              <Key title="Public key" text={pair().publicKey} fileName={`public-key.${pair().format}`} />
              <Key title="Private key" text={pair().privateKey} fileName={`private-key.${pair().format}`} secret />
            </Scroller>
          )}
        </ResultPane>
      }
    />
  );
}
