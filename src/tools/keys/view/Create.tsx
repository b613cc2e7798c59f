import { Show } from 'solid-js';
import { OptionForm } from '~/ui/controls/OptionForm';
import type { Job } from '~/ui/jobs/create-job';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { FormPane } from '~/ui/panes/FormPane';
import { certificateOptions } from '../options';
import type { Parts } from '../tasks';
import { KeyField } from './KeyField';
import { PartsResult } from './PartsResult';

const { key, password, algorithm, ...identity } = certificateOptions;

export function Create(props: { page: OperationChoice; job: Job<Parts> }) {
  const hasKey = () => String(props.page.config().key ?? '').trim() !== '';
  const invalid = () => props.job.failure()?.option;
  const form = {
    stacked: true,
    onChange: (...change: Parameters<OperationChoice['setOption']>) => props.page.setOption(...change),
  };

  return (
    <FlowSplit
      initial={45}
      first={
        <FormPane title="Settings" onSample={props.page.loadSample}>
          <OptionForm {...form} options={identity} config={props.page.config()} invalid={invalid()} />
          <KeyField page={props.page} isInvalid={invalid() === 'key'} />
          <OptionForm
            {...form}
            options={hasKey() ? { password } : { algorithm }}
            config={props.page.config()}
            invalid={invalid()}
          />
          <Show when={!hasKey()}>
            <p class="text-xs text-muted">
              Each change makes a new key, which is never saved. Download the key and the result together.
            </p>
          </Show>
        </FormPane>
      }
      second={
        <PartsResult
          job={props.job}
          fileStem={props.page.config().kind === 'request' ? 'request' : 'certificate'}
          hint="Give the names that it is for, to get a self-signed certificate or a signing request (CSR)."
        />
      }
    />
  );
}
