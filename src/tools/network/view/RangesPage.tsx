import type { Config } from '~/engine/steps';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { cidrToRange, rangeToCidr } from '../operations';

interface RangesPageProps {
  id: string;
  config: Config;
  input: Input;
  onInput: (input: Input) => void;
  onConfig: (config: Config) => void;
}

export function RangesPage(props: RangesPageProps) {
  const isToCidr = () => props.id === rangeToCidr.id;
  const request = () =>
    props.input === '' ? undefined : { steps: [{ id: props.id, config: props.config }], input: props.input };
  const job = createJob(request, engine.runSteps);

  return (
    <Split
      first={
        <InputPane
          title="Networks"
          value={props.input}
          onChange={props.onInput}
          onSample={() => props.onInput((isToCidr() ? rangeToCidr : cidrToRange).examples[0]?.input ?? '')}
          failure={job.failure()}
          placeholder={'10.0.0.5 - 10.0.1.20\n2001:db8::/48'}
        />
      }
      second={
        <OutputPane
          class="grow"
          job={{ ...job, recipe: request }}
          onFix={({ config = {} }) => props.onConfig(config)}
          fileStem={stemOf(props.input, isToCidr() ? 'cidr' : 'ranges')}
        />
      }
    />
  );
}
