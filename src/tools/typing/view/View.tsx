import ClipboardPaste from 'lucide-solid/icons/clipboard-paste';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import SkipForward from 'lucide-solid/icons/skip-forward';
import { createComputed, createMemo, createSignal, on, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { choice } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { newId } from '~/storage/collection';
import { createRecords } from '~/storage/create-records';
import { Button } from '~/ui/controls/Button';
import { Select } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { Warnings } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { createPageState } from '~/ui/page/create-page-state';
import { optionField, textField } from '~/ui/page/fields';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { advance, isFinished, pause, startAttempt } from './attempt';
import { savedRuns } from './history';
import { makeLesson, MOST_LESSON_CHARACTERS } from './lesson';
import { OwnCodeDialog } from './OwnCodeDialog';
import { scoreOf, weakestKeys } from './score';
import { LANGUAGES, SNIPPETS } from './snippets';
import { Statistics } from './Statistics';
import { TypingArea } from './TypingArea';

const snippetOption = choice({ label: 'Snippet', choices: SNIPPETS.map(({ id, title }) => [id, title]) });
const OWN = { value: 'own', label: 'Your own code' };

export default function TypingView() {
  let focus: (() => void) | undefined;
  const { values, set } = createPageState({ input: textField(), snippet: optionField(snippetOption) });
  const isOwn = createMemo(() => values.input.trim() !== '');
  const snippet = createMemo(() => SNIPPETS.find(({ id }) => id === values.snippet));
  const language = createMemo(() => snippet()?.language ?? 'javascript');
  const siblings = () => SNIPPETS.filter((other) => other.language === language());
  const title = () => (isOwn() ? OWN.label : (snippet()?.title ?? ''));

  const lesson = createMemo(() => makeLesson(isOwn() ? values.input : (snippet()?.code ?? '')));
  const [attempt, setAttempt] = createSignal(startAttempt([]));
  const reset = () => setAttempt(startAttempt(lesson().keys));
  createComputed(on(lesson, reset));

  const [hasFocus, setHasFocus] = createSignal(false);
  const [isPasting, setPasting] = createSignal(false);
  const isDone = createMemo(() => isFinished(attempt()));
  const job = createInstantJob(attempt, scoreOf);
  const records = createRecords(savedRuns);

  function choose(id: string) {
    const before = values.input;
    set({ input: '', snippet: id });
    if (before) toastWithUndo('Your own code was put away', () => set({ input: before }));
  }

  function restart() {
    reset();
    focus?.();
  }

  function next() {
    const ids = siblings().map(({ id }) => id);
    choose(ids[(ids.indexOf(values.snippet) + 1) % ids.length] ?? values.snippet);
    restart();
  }

  function type(text: string) {
    if (isDone()) return;
    const typed = setAttempt(advance(attempt(), text, performance.now()));
    if (isFinished(typed) && typed.elapsed > 0) {
      void savedRuns.put(newId(), { ...scoreOf(typed), title: title(), finishedAt: Date.now() });
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    const action = event.key === 'Escape' ? restart : event.key === 'Enter' && isDone() && (isOwn() ? restart : next);
    if (!action) return;
    event.preventDefault();
    action();
  }

  function status(): string {
    if (isDone())
      return `Finished at ${job.result()?.netWpm.toFixed(0)} WPM. Press Enter for ${isOwn() ? 'another go' : 'the next snippet'}.`;
    if (hasFocus()) return 'Indentation is typed for you. Escape starts again.';
    return attempt().typed.length > 0
      ? 'Paused. Click the code to go on.'
      : 'Click the code, then type. The clock starts at your first key.';
  }

  return (
    <>
      <Controls>
        <Dynamic
          component={isNarrow() ? Select : Segmented}
          label="Language"
          choices={LANGUAGES}
          value={language()}
          onChange={(chosen: string) => set({ snippet: SNIPPETS.find((other) => other.language === chosen)?.id })}
        />
        <Select
          label="Snippet"
          choices={[...(isOwn() ? [OWN] : []), ...siblings().map(({ id, title }) => ({ value: id, label: title }))]}
          value={isOwn() ? OWN.value : values.snippet}
          onChange={(id) => id !== OWN.value && choose(id)}
        />
        <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
          Paste your own
        </Button>
      </Controls>
      <FlowSplit
        initial={62}
        first={
          <InputFrame
            title="Code"
            onSample={() => {
              choose(snippetOption.default);
              restart();
            }}
            actions={
              <>
                <Button variant="ghost" size="small" icon={RotateCcw} onClick={restart}>
                  Restart
                </Button>
                <Button variant="ghost" size="small" icon={SkipForward} onClick={next}>
                  Next
                </Button>
              </>
            }
          >
            <div
              class="h-0.5 shrink-0 bg-accent"
              style={{ width: `${(100 * attempt().typed.length) / attempt().keys.length}%` }}
            />
            <Warnings
              class="mx-2 mt-2"
              warnings={
                lesson().isCut ? [`Only the first ${formatCount(MOST_LESSON_CHARACTERS)} characters are used.`] : []
              }
            />
            <TypingArea
              lesson={lesson()}
              format={language()}
              typed={attempt().typed}
              onText={type}
              onKeyDown={onKeyDown}
              onFocusChange={(isFocused) => {
                setHasFocus(isFocused);
                if (!isFocused) setAttempt(pause);
              }}
              handle={(focusArea) => {
                focus = focusArea;
                // On a phone, focus would open the keyboard over the page.
                if (matchMedia('(pointer: fine)').matches) focusArea();
              }}
            />
            <p
              aria-live="polite"
              class="shrink-0 border-t px-3 py-2 text-center"
              classList={{ 'bg-success/8 font-medium text-success': isDone(), 'text-muted': !isDone() }}
            >
              {status()}
            </p>
          </InputFrame>
        }
        second={
          <ResultPane
            title="Statistics"
            job={job}
            outcome={({ keys, ...figures }) =>
              textOutcome(JSON.stringify({ ...figures, weakestKeys: weakestKeys(keys) }, null, 2), 'json')
            }
          >
            {(score) => <Statistics score={score()} isFinished={isDone()} records={records()} />}
          </ResultPane>
        }
      />
      <Show when={isPasting()}>
        <OwnCodeDialog
          code={values.input}
          onClose={() => setPasting(false)}
          onUse={(input) => {
            set({ input });
            setPasting(false);
            queueMicrotask(restart);
          }}
        />
      </Show>
    </>
  );
}
