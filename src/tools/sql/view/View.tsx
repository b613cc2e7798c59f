import { batch, createEffect, createMemo, on } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Options } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { OptionForm } from '~/ui/controls/OptionForm';
import { toastWithUndo } from '~/ui/feedback/toast';
import { Controls } from '~/ui/layout/Controls';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { memoryField } from '~/ui/page/fields';
import type { Input } from '~/ui/page/input';
import { toFile } from '~/ui/panes/FilePane';
import { withType } from '../chosen-types';
import { operations } from '../operations';
import { exportOptions, loadingOptions } from '../options';
import { SAMPLE, SAMPLE_QUERY } from '../sample';
import { createSession } from './create-session';
import { QueryPane } from './QueryPane';
import { Results } from './Results';
import { nameOf, Sources } from './Sources';
import { Tables } from './Tables';

/** What was written for one set of tables, and would only fail on another. */
const FOR_NEW_TABLES = { query: '', types: '', rowsAt: '' };

/** Files of several formats may be open at once, so the commonest options of reading are there while it is detected. */
const WHILE_DETECTING = (['delimiter', 'header', 'skipLines', 'trim', 'sheet'] as const).map((name) => {
  const option = loadingOptions[name];
  return [name, { ...option, advanced: true, when: { from: ['auto', ...(option.when?.from ?? [])] } }] as const;
});

const formOptions: Options = {
  ...loadingOptions,
  ...Object.fromEntries(WHILE_DETECTING),
  ...Object.fromEntries(Object.entries(exportOptions).map(([name, option]) => [name, { ...option, advanced: true }])),
  to: { ...exportOptions.to, label: 'Export as' },
  outputDelimiter: { ...exportOptions.outputDelimiter, label: 'Export delimiter', advanced: true },
  outputHeader: { ...exportOptions.outputHeader, label: 'Export header', advanced: true },
};

/** Those that this page has had, so that a batch sent from elsewhere can be told from one that it was left with. */
const seen = new WeakSet<Blob>();

export default function SqlView() {
  const state = createPageState({ ...operationFields(operations), files: memoryField<File[]>([]) });
  const page = createOperationChoice(operations, state);
  const { values } = state;
  const configure = (config: Config) => page.applyFix({ label: '', config });

  /** The same object until one of these options changes, so that typing a query reads no file again. */
  const configOf = (options: Options) => {
    const config = createMemo(
      () => Object.fromEntries(Object.entries(page.config()).filter(([name]) => name in options)),
      {},
      {
        equals: (before, after) => JSON.stringify(before) === JSON.stringify(after),
      },
    );
    return config;
  };
  const exportConfig = configOf(exportOptions);
  const inputs = createMemo(() => (values.files.length > 0 ? values.files : values.input === '' ? [] : [values.input]));
  const query = () => String(page.config().query ?? '');
  const session = createSession({ inputs, query, config: configOf(loadingOptions) });

  function undoably(message: string, isLoss: boolean, change: () => void) {
    const before = { ...values };
    change();
    if (isLoss) toastWithUndo(message, () => state.set(before));
  }

  function setInputs(next: Input[]) {
    const [first = ''] = next;
    const isTyping = typeof first === 'string' && inputs().every((input) => typeof input === 'string');
    const isNew = !isTyping && !next.some((input) => inputs().some((old) => nameOf(old) === nameOf(input)));
    const files = next.length > 1 ? next.map((input) => toFile(input, 'data')) : [];
    for (const file of files) seen.add(file);
    undoably(next.length > 0 ? 'Data replaced' : 'Data cleared', isNew && (inputs().length > 0 || query() !== ''), () =>
      batch(() => {
        state.set({ input: files.length > 0 ? '' : first, files });
        if (isNew || next.length === 0) configure(FOR_NEW_TABLES);
      }),
    );
  }

  createEffect(
    on(
      () => state.isRestored() && values.files,
      (files) => {
        if (!files || files.every((file) => seen.has(file))) return;
        for (const file of files) seen.add(file);
        configure(FOR_NEW_TABLES);
      },
    ),
  );

  function loadSample() {
    undoably(
      'Sample loaded',
      inputs().some((input) => input instanceof Blob),
      () =>
        state.set({
          input: SAMPLE,
          files: [],
          step: { ...values.step, configs: { [values.step.id]: { ...exportConfig(), query: SAMPLE_QUERY } } },
        }),
    );
  }

  /** The editor's own undo does not reach past a query that was put there. */
  function pickQuery(next: string) {
    if (next !== session.query()) session.askNext();
    undoably('Query replaced', query().trim() !== '' && query() !== next && !picked.has(query()), () =>
      configure({ query: next }),
    );
    picked.add(next);
  }
  const picked = new Set([SAMPLE_QUERY]);

  function applyFix(fix: Fix) {
    if (typeof fix.config?.query === 'string') pickQuery(fix.config.query);
    else page.applyFix(fix);
  }

  return (
    <>
      <Controls>
        <OptionForm
          options={formOptions}
          config={page.config()}
          onChange={page.setOption}
          invalid={session.job.failure()?.option}
        />
      </Controls>
      <div class="flex shrink-0 gap-3 max-md:flex-col md:min-h-130 md:grow md:basis-0">
        <div class="flex shrink-0 flex-col gap-3 max-md:contents md:w-80">
          <Sources
            class="shrink-0"
            inputs={inputs()}
            onChange={setInputs}
            onSample={loadSample}
            failure={session.job.failure()}
          />
          <Tables
            class="max-md:order-last max-md:max-h-[70dvh] md:grow md:basis-0"
            session={session}
            onQuery={pickQuery}
            onType={(table, column, type) =>
              configure({ types: withType(String(page.config().types ?? ''), table.name, column.name, type) })
            }
          />
        </div>
        <div class="flex min-w-0 grow flex-col gap-3 max-md:contents">
          <QueryPane
            class="h-44 shrink-0 md:resize-y"
            session={session}
            onChange={(typed) => configure({ query: typed })}
            onPick={pickQuery}
          />
          <Results
            class="max-md:min-h-130 md:grow md:basis-0"
            session={session}
            config={exportConfig()}
            recipe={() => (values.files.length > 0 ? undefined : page.request())}
            onFix={applyFix}
          />
        </div>
      </div>
    </>
  );
}
