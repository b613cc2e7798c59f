import { Show } from 'solid-js';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createLiveJob } from '~/ui/jobs/create-live-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import type { Input } from '~/ui/page/input';
import { keepInputPerMode, visitedField } from '~/ui/page/input-per-mode';
import { OperationPicker } from '~/ui/page/StandardPage';
import { FormPane } from '~/ui/panes/FormPane';
import { GeneratedPane } from '~/ui/panes/GeneratedPane';
import { InputPane } from '~/ui/panes/InputPane';
import { operations, uuid, uuidInspect } from '../operations';
import { Inspected } from './Inspected';

export default function IdsView() {
  const state = createPageState({ ...operationFields(operations), visited: visitedField<Input>() });
  const page = createOperationChoice(operations, state);
  const isInspecting = () => page.operation() === uuidInspect;
  const isNamed = () => page.operation() === uuid && page.config().version === '5';
  keepInputPerMode(state, () => (isInspecting() ? 'ids' : 'name'));
  const name = () => (typeof state.values.input === 'string' ? state.values.input : '');

  const job = createLiveJob(page, () => {
    if (isInspecting() || (isNamed() && name() === '')) return undefined;
    const config = isNamed() ? { ...page.config(), count: 1 } : page.config();
    return { steps: [{ id: page.operation().id, config }], input: isNamed() ? name() : '' };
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
          <Show
            when={!isInspecting()}
            fallback={
              <InputPane
                value={page.input()}
                onChange={page.setInput}
                onSample={page.loadSample}
                placeholder="A UUID or a ULID, or a list of them"
              />
            }
          >
            <FormPane title="Settings" onSample={page.loadSample}>
              <OptionForm
                stacked
                options={page.operation().options}
                config={page.config()}
                onChange={page.setOption}
                invalid={job.failure()?.option}
              />
              <Show when={isNamed()}>
                <Labelled label="Name" stacked>
                  <TextField label="Name" value={name()} onChange={page.setInput} />
                </Labelled>
              </Show>
            </FormPane>
          </Show>
        }
        second={
          <Show when={!isInspecting()} fallback={<Inspected input={page.input()} />}>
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
