import CaseSensitive from 'lucide-solid/icons/case-sensitive';
import EqualNot from 'lucide-solid/icons/equal-not';
import FileIcon from 'lucide-solid/icons/file';
import Regex from 'lucide-solid/icons/regex';
import { batch, createMemo, createSignal, For, onCleanup, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { boolean, parseOption, resolveOptions, text } from '~/engine/options';
import { flavor } from '~/engine/patterns/flavor';
import { Button, IconButton } from '~/ui/controls/Button';
import { Select, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { stemOf } from '~/ui/files/download';
import { Controls } from '~/ui/layout/Controls';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { optionFields } from '~/ui/page/fields';
import { InputPane } from '~/ui/panes/InputPane';
import { openSession } from '~/workers/tasks';
import { logParse, logSummary, operations } from '../operations';
import { readingOptions } from '../options';
import { createLog } from './create-log';
import { Entries } from './Entries';
import { EntryPane } from './EntryPane';
import { type LogTasks, tasks } from './log-tasks';
import { LogPane } from './LogPane';
import { Messages } from './Messages';
import { SAMPLE } from './sample';

const FILTERS = {
  search: text({ label: 'Search' }),
  regex: boolean({ label: 'Regular expression' }),
  flavor,
  matchCase: boolean({ label: 'Match case' }),
  invert: boolean({ label: 'Hide what matches' }),
  fields: text({ label: 'Fields' }),
};
const TOGGLES = [
  ['regex', Regex],
  ['matchCase', CaseSensitive],
  ['invert', EqualNot],
] as const;
const LISTS = [
  { value: logParse.id, label: 'Entries' },
  { value: logSummary.id, label: 'Messages' },
];

export default function LogView() {
  const state = createPageState({ ...operationFields(operations), ...optionFields(FILTERS) });
  const { values, set } = state;
  const page = createOperationChoice(operations, state);
  const config = createMemo(() =>
    Object.fromEntries(Object.entries(page.config()).filter(([name]) => name in readingOptions)),
  );
  const options = createMemo(() => resolveOptions(readingOptions, config()), resolveOptions(readingOptions), {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  const typed = createMemo(() => {
    const { search, regex, flavor, matchCase, invert, fields } = values;
    return { search, regex, flavor, matchCase, invert, fields };
  });
  const log = createLog(() => page.input() || undefined, options, typed);
  const [isRaw, setRaw] = createSignal(false);

  const { tasks: reader, close } = openSession<LogTasks>('log');
  onCleanup(close);
  // Both kinds of worker have their code by the time that a file is chosen.
  for (const worker of [reader, tasks]) worker.unpack('').catch(() => undefined);

  /** The two lists are of one log, so they share its options. */
  const showList = (id: string) => set({ step: { id, configs: { [id]: config() } } });
  const isEntries = () => page.operation() === logParse;
  const blamed = () => log.failure()?.option;

  function applyFix(fix: Fix) {
    const { search, flavor: chosen } = fix.config ?? {};
    if (typeof search === 'string') set({ search });
    else if (chosen) set({ flavor: parseOption('flavor', flavor, chosen) });
    else page.applyFix(fix);
  }

  function reset() {
    batch(() => [set({ search: '', fields: '' }), log.widen()]);
  }

  return (
    <>
      <Controls>
        <div class="flex w-72 grow items-center gap-0.5">
          <TextField
            class="mr-1 grow"
            label="Search"
            placeholder="Search"
            value={values.search}
            invalid={blamed() === 'search'}
            onChange={(search) => set({ search })}
          />
          <For each={TOGGLES}>
            {([name, icon]) => (
              <IconButton
                icon={icon}
                label={FILTERS[name].label}
                aria-pressed={values[name]}
                onClick={() => set({ [name]: !values[name] })}
              />
            )}
          </For>
        </div>
        <Show when={values.regex}>
          <Select
            label={flavor.label}
            choices={flavor.choices}
            value={values.flavor}
            onChange={(flavor) => set({ flavor })}
          />
        </Show>
        <TextField
          class="w-64 grow"
          label="Fields"
          placeholder="Fields: status>=500 path~/api"
          title="Conditions on fields, with = != > >= < <=, ~ for contains and !~"
          value={values.fields}
          invalid={blamed() === 'fields'}
          onChange={(fields) => set({ fields })}
        />
        <OptionForm options={readingOptions} config={page.config()} onChange={page.setOption} invalid={blamed()} />
      </Controls>
      <InputPane
        class={typeof page.input() === 'string' ? 'h-32 shrink-0' : 'shrink-0'}
        value={page.input()}
        onChange={page.setInput}
        onSample={() => page.setInput(SAMPLE)}
        placeholder="Drop a log file, or paste its lines"
        body={typeof page.input() === 'string' ? undefined : <FileName file={page.input()} />}
      />
      <div class="flex grow gap-3 max-md:flex-col md:min-h-96 md:basis-0">
        <LogPane
          log={log}
          fileStem={stemOf(page.input(), 'log')}
          onFix={applyFix}
          onReset={reset}
          actions={
            <>
              <Show when={isEntries()}>
                <Button
                  variant="ghost"
                  size="small"
                  title="Show lines as they are written"
                  aria-pressed={isRaw()}
                  onClick={() => setRaw(!isRaw())}
                >
                  Raw
                </Button>
              </Show>
              <Segmented label="List" choices={LISTS} value={page.operation().id} onChange={showList} />
            </>
          }
        >
          <Show
            when={isEntries()}
            fallback={
              <Messages log={log} onPick={(shape) => batch(() => [log.setShape(shape), showList(logParse.id)])} />
            }
          >
            <Entries log={log} reader={reader} isRaw={isRaw()} />
          </Show>
        </LogPane>
        <Show when={log.selected() !== undefined && isEntries() && log.listed()}>
          <EntryPane
            log={log}
            reader={reader}
            onCondition={(condition) => set({ fields: `${values.fields} ${condition}`.trim() })}
          />
        </Show>
      </div>
    </>
  );
}

/** The pane below shows a file's lines, so this one does not read them again. */
function FileName(props: { file: string | Blob }) {
  return (
    <p class="flex items-center gap-1.5 px-3 py-1 text-xs font-medium">
      <FileIcon class="size-3.5" />
      <span class="truncate">{props.file instanceof File ? props.file.name : 'Pasted text'}</span>
    </p>
  );
}
