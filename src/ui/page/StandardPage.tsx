import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { batch, type JSX, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { Button } from '../controls/Button';
import { Select } from '../controls/fields';
import { OptionForm } from '../controls/OptionForm';
import { Segmented } from '../controls/Segmented';
import { hasGrammar, HighlightingButton } from '../editor/highlighting';
import { toastWithUndo } from '../feedback/toast';
import { stemOf } from '../files/download';
import { Controls } from '../layout/Controls';
import { isNarrow } from '../layout/create-media-query';
import { OrientationButton, Split } from '../layout/Split';
import { InputPane } from '../panes/InputPane';
import { OutputPane } from '../panes/OutputPane';
import type { OperationChoice, OperationPage } from './create-operation-page';
import { sizeOf } from './input';

/** Chooses the operation. `labels` shortens titles, by operation id. */
export function OperationPicker(props: { page: OperationChoice; labels?: Record<string, string> }) {
  const choices = () =>
    props.page.operations.map(({ id, title }) => ({ value: id, label: props.labels?.[id] ?? title }));
  const fitsInRow = () => choices().reduce((length, { label }) => length + label.length + 3, 0) <= 60;
  return (
    <Show when={props.page.operations.length > 1}>
      <Dynamic
        component={fitsInRow() ? Segmented : Select}
        label="Operation"
        choices={choices()}
        value={props.page.operation().id}
        onChange={props.page.select}
      />
    </Show>
  );
}

/** Makes the output the input, and turns to the operation that undoes this one. */
export function SwapButton(props: { page: OperationPage }) {
  const inverse = () => props.page.operations.find(({ id }) => id === props.page.operation().inverse);

  function swap(inverseId: string) {
    const { page } = props;
    const go = (id: string, input: string | Blob) =>
      batch(() => {
        page.select(id);
        page.setInput(input);
      });
    const [id, input] = [page.operation().id, page.input()];
    go(inverseId, page.job.result()?.content ?? input);
    toastWithUndo('The output is now the input', () => go(id, input));
  }

  return (
    <Show when={inverse()}>
      {(operation) => (
        <Button
          variant="ghost"
          icon={ArrowLeftRight}
          disabled={props.page.job.state() !== 'done'}
          onClick={() => swap(operation().id)}
        >
          Swap
        </Button>
      )}
    </Show>
  );
}

interface StandardPanesProps {
  page: OperationPage;
  /** Replaces the output pane. */
  output?: JSX.Element;
  /** Shows how the output's size compares with the input's. */
  compareSizes?: boolean;
  /** For the empty input. */
  placeholder?: string;
}

/** The output pane, beside an input pane if the operation takes input. */
export function StandardPanes(props: StandardPanesProps) {
  const operation = () => props.page.operation();
  const job = () => props.page.job;

  const output = () =>
    props.output ?? (
      <OutputPane
        class="grow"
        job={job()}
        onFix={props.page.applyFix}
        fileStem={stemOf(props.page.input(), operation().id)}
        sizeBefore={props.compareSizes ? sizeOf(props.page.input()) : undefined}
      />
    );

  return (
    <Show when={operation().input !== 'none'} fallback={output()}>
      <Split
        first={
          <InputPane
            value={props.page.input()}
            onChange={props.page.setInput}
            format={operation().inputFormat}
            failure={job().failure()}
            placeholder={props.placeholder}
            onSample={props.page.loadSample}
          />
        }
        second={output()}
      />
    </Show>
  );
}

interface StandardPageProps extends StandardPanesProps {
  labels?: Record<string, string>;
  /** Replaces the operation picker. */
  picker?: JSX.Element;
  /** Options that a phone shows on a row of their own, rather than in its sheet. */
  essentials?: readonly string[];
  /** After the options. */
  controls?: JSX.Element;
}

/** Controls generated from the declarations, an input pane and an output pane. */
export function StandardPage(props: StandardPageProps) {
  const operation = () => props.page.operation();
  const job = () => props.page.job;
  const names = () => Object.keys(operation().options);
  const isApart = (name: string) => isNarrow() && props.essentials?.includes(name);
  const form = (isShown: (name: string) => boolean | undefined) => (
    <OptionForm
      options={operation().options}
      omit={names().filter((name) => !isShown(name))}
      config={props.page.config()}
      onChange={props.page.setOption}
      invalid={job().failure()?.option}
    />
  );

  return (
    <>
      <Controls
        end={
          <>
            <SwapButton page={props.page} />
            <Show when={hasGrammar(operation().inputFormat) || hasGrammar(job().result()?.format)}>
              <HighlightingButton />
            </Show>
            <OrientationButton />
          </>
        }
      >
        {props.picker ?? <OperationPicker page={props.page} labels={props.labels} />}
        {form((name) => !isApart(name))}
        <Show when={operation().random}>
          <Button icon={RefreshCw} onClick={() => job().rerun()}>
            Run again
          </Button>
        </Show>
        {props.controls}
      </Controls>
      <Show when={names().some(isApart)}>
        <div class="flex shrink-0 gap-3 *:flex-1 [&_input]:w-full">{form(isApart)}</div>
      </Show>
      <StandardPanes {...props} />
    </>
  );
}
