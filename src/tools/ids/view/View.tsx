import { Show } from 'solid-js';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createLiveJob } from '~/ui/jobs/create-live-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createLineChoice } from '~/ui/page/create-line-choice';
import { OperationPicker } from '~/ui/page/StandardPage';
import { FormPane } from '~/ui/panes/FormPane';
import { GeneratedPane } from '~/ui/panes/GeneratedPane';
import { operations, uuid, uuidInspect } from '../operations';
import { Inspected } from './Inspected';

export default function IdsView() {
  const page = createLineChoice(operations);
  const isInspecting = () => page.operation() === uuidInspect;
  const isNamed = () => page.operation() === uuid && page.config().version === '5';
  const inputLabel = () => (isInspecting() ? 'UUID or ULID' : isNamed() ? 'Name' : undefined);

  const job = createLiveJob(page, () => {
    if (isInspecting() || (isNamed() && page.text() === '')) return undefined;
    const config = isNamed() ? { ...page.config(), count: 1 } : page.config();
    return { steps: [{ id: page.operation().id, config }], input: isNamed() ? page.text() : '' };
  });

  return (
    <>
      <Controls>
        <OperationPicker page={page} labels={{ 'uuid-inspect': 'Inspect' }} />
      </Controls>
      <Split
        initial={38}
        fixed="row"
        first={
          <FormPane title={isInspecting() ? 'Input' : 'Settings'} onSample={page.loadSample}>
            <OptionForm
              stacked
              options={page.operation().options}
              config={page.config()}
              onChange={page.setOption}
              invalid={job.failure()?.option}
            />
            <Show when={inputLabel()}>
              {(label) => (
                <Labelled label={label()} stacked>
                  <TextField label={label()} value={page.text()} onChange={page.setInput} />
                </Labelled>
              )}
            </Show>
          </FormPane>
        }
        second={
          <Show when={!isInspecting()} fallback={<Inspected id={page.text()} />}>
            <GeneratedPane
              title={page.operation().title}
              job={job}
              fixed={isNamed()}
              hint="Enter a name. The same name and namespace always give the same UUID."
            />
          </Show>
        }
      />
    </>
  );
}
