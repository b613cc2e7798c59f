import { createMemo, Match, Show, Switch } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import type { Config, Step } from '~/engine/steps';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createJob } from '~/ui/jobs/create-job';
import { FieldGrid, GeneratorLayout } from '~/ui/layout/GeneratorLayout';
import { Scroller } from '~/ui/layout/Pane';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { InputFrame } from '~/ui/panes/InputFrame';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { qrEncode, urlQrText } from '../operations';
import { StyleForm } from './StyleForm';

interface MakerProps {
  page: OperationChoice;
  style: Config;
  onStyle: (changes: Config) => void;
}

/** Shows the picture at once, and reads it back as a second job, which is the slower of the two. */
export function Maker(props: MakerProps) {
  const operation = () => props.page.operation();
  const isForm = () => operation().input === 'none';
  const isBlank = () =>
    isForm() &&
    !Object.entries(operation().options).some(([name, { type }]) => type === 'text' && props.page.config()[name]);

  function request(overrides: Config) {
    const content = props.page.request();
    if (!content || isBlank()) return undefined;
    const draw: Step = { id: qrEncode.id, config: { ...props.style, ...overrides } };
    return { ...content, steps: operation() === qrEncode ? [draw] : [...content.steps, draw] };
  }
  const drawing = createJob(() => request({ verify: false }), engine.runSteps);
  const check = createJob(
    () => (drawing.state() === 'done' ? request({ verify: true, format: 'svg' }) : undefined),
    engine.runSteps,
  );
  const verdict = () => (check.state() === 'done' ? check.notes().Scans : undefined);
  const job: typeof drawing = { ...drawing, warnings: () => (verdict() ? check : drawing).warnings() };

  const style = createMemo(() => resolveOptions(qrEncode.options, props.style));
  const invalid = () => drawing.failure()?.option;

  return (
    <GeneratorLayout
      input={
        <Show
          when={isForm()}
          fallback={
            <InputPane
              title="Content"
              value={props.page.input()}
              onChange={props.page.setInput}
              placeholder={operation() === urlQrText ? 'https://example.com' : 'Any text'}
              onSample={props.page.loadSample}
            />
          }
        >
          <InputFrame title="Content" onSample={props.page.loadSample}>
            <Scroller>
              <FieldGrid>
                <OptionForm
                  stacked
                  options={operation().options}
                  config={props.page.config()}
                  onChange={props.page.setOption}
                  invalid={invalid()}
                />
              </FieldGrid>
            </Scroller>
          </InputFrame>
        </Show>
      }
      style={<StyleForm style={style()} onChange={(name, value) => props.onStyle({ [name]: value })} />}
      output={
        <OutputPane
          title="QR code"
          job={job}
          fileStem="qr-code"
          hint="Enter what the code should hold. It is drawn as you type, and read back to check that it scans."
          onFix={({ config = {} }) => props.onStyle(config)}
          detail={
            <Switch>
              <Match when={verdict() === 'yes'}>
                <span class="badge text-success">Scans</span>
              </Match>
              <Match when={verdict() === 'no'}>
                <span class="badge text-danger">Does not scan</span>
              </Match>
            </Switch>
          }
        />
      }
    />
  );
}
