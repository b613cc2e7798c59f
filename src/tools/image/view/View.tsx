import { batch as together, createComputed, createMemo, createSignal, Show } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import { ColorOption } from '~/ui/color/ColorField';
import { Button } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { ErrorNotice, Notice, Warnings } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { isClutter } from '~/ui/files/clutter';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { memoryField } from '~/ui/page/fields';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { PartsPane } from '~/ui/panes/PartsPane';
import type { Edits } from '../geometry';
import { favicon, imageCompress, operations } from '../operations';
import { Comparison } from './Comparison';
import { CompressControls } from './CompressControls';
import { createBatch, imageTasks } from './create-batch';
import { EditBar } from './EditBar';
import { FaviconPane } from './FaviconPane';
import { ImageList } from './ImageList';

const TASKS = [
  { value: imageCompress.id, label: 'Images' },
  { value: favicon.id, label: 'Favicons' },
];

const NO_FILES: File[] = [];

function PaletteOffer(props: { onAccept: () => void }) {
  return (
    <Notice tone="info" class="m-2">
      <div class="flex flex-wrap items-center justify-between gap-2">
        This PNG keeps every colour. With 256 it is often less than half the size.
        <Button size="small" onClick={() => props.onAccept()}>
          Use 256 colours
        </Button>
      </div>
    </Notice>
  );
}

export default function ImageView() {
  const state = createPageState({
    ...operationFields(operations),
    files: memoryField(NO_FILES),
    images: memoryField(NO_FILES),
  });
  const { values, set } = state;
  const page = createOperationChoice(operations, state);
  const isFavicon = createMemo(() => page.operation() === favicon);
  const options = createMemo(() => resolveOptions(imageCompress.options, isFavicon() ? {} : page.config()));
  const iconOptions = createMemo(() => resolveOptions(favicon.options, isFavicon() ? page.config() : {}));
  const batch = createBatch(() => (isFavicon() ? NO_FILES : values.images), options);

  const edits = (): Edits => (isFavicon() ? iconOptions() : options());
  const edit = (changes: Partial<Edits>) =>
    together(() => {
      for (const [name, value] of Object.entries(changes)) page.setOption(name, value);
    });
  function switchTo(id: string) {
    const { crop, rotate, flip } = edits();
    together(() => {
      page.select(id);
      edit({ crop, rotate, flip });
    });
  }

  const add = (files: File[]) => set({ images: [...values.images, ...files.filter((file) => !isClutter(file))] });
  // What is sent from elsewhere replaces `input` or `files`, and from there joins the batch.
  createComputed(() => {
    const sent = values.input === '' ? values.files : [toFile(values.input, 'image')];
    if (state.isRestored() && sent.length > 0) set({ input: '', files: NO_FILES, images: [...values.images, ...sent] });
  });

  function replace(message: string, files: File[]) {
    const before = values.images;
    set({ images: files });
    if (before.length > 0) toastWithUndo(message, () => set({ images: before }));
  }

  const [chosen, setChosen] = createSignal<File>();
  const selected = createMemo(() => values.images.find((file) => file === chosen()) ?? values.images[0]);

  return (
    <>
      <Controls>
        <Segmented label="Make" choices={TASKS} value={page.operation().id} onChange={switchTo} />
        <Show
          when={isFavicon()}
          fallback={<CompressControls config={page.config()} options={options()} onChange={page.setOption} />}
        >
          <OptionForm
            options={{ format: favicon.options.format, fit: favicon.options.fit }}
            config={page.config()}
            onChange={page.setOption}
          />
          <Show when={iconOptions().format === 'zip'}>
            <ColorOption
              label="Apple icon background"
              value={iconOptions().background}
              onChange={(color) => page.setOption('background', color)}
            />
          </Show>
        </Show>
      </Controls>
      <Split
        initial={values.images.length === 0 ? 60 : 36}
        first={
          <FilePane
            title="Images"
            prompt="Drop images or a folder"
            hint="JPEG, PNG, WebP, AVIF, GIF, BMP, TIFF or SVG, hundreds at a time."
            accept="image/*,.heic,.heif"
            multiple
            isEmpty={values.images.length === 0}
            onFiles={add}
            onSample={async () => replace('Sample loaded', await imageTasks.makeSamples(undefined))}
            onClear={() => replace('Images cleared', [])}
          >
            <EditBar
              file={selected()}
              isShared={!isFavicon() && values.images.length > 1}
              edits={edits()}
              onChange={edit}
            />
            <ImageList
              files={values.images}
              batch={batch}
              selected={selected()}
              onSelect={setChosen}
              onRemove={(removed) => set({ images: values.images.filter((file) => file !== removed) })}
            />
          </FilePane>
        }
        second={
          <Show when={!isFavicon()} fallback={<FaviconPane file={selected()} options={iconOptions()} />}>
            <PartsPane
              title="Result"
              job={batch.job}
              hasParts={values.images.length > 0}
              done={batch.totals().settled}
              total={values.images.length}
              hint="Add images to compare each with its original. They never leave this device."
            >
              <Show when={selected()}>
                {(file) => (
                  <Show
                    when={batch.entryOf(file())?.failure}
                    fallback={
                      <>
                        <Warnings warnings={batch.entryOf(file())?.warnings ?? []} class="m-2" />
                        <Show when={batch.entryOf(file())?.result?.suitsPalette}>
                          <PaletteOffer onAccept={() => page.setOption('palette', true)} />
                        </Show>
                        <Comparison
                          original={file()}
                          options={options()}
                          result={batch.entryOf(file())?.result}
                          isReadable={batch.thumbnailOf(file()) !== undefined}
                        />
                      </>
                    }
                  >
                    {(failure) => <ErrorNotice failure={failure()} class="m-2 mb-auto" />}
                  </Show>
                )}
              </Show>
            </PartsPane>
          </Show>
        }
      />
    </>
  );
}
