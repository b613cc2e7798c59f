import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import Maximize from 'lucide-solid/icons/maximize-2';
import Minimize from 'lucide-solid/icons/minimize-2';
import { createMemo, createSignal } from 'solid-js';
import { boolean, choice } from '~/engine/options';
import { Button, IconButton } from '~/ui/controls/Button';
import { Select } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { createHighlighting, HighlightingButton } from '~/ui/editor/highlighting';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createJob } from '~/ui/jobs/create-job';
import { ComparisonLayout } from '~/ui/layout/ComparisonLayout';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, optionFields } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { tasksOf } from '~/workers/tasks';
import { diff } from '../operations';
import { DiffPane } from './DiffPane';
import { guessLanguage, LANGUAGE_CHOICES } from './languages';
import { SAMPLE } from './sample';

const tasks = tasksOf<typeof import('../tasks')>('diff');

const { ignoreWhitespace, ignoreCase, formatJson, sortKeys, byMeaning, from } = diff.options;

const OPTIONS = {
  view: choice({
    label: 'View',
    choices: [
      ['split', 'Split'],
      ['unified', 'Unified'],
      ['patch', 'Patch'],
    ],
    default: isNarrow() ? 'unified' : 'split',
  }),
  by: choice({
    label: 'By',
    choices: [
      ['line', 'Line'],
      ['word', 'Word'],
      ['character', 'Character'],
    ],
    default: 'word',
  }),
  fold: boolean({ label: 'Fold', help: 'Fold long runs of unchanged lines.', default: true }),
  ignoreWhitespace,
  ignoreCase,
  formatJson,
  sortKeys,
  byMeaning,
  from,
  language: choice({
    label: 'Language',
    choices: [['auto', 'Any language'], ...LANGUAGE_CHOICES],
  }),
};

export default function DiffView() {
  const { values, set } = createPageState({ input: inputField(), against: inputField(), ...optionFields(OPTIONS) });
  let maximizeButton: HTMLButtonElement | undefined;
  const [isMaximized, setMaximized] = createSignal(false);

  const job = createJob(() => {
    const { input, against, by, ignoreWhitespace, ignoreCase, formatJson, sortKeys, byMeaning, from } = values;
    if (input === '' && against === '') return undefined;
    return { input, against, by, ignoreWhitespace, ignoreCase, formatJson, sortKeys, byMeaning, from };
  }, tasks.compare);

  const language = createMemo(() => {
    if (values.language !== 'auto') return values.language;
    const { older, newer } = job.result() ?? {};
    if (values.byMeaning) return guessLanguage(newer?.text || (older?.text ?? ''));
    if (values.formatJson) return 'json';
    const guess = (input: Input, text = '') =>
      typeof input === 'string' ? guessLanguage(input) : guessLanguage(text, input instanceof File ? input.name : '');
    return guess(values.against, newer?.text) ?? guess(values.input, older?.text);
  });
  // Only what is on screen is parsed, so no size holds it back.
  const highlighting = createHighlighting(language, () => 0);

  const config = () => {
    const { input, against, ...options } = values;
    return options;
  };
  const newTextFailure = () => {
    const failure = job.failure();
    return failure?.option === 'against' ? { ...failure, option: undefined } : undefined;
  };

  function loadSample() {
    const before = { ...values };
    set(SAMPLE);
    // After the pane's own offer, which would bring back only the original.
    if (before.against !== '') queueMicrotask(() => toastWithUndo('Sample loaded', () => set(before)));
  }

  const Inputs = () => (
    <>
      <InputPane
        title="Original"
        value={values.input}
        onChange={(input) => set({ input })}
        failure={job.failure()}
        onSample={loadSample}
      />
      <InputPane
        secondary
        title="Changed"
        value={values.against}
        onChange={(against) => set({ against })}
        failure={newTextFailure()}
      />
    </>
  );
  const Result = () => (
    <DiffPane
      job={job}
      view={values.view}
      isFolded={values.fold}
      format={highlighting.format()}
      onFix={() => set({ formatJson: false, byMeaning: false })}
      actions={
        <>
          <Select
            label={OPTIONS.language.label}
            class="w-32 max-md:hidden"
            choices={OPTIONS.language.choices}
            value={values.language}
            onChange={(language) => set({ language })}
          />
          <HighlightingButton />
          <IconButton
            icon={isMaximized() ? Minimize : Maximize}
            label={isMaximized() ? 'Show the inputs' : 'Hide the inputs'}
            ref={(element) => (maximizeButton = element)}
            onClick={() => {
              setMaximized(!isMaximized());
              maximizeButton?.focus();
            }}
          />
        </>
      }
    />
  );

  return (
    <>
      <Controls
        end={
          <Button
            variant="ghost"
            icon={ArrowLeftRight}
            onClick={() => set({ input: values.against, against: values.input })}
          >
            Swap
          </Button>
        }
      >
        <OptionForm
          omit={['language']}
          tuck={['by', 'fold']}
          options={OPTIONS}
          config={config()}
          onChange={(name, value) => set({ [name]: value })}
        />
      </Controls>
      <ComparisonLayout inputs={<Inputs />} result={<Result />} hidesInputs={isMaximized()} />
    </>
  );
}
