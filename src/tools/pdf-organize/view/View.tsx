import { createComputed, createMemo, onCleanup, Show, untrack } from 'solid-js';
import { choice, integer, resolveOptions, text } from '~/engine/options';
import { plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { toastWithUndo } from '~/ui/feedback/toast';
import { isClutter } from '~/ui/files/clutter';
import { Controls } from '~/ui/layout/Controls';
import { Scroller } from '~/ui/layout/Pane';
import { Split } from '~/ui/layout/Split';
import { createPageState } from '~/ui/page/create-page-state';
import { inputField, memoryField, optionField, optionFields } from '~/ui/page/fields';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { PasswordPrompt } from '~/ui/pdf/PasswordPrompt';
import { samplePdf } from '~/ui/pdf/sample';
import { planOutputs } from '../board';
import { operations } from '../operations';
import { layoutOptions } from '../options';
import { CardGrid } from './CardGrid';
import { createBoard, EMPTY_BOARD } from './create-board';
import { createWork } from './create-work';
import { undoByKey } from './keys';
import { PagePicture } from './PagePicture';
import { SavedFiles } from './SavedFiles';
import { Toolbar } from './Toolbar';

const options = {
  save: choice({
    label: 'Save',
    choices: [
      ['one', 'As one file'],
      ['selected', 'Only the selected pages'],
      ['every', 'Split every few pages'],
      ['marks', 'Split at the marks'],
      ['files', 'Each file by itself'],
    ],
  }),
  every: integer({ label: 'Pages in each', default: 1, min: 1, when: { save: ['every'] } }),
  password: text({
    label: 'Protect with',
    help: 'Encrypts the result with AES-256.',
    placeholder: 'No password',
    secret: true,
  }),
  ...layoutOptions,
};

/** One page does every operation's work, so the one that an address names only words the invitation, or sets Save. */
const op = choice({ label: 'Task', choices: operations.map(({ id }) => id) });
const HINTS: Record<string, string> = {
  'pdf-unlock': 'You are asked for the password, and get a copy that needs none.',
  'pdf-protect': 'Then type a password under Protect with.',
  'images-to-pdf': 'Each picture becomes a page. JPEGs and PNGs lose nothing.',
};

const NO_FILES: File[] = [];

function StuckFile(props: { name: string; onClick: () => void }) {
  return (
    <div class="flex shrink-0 items-center justify-between gap-2 border-b py-1 pr-1.5 pl-3">
      <span class="truncate">{props.name} is not open</span>
      <Button size="small" onClick={() => props.onClick()}>
        Leave it out
      </Button>
    </div>
  );
}

export default function PdfOrganizeView() {
  const { values, set, isRestored } = createPageState({
    input: inputField(),
    files: memoryField(NO_FILES),
    board: memoryField(EMPTY_BOARD),
    op: optionField(op),
    ...optionFields(options),
  });
  const board = createBoard(
    () => values.board,
    (next) => set({ board: next }),
  );
  const add = (files: File[]) => board.add(files.filter((file) => !isClutter(file)));
  // What is sent from elsewhere replaces `input` or `files`, and from there joins the board.
  createComputed(() => {
    const sent = values.input === '' ? values.files : [toFile(values.input, 'document.pdf')];
    if (!isRestored() || sent.length === 0) return;
    set({ input: '', files: NO_FILES });
    untrack(() => add(sent));
  });

  // Asked once, so that another choice under Save outlasts a reload.
  createComputed(() => {
    if (values.op === 'pdf-split') set({ op: 'pdf-pages', save: 'every' });
  });

  const onKeyDown = (event: KeyboardEvent) => undoByKey(board, event);
  addEventListener('keydown', onKeyDown);
  onCleanup(() => removeEventListener('keydown', onKeyDown));

  const outputs = createMemo(() =>
    planOutputs(board.cards(), values.save, values.every, values.save === 'selected' ? board.selected() : new Set()),
  );
  const cuts = createMemo(
    () =>
      new Set(
        values.save === 'files'
          ? []
          : outputs()
              .slice(0, -1)
              .flatMap(({ cards }) => cards.at(-1)?.id ?? []),
      ),
  );
  const { opening, saving, thumbnails, preview } = createWork(board, () => {
    const { pageSize, margin, password } = values;
    return outputs().length > 0 ? { outputs: outputs(), layout: { pageSize, margin }, password } : undefined;
  });

  const isEmpty = () => board.cards().length + board.waiting().length === 0;
  const entries = createMemo(() => new Set(board.cards().map(({ page }) => page.entry)));
  const hasPictures = () => [...entries()].some(({ file }) => !/\.pdf$/i.test(file.name));
  const stuck = () => (opening.failure() || opening.isCancelled() ? board.waiting()[0] : undefined);
  const locked = () => (opening.failure()?.option === 'password' ? stuck() : undefined);
  const config = () => ({
    save: values.save,
    every: values.every,
    password: values.password,
    pageSize: values.pageSize,
    margin: values.margin,
  });

  function clear() {
    board.clear();
    toastWithUndo('Removed every page', board.undo);
  }
  function mark() {
    board.toggleMarks();
    set({ save: 'marks' });
  }

  return (
    <>
      <Controls>
        <OptionForm
          options={options}
          config={config()}
          omit={hasPictures() || values.op === 'images-to-pdf' ? [] : Object.keys(layoutOptions)}
          invalid={saving.failure()?.option}
          onChange={(name, value) => set(resolveOptions(options, { ...config(), [name]: value }))}
        />
      </Controls>
      <Toolbar board={board} onMark={mark} />
      <Split
        initial={68}
        first={
          <FilePane
            title="Pages"
            prompt="Drop PDFs and pictures"
            hint={HINTS[values.op] ?? 'Their pages appear here, to select, drag, rotate and delete.'}
            accept="application/pdf,.pdf,image/*"
            multiple
            isEmpty={isEmpty()}
            detail={
              <Show when={board.cards().length > 0}>
                <span data-batch class="truncate">
                  {plural(board.cards().length, 'page')} from {plural(entries().size, 'file')}
                </span>
              </Show>
            }
            onFiles={add}
            onSample={async () => add([samplePdf()])}
            onClear={clear}
          >
            <Show when={stuck()}>
              {(entry) => <StuckFile name={entry().file.name} onClick={() => board.admit(entry(), 0)} />}
            </Show>
            <Show when={locked()} keyed>
              {(entry) => (
                <Scroller class="flex">
                  <PasswordPrompt
                    isWrong={entry.password !== ''}
                    onSubmit={(typed) => board.givePassword(entry, typed)}
                  />
                </Scroller>
              )}
            </Show>
            <Show when={!locked() && board.cards().length > 0}>
              <CardGrid board={board} thumbnails={thumbnails} cuts={cuts()} showsNames={entries().size > 1} />
            </Show>
          </FilePane>
        }
        second={
          <ResultPane
            title="Result"
            job={board.waiting().length > 0 ? opening : saving}
            outcome={({ outcome }) => outcome}
            fileStem={saving.result()?.stem}
            detail={<Show when={(saving.result()?.count ?? 0) > 1}>{plural(saving.result()?.count ?? 0, 'file')}</Show>}
            hint={isEmpty() ? 'Add files to get a new PDF. They never leave this device.' : 'Select the pages to save.'}
          >
            {(result) => (
              <>
                <SavedFiles files={result().files} />
                <div class="flex min-h-0 grow basis-0 flex-col p-3 max-md:hidden">
                  <PagePicture
                    picture={preview()}
                    turn={board.cards()[board.cursor()]?.turn ?? 0}
                    label={`Page ${board.cursor() + 1}`}
                  />
                </div>
              </>
            )}
          </ResultPane>
        }
      />
      <p role="status" class="sr-only">
        {board.announcement()}
      </p>
    </>
  );
}
