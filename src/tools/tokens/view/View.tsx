import { createMemo, createSignal, onCleanup, Show } from 'solid-js';
import { boolean, choice, number, parseOption } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { Checkbox, Labelled, NumberField, Select } from '~/ui/controls/fields';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { createPageState } from '~/ui/page/create-page-state';
import { type Field, inputField, optionField } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { Stat, Stats } from '~/ui/value/Stats';
import { encoding } from '../options';
import { createAnalysis } from './create-analysis';
import { DEFAULT_MODEL, MODELS, roomForInput } from './models';
import { SAMPLE_PROMPT } from './sample';
import { TokenRows } from './TokenRows';

const modelOption = choice({
  label: 'Model',
  choices: MODELS.map(({ id, label }) => [id, label]),
  default: DEFAULT_MODEL.id,
});
const findModel = (id: string) => MODELS.find((model) => model.id === id) ?? DEFAULT_MODEL;

/** The address may name the operations' `encoding` in place of a model. */
const modelField: Field<string> = {
  ...optionField(modelOption),
  fromParams(current, name, params) {
    const id = parseOption(name, modelOption, params.take(name) ?? current);
    const wanted = parseOption('encoding', encoding, params.take('encoding') ?? findModel(id).encoding);
    return [findModel(id), DEFAULT_MODEL, ...MODELS].find((model) => model.encoding === wanted)?.id ?? id;
  },
};

/** The list's padding and scrollbar, in pixels. */
const ROW_MARGIN = 40;
const significant = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const dollars = (amount: number) => `$${amount >= 1 ? amount.toFixed(2) : significant.format(amount)}`;

export default function TokensView() {
  const { values, set } = createPageState({
    input: inputField(),
    model: modelField,
    price: optionField(number({ label: 'Price', min: 0, max: 1_000_000 })),
    ids: optionField(boolean({ label: 'Show ids', default: true })),
  });
  const model = createMemo(() => findModel(values.model));
  const encodingName = createMemo(() => model().encoding);

  const [width, setWidth] = createSignal(0);
  const observer = new ResizeObserver(
    ([entry]) => entry?.contentRect.width && setWidth(Math.floor(entry.contentRect.width)),
  );
  onCleanup(() => observer.disconnect());

  const job = createAnalysis(() =>
    values.input === '' || width() === 0
      ? undefined
      : { input: values.input, encoding: encodingName(), showsIds: values.ids, width: width() - ROW_MARGIN },
  );
  const count = () => job.result()?.ids.length ?? 0;
  const share = () => count() / roomForInput(model());

  return (
    <>
      <Controls>
        <Labelled label="Model">
          <Select
            label="Model"
            choices={modelOption.choices}
            value={values.model}
            onChange={(id) => set({ model: id })}
          />
        </Labelled>
        <Labelled label="Price">
          <NumberField
            optional
            label="Price"
            unit="$ per million tokens"
            min={0}
            max={1_000_000}
            step="any"
            value={values.price}
            onChange={(price) => set({ price })}
          />
        </Labelled>
        <Checkbox label="Show ids" checked={values.ids} onChange={(ids) => set({ ids })} />
      </Controls>
      <FlowSplit
        initial={45}
        first={
          <InputPane
            title="Prompt"
            class="max-md:h-56"
            value={values.input}
            placeholder="Type, paste or drop a prompt"
            onChange={(input) => set({ input })}
            onSample={() => set({ input: SAMPLE_PROMPT })}
          />
        }
        second={
          <div ref={(element) => observer.observe(element)} class="flex min-h-0 min-w-0 max-md:h-130">
            <ResultPane
              title="Tokens"
              class="grow"
              job={job}
              detail={job.isBehind() ? 'Counting…' : encodingName()}
              actions={
                <Show when={job.isBehind()}>
                  <Button size="small" onClick={job.cancel}>
                    Cancel
                  </Button>
                </Show>
              }
              hint="Type or paste a prompt. It is counted with OpenAI’s own vocabularies, on this device."
              outcome={({ outcome }) => outcome}
            >
              {(analysis) => (
                <>
                  <Stats>
                    <Stat
                      label="Tokens"
                      tone={job.isBehind() ? undefined : 'accent'}
                      value={formatCount(count())}
                      remark={job.isBehind() ? 'Before your change' : 'Of the text alone'}
                    />
                    <Stat
                      label="Characters"
                      value={formatCount(analysis().characters)}
                      remark={`${(analysis().characters / (count() || 1)).toFixed(2)} a token`}
                    />
                    <Stat
                      label="Context window"
                      tone={share() > 1 ? 'danger' : undefined}
                      value={
                        share() > 0 && share() < 0.0001 ? '<0.01%' : `${(share() * 100).toFixed(share() < 1 ? 2 : 0)}%`
                      }
                      remark={
                        share() > 1
                          ? `${formatCount(count() - roomForInput(model()))} over`
                          : `of ${formatCount(roomForInput(model()))}${model().reserved ? ' for input' : ''}`
                      }
                    />
                    <Stat
                      label="Cost"
                      value={values.price === undefined ? '–' : dollars((count() * values.price) / 1e6)}
                      remark={values.price === undefined ? 'Needs a price' : 'For one request'}
                    />
                  </Stats>
                  <div
                    class="h-0.5 shrink-0"
                    classList={{ 'bg-accent': share() <= 1, 'bg-danger': share() > 1 }}
                    style={{ width: `${Math.min(1, share()) * 100}%` }}
                  />
                  <TokenRows analysis={analysis()} />
                </>
              )}
            </ResultPane>
          </div>
        }
      />
    </>
  );
}
