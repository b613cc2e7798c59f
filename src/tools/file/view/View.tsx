import { createComputed, createMemo, createSignal, Match, on, Show, Switch } from 'solid-js';
import { formatCount, formatSize, plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { EmptyState } from '~/ui/feedback/notices';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { isNarrow } from '~/ui/layout/create-media-query';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { replaceInput } from '~/ui/panes/InputFrame';
import { OutputPane, ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { OpenWith } from '~/ui/send/OpenWith';
import { Picture } from '~/ui/value/Picture';
import { engine, tasksOf } from '~/workers/tasks';
import { exifRead, extractStrings, fileType, metadataRemove, operations } from '../operations';
import { Bytes } from './Bytes';
import { CursorPane } from './CursorPane';
import { MetadataList } from './MetadataList';

const tasks = tasksOf<typeof import('../tasks')>('file');

const MODES = [
  { value: fileType.id, label: 'Bytes' },
  { value: extractStrings.id, label: 'Strings' },
  { value: exifRead.id, label: 'Metadata' },
  { value: metadataRemove.id, label: 'Clean copy' },
];
const MOST_PREVIEW_BYTES = 30_000_000;
const OUTPUT_CLASS = 'grow max-md:h-[70dvh]';

export default function FileView() {
  const page = createOperationChoice(operations, createPageState(operationFields(operations)));
  const input = createMemo(page.input);
  const file = createMemo(() => (input() === '' ? undefined : toFile(input(), 'data')));
  const is = (...modes: { id: string }[]) => modes.some(({ id }) => id === page.operation().id);
  const [cursor, setCursor] = createSignal(0);
  createComputed(on(file, () => setCursor(0)));

  const type = createJob(file, tasks.identify);
  const metadata = createJob(() => (is(exifRead) ? file() : undefined), tasks.readMetadata);
  const output = createJob(() => (is(extractStrings, metadataRemove) ? page.request() : undefined), engine.runSteps);

  const replace = (message: string, next: string | File) =>
    replaceInput(
      {
        get value() {
          return input();
        },
        onChange: page.setInput,
      },
      message,
      () => page.setInput(next),
    );
  const isPicture = ({ size }: File) =>
    size <= MOST_PREVIEW_BYTES &&
    type.state() === 'done' &&
    /^image\/(jpeg|a?png|webp|gif|avif)$/.test(type.result()?.mediaType ?? '');

  const Values = () => (
    <Show when={is(fileType) && file()?.size !== 0 && file()}>
      {(shown) => <CursorPane file={shown()} cursor={cursor()} />}
    </Show>
  );

  return (
    <>
      <Controls>
        <Segmented label="Show" choices={MODES} value={page.operation().id} onChange={page.select} />
        <OptionForm options={page.operation().options} config={page.config()} onChange={page.setOption} />
      </Controls>
      <FlowSplit
        initial={35}
        first={
          <div
            class="flex min-h-0 min-w-0 grow flex-col gap-3"
            classList={{
              '*:first:shrink-0 *:first:grow-0': is(fileType) && !!file()?.size,
              '*:grow': !is(fileType) || !file()?.size,
            }}
          >
            <FilePane
              title="File"
              prompt="Drop any file"
              hint="Of any kind and any size. It never leaves this device."
              accept=""
              isEmpty={!file()}
              detail={<span class="truncate">{file()?.name}</span>}
              onFiles={([first]) => first && replace('File replaced', first)}
              onSample={async () => replace('Sample loaded', (await import('./sample')).samplePhoto())}
              onClear={() => replace('File closed', '')}
            >
              <Show when={file()}>
                {(shown) => (
                  <>
                    <div
                      aria-live="polite"
                      class="flex flex-col gap-0.5 px-3 py-2 wrap-anywhere"
                      classList={{ grow: is(fileType) || !isPicture(shown()) }}
                    >
                      <p class="text-base font-semibold">{type.result()?.description ?? '…'}</p>
                      <p class="text-xs text-muted">
                        {[
                          type.result()?.mediaType,
                          type.result() && `.${type.result()?.extension}`,
                          type.result()?.charset,
                        ]
                          .filter(Boolean)
                          .join(' · ')}
                      </p>
                      <p class="text-xs text-muted">
                        {shown().size < 1000
                          ? plural(shown().size, 'byte')
                          : `${formatSize(shown().size)} (${formatCount(shown().size)} bytes)`}
                      </p>
                    </div>
                    <Show when={!is(fileType) && isPicture(shown())}>
                      <Picture source={shown()} label="The picture" class="grow basis-0 border-t max-md:hidden" />
                    </Show>
                    <OpenWith file={shown()} skipsOwnTool />
                  </>
                )}
              </Show>
            </FilePane>
            <Show when={!isNarrow()}>
              <Values />
            </Show>
          </div>
        }
        second={
          <Switch>
            <Match when={is(fileType)}>
              <ResultPane
                title="Bytes"
                class={OUTPUT_CLASS}
                job={type}
                hint="Open a file to see what it is, and to scroll and search its bytes."
                fileName={file()?.name}
                outcome={({ mediaType, extension }) => {
                  const content = file();
                  return (
                    content && { mediaType, extension, content, size: content.size, isText: false, format: 'bytes' }
                  );
                }}
              >
                {() => (
                  <Show when={file()?.size !== 0 && file()} keyed fallback={<EmptyState title="This file is empty" />}>
                    {(shown) => <Bytes file={shown} cursor={cursor()} onCursor={setCursor} />}
                  </Show>
                )}
              </ResultPane>
            </Match>
            <Match when={is(exifRead)}>
              <ResultPane
                title="Metadata"
                class={OUTPUT_CLASS}
                job={{ ...metadata, recipe: page.request }}
                hint="Open a photo to see when, where and with what it was taken."
                fileStem={stemOf(file(), 'metadata')}
                outcome={(result) => textOutcome(JSON.stringify(result, null, 2), 'json')}
                actions={
                  <Show when={metadata.result()?.parts}>
                    <Button size="small" onClick={() => page.select(metadataRemove.id)}>
                      Remove it
                    </Button>
                  </Show>
                }
              >
                {(result) => <MetadataList metadata={result()} />}
              </ResultPane>
            </Match>
            <Match when={is(extractStrings, metadataRemove)}>
              <OutputPane
                title={is(extractStrings) ? 'Strings' : 'Clean copy'}
                class={OUTPUT_CLASS}
                job={{ ...output, recipe: page.request }}
                hint={
                  is(extractStrings)
                    ? 'Open a file to list the text in it.'
                    : 'Open a photo to get a copy with the same pixels and no metadata.'
                }
                fileStem={`${stemOf(file(), 'file')}-${is(extractStrings) ? 'strings' : 'clean'}`}
                body={
                  output.result()?.size === 0 ? (
                    <EmptyState title="No strings">Try a shorter length or another encoding.</EmptyState>
                  ) : undefined
                }
              />
            </Match>
          </Switch>
        }
      />
      <Show when={isNarrow()}>
        <div class="flex shrink-0 flex-col empty:hidden">
          <Values />
        </div>
      </Show>
    </>
  );
}
