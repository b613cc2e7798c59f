import FileIcon from 'lucide-solid/icons/file';
import { createMemo, type JSX, Match, Show, Switch } from 'solid-js';
import { describePosition, type Failure } from '~/engine/errors';
import { type Format, formats } from '~/engine/formats';
import { offsetAt } from '~/engine/position';
import { formatSize } from '~/engine/wording';
import { MOST_DRAFT_BYTES } from '~/storage/drafts';
import { Button } from '../controls/Button';
import { CopyButton, DownloadButton } from '../controls/CopyButton';
import { Editor, type EditorHandle, type Mark } from '../editor/Editor';
import { createHighlighting } from '../editor/highlighting';
import { loadFile } from '../editor/load-file';
import { ErrorNotice } from '../feedback/notices';
import { toast } from '../feedback/toast';
import { DropTarget, OpenFileButton } from '../files/pickers';
import { createJob } from '../jobs/create-job';
import { type Input, sizeOf } from '../page/input';
import { OutcomeView } from '../value/OutcomeView';
import { InputFrame, replaceInput } from './InputFrame';

interface InputPaneProps {
  value: Input;
  onChange: (value: Input) => void;
  title?: string;
  /** A further input beside the page's main one. */
  secondary?: boolean;
  format?: Format;
  placeholder?: string;
  /** Marked in the text, where it has a position and blames no option. */
  failure?: Failure;
  marks?: readonly Mark[];
  onSample?: () => void;
  /** Takes several files at once. Without it, one file becomes the value. */
  onFiles?: (files: File[]) => void;
  accept?: string;
  actions?: JSX.Element;
  /** Shown in place of the editor, such as a list of files. */
  body?: JSX.Element;
  /** Under the editor. */
  footer?: JSX.Element;
  handle?: (handle: EditorHandle) => void;
  class?: string;
}

/** Text or a file. A file stays the value, byte for byte, until its text is edited. */
export function InputPane(props: InputPaneProps) {
  let editor: EditorHandle | undefined;
  const title = () => props.title ?? 'Input';
  const file = createMemo(() => (typeof props.value === 'string' ? undefined : props.value));
  const fileName = () => (props.value instanceof File ? props.value.name : undefined);
  const size = createMemo(() => sizeOf(props.value));
  const body = createMemo(() => props.body);
  const preview = createJob(file, loadFile);
  const shown = () => (file() && preview.state() === 'done' ? preview.result() : undefined);

  const text = createMemo(() => {
    const content = file() ? shown()?.content : props.value;
    return typeof content === 'string' ? content : undefined;
  });
  const position = createMemo(() => {
    const { line, column = 1, option } = props.failure ?? {};
    return line === undefined || option ? undefined : { line, column };
  });
  const errorOffset = createMemo(() => {
    const [source, at] = [text(), position()];
    return source !== undefined && at ? offsetAt(source, at) : undefined;
  });
  const highlighting = createHighlighting(() => props.format, size);

  function clear() {
    replaceInput(props, 'Input cleared', () => props.onChange(''));
    // The button has just disabled itself, and would drop the focus.
    editor?.select(0);
  }

  function open(files: File[]) {
    const [first] = files;
    if (props.onFiles) props.onFiles(files);
    else if (files.length > 1) toast('This pane takes one file at a time.', { failed: true });
    else if (first) replaceInput(props, 'Input replaced', () => props.onChange(first));
  }

  return (
    <InputFrame
      title={title()}
      secondary={props.secondary}
      class={props.class}
      detail={<span class="truncate">{props.value === '' ? '' : formatSize(size())}</span>}
      leading={props.actions}
      onSample={props.onSample && (() => replaceInput(props, 'Sample loaded', () => props.onSample?.()))}
      actions={
        <>
          {' '}
          <OpenFileButton onFiles={open} multiple={props.onFiles !== undefined} accept={props.accept} />
          <CopyButton content={text() ?? (shown()?.isText ? file() : undefined)} />
          <DownloadButton
            content={props.value || undefined}
            fileName={fileName() ?? `input.${formats[props.format ?? 'text'].extension}`}
          />
        </>
      }
      isEmpty={props.value === ''}
      onClear={clear}
    >
      <DropTarget onFiles={open} class="flex min-h-0 grow flex-col">
        <Show when={file() && !body()}>
          <p class="flex shrink-0 items-center gap-1.5 border-b bg-raised/50 px-3 py-1 text-xs text-muted">
            <FileIcon class="size-3.5" />
            <span class="truncate font-medium text-ink">{fileName() ?? 'Pasted text'}</span>
            <span class="shrink-0">{shown()?.label}</span>
            <span class="ml-auto shrink-0">{size() > MOST_DRAFT_BYTES && 'Too large to keep after a reload'}</span>
          </p>
        </Show>
        <Switch>
          <Match when={body()}>{body()}</Match>
          <Match when={text() !== undefined}>
            <Editor
              label={title()}
              value={text() ?? ''}
              onChange={props.onChange}
              onOverflow={props.onChange}
              format={highlighting.format()}
              placeholder={props.placeholder ?? 'Type, paste or drop a file'}
              marks={props.marks}
              errorOffset={errorOffset()}
              handle={(handle) => {
                editor = handle;
                props.handle?.(handle);
              }}
            />
            <highlighting.Note />
            <Show when={!file() && size() > MOST_DRAFT_BYTES}>
              <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">Too large to keep after a reload.</p>
            </Show>
          </Match>
          <Match when={shown()}>
            {(outcome) => <OutcomeView outcome={outcome()} label={title()} format={props.format} error={position()} />}
          </Match>
          <Match when={preview.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-3" />}</Match>
        </Switch>
        <Show when={errorOffset() !== undefined}>
          <Button
            size="small"
            variant="danger"
            class="absolute right-3 bottom-3 bg-surface"
            onClick={() => editor?.select(errorOffset() ?? 0)}
          >
            Go to {describePosition(props.failure ?? {})?.toLowerCase()}
          </Button>
        </Show>
      </DropTarget>
      {props.footer}
    </InputFrame>
  );
}
