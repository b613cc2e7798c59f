import { createMemo, createSignal, Match, Show, Switch } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import type { Config } from '~/engine/steps';
import { formatSize, plural } from '~/engine/wording';
import { OptionForm } from '~/ui/controls/OptionForm';
import { EmptyState } from '~/ui/feedback/notices';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import type { Input } from '~/ui/page/input';
import { OperationPicker } from '~/ui/page/StandardPage';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { operations, pdfToImages, pdfToText } from '../operations';
import { formatPageRange, parsePageRange } from '~/formats/pdf/page-range';
import { createDocument } from './create-document';
import { ImagesPane } from './ImagesPane';
import { PageGrid } from './PageGrid';
import { PasswordPrompt } from '~/ui/pdf/PasswordPrompt';
import { samplePdf } from '~/ui/pdf/sample';

export default function PdfView() {
  const state = createPageState(operationFields(operations));
  const { values, set } = state;
  const page = createOperationChoice(operations, state);

  /** The range and the password belong to the file, so both operations get them. */
  function withShared(shared: Config) {
    const configs = operations.map(({ id }): [string, Config] => [id, { ...values.step.configs[id], ...shared }]);
    return { ...values.step, configs: Object.fromEntries(configs) };
  }
  const setPages = (pages: string) => set({ step: withShared({ pages }) });
  const open = (input: Input) => set({ input, step: withShared({ pages: '', password: '' }) });

  const file = createMemo(() => (values.input === '' ? undefined : toFile(values.input, 'document.pdf')));
  const password = createMemo(() => String(page.config().password ?? ''));
  const range = createMemo(() => String(page.config().pages ?? ''));
  const pdf = createDocument(file, password);

  /** Empty while the range is bad, which the output pane explains. */
  const pages = createMemo(() => {
    try {
      return parsePageRange(range(), pdf.count());
    } catch {
      return [];
    }
  });
  const included = createMemo(() => new Set(pages()));
  function toggle(number: number) {
    const next = new Set(included());
    if (!next.delete(number)) next.add(number);
    setPages(next.size === pdf.count() ? '' : formatPageRange(next));
  }

  const [chosen, setChosen] = createSignal(1);
  const shown = createMemo(() => (included().has(chosen()) ? chosen() : pages()[0]));
  function show(number: number) {
    if (!included().has(number)) toggle(number);
    setChosen(number);
  }

  const isText = () => page.operation() === pdfToText;
  const imageOptions = createMemo(() => resolveOptions(pdfToImages.options, values.step.configs[pdfToImages.id]));
  const text = createJob(() => (isText() ? page.request() : undefined), engine.runSteps);

  return (
    <>
      <Controls>
        <OperationPicker page={page} labels={{ 'pdf-to-images': 'To images', 'pdf-to-text': 'To text' }} />
        <OptionForm
          options={page.operation().options}
          omit={['password']}
          config={page.config()}
          onChange={(name, value) => (name === 'pages' ? setPages(String(value)) : page.setOption(name, value))}
          invalid={pdf.count() > 0 && pages().length === 0 ? 'pages' : undefined}
        />
      </Controls>
      <Split
        initial={file() ? 38 : 60}
        first={
          <FilePane
            title="PDF"
            prompt="Drop a PDF"
            hint="Any number of pages, protected or not."
            accept="application/pdf,.pdf"
            isEmpty={!file()}
            detail={<span class="truncate">{file()?.name}</span>}
            onFiles={([first]) => open(first ?? '')}
            onSample={async () => open(samplePdf())}
            onClear={() => open('')}
          >
            <Switch fallback={<EmptyState title={pdf.opening.failure() ? 'No pages to show' : 'Opening…'} />}>
              <Match when={pdf.opening.failure()?.option === 'password'}>
                <PasswordPrompt
                  isWrong={password() !== ''}
                  onSubmit={(typed) => set({ step: withShared({ password: typed }) })}
                />
              </Match>
              <Match when={pdf.count() > 0}>
                <PageGrid
                  pdf={pdf}
                  included={included()}
                  shown={isText() ? undefined : shown()}
                  onShow={show}
                  onToggle={toggle}
                />
                <p class="flex h-10 shrink-0 items-center justify-between border-t px-3 text-xs text-muted">
                  <span>
                    {pages().length} of {plural(pdf.count(), 'page')}
                  </span>
                  {formatSize(file()?.size ?? 0)}
                </p>
              </Match>
            </Switch>
          </FilePane>
        }
        second={
          <Show
            when={isText()}
            fallback={
              <ImagesPane
                pdf={pdf}
                file={file()}
                options={imageOptions()}
                pages={pages()}
                shown={shown()}
                onShow={show}
              />
            }
          >
            <OutputPane
              title="Text"
              job={text}
              fileStem={stemOf(file(), 'document')}
              hint="Open a PDF to take out its text."
            />
          </Show>
        }
      />
    </>
  );
}
