import { createComputed, createMemo, createSignal, Show } from 'solid-js';
import { resolveOptions } from '~/engine/options';
import { ColorOption } from '~/ui/color/ColorField';
import { Button } from '~/ui/controls/Button';
import { Labelled, NumberField, Slider } from '~/ui/controls/fields';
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
import { imageCompress, operations } from '../operations';
import { Comparison } from './Comparison';
import { createBatch, imageTasks } from './create-batch';
import { ImageList } from './ImageList';

const { options: declared } = imageCompress;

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
  const options = createMemo(() => resolveOptions(declared, page.config()));
  const batch = createBatch(() => values.images, options);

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
        <Segmented
          label="Format"
          choices={declared.format.choices}
          value={options().format}
          onChange={(format) => page.setOption('format', format)}
        />
        <OptionForm options={{ mode: declared.mode }} config={page.config()} onChange={page.setOption} />
        <Show when={options().format !== 'png'}>
          <Labelled label="Quality" help={declared.quality.help} class="w-56">
            <Slider
              label="Quality"
              min={1}
              max={100}
              value={options().quality}
              onChange={(value) => page.setOption('quality', value)}
            />
          </Labelled>
        </Show>
        <OptionForm options={{ maxSide: declared.maxSide }} config={page.config()} onChange={page.setOption} />
        <Labelled label="Target size" help={declared.maxBytes.help}>
          <NumberField
            label="Target size"
            unit="kB"
            optional
            min={1}
            max={1_000_000}
            step="any"
            value={(options().maxBytes ?? 0) / 1000 || undefined}
            onChange={(size) => page.setOption('maxBytes', size && Math.round(size * 1000))}
          />
        </Labelled>
        <Show when={options().format === 'jpeg'}>
          <ColorOption
            label="Background"
            value={options().background}
            onChange={(color) => page.setOption('background', color)}
          />
        </Show>
        <OptionForm
          options={declared}
          omit={['format', 'mode', 'quality', 'maxSide', 'maxBytes', 'background']}
          config={page.config()}
          onChange={page.setOption}
        />
      </Controls>
      <Split
        initial={values.images.length === 0 ? 60 : 36}
        first={
          <FilePane
            title="Images"
            prompt="Drop images or a folder"
            hint="JPEG, PNG, WebP, AVIF, GIF, BMP or SVG, hundreds at a time."
            accept="image/*,.heic,.heif"
            multiple
            isEmpty={values.images.length === 0}
            onFiles={add}
            onSample={async () => replace('Sample loaded', await imageTasks.makeSamples(undefined))}
            onClear={() => replace('Images cleared', [])}
          >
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
        }
      />
    </>
  );
}
