import { createSignal, For, Show } from 'solid-js';
import type { Size } from '~/formats/image/raster';
import { Button } from '~/ui/controls/Button';
import { Labelled, NumberField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { ErrorNotice, ProgressBar } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { Dialog } from '~/ui/layout/Dialog';
import { dragBox } from '../crop-box';
import { type Box, centreBox, clipBox, readBox, writeBox } from '../geometry';
import { imageTasks } from './create-batch';
import { CropArea } from './CropArea';

interface CropProps {
  crop: string;
  /** It is for other images too. */
  isShared: boolean;
  onApply: (crop: string) => void;
  onClose: () => void;
}

const SHAPES = ['Free', '1:1', '4:3', '3:2', '16:9', '9:16'].map((value) => ({ value, label: value }));
const FIELDS = [
  { name: 'x', label: 'Left', side: 'width', least: 0 },
  { name: 'y', label: 'Top', side: 'height', least: 0 },
  { name: 'width', label: 'Width', side: 'width', least: 1 },
  { name: 'height', label: 'Height', side: 'height', least: 1 },
] as const;

function readShape(name: string): Size | undefined {
  const [width, height] = name.split(':').map(Number);
  return width && height ? { width, height } : undefined;
}

function CropForm(props: CropProps & { preview: Blob; picture: Size }) {
  const whole = () => ({ x: 0, y: 0, ...props.picture });
  const [changed, setBox] = createSignal<Box>();
  const box = () => changed() ?? clipBox(readBox(props.crop) ?? whole(), props.picture) ?? whole();
  const [shape, setShape] = createSignal('Free');

  function chooseShape(name: string) {
    const wanted = readShape(name);
    setShape(name);
    if (wanted) setBox(centreBox(whole(), wanted));
  }

  /** The number that is typed stands, and the others give way to it. */
  function type({ name }: (typeof FIELDS)[number], value: number) {
    const next = { ...box(), [name]: value };
    const { width, height } = props.picture;
    const placed = { ...next, x: Math.min(next.x, width - next.width), y: Math.min(next.y, height - next.height) };
    const fitted = name === 'x' || name === 'y' ? (clipBox(next, props.picture) ?? placed) : placed;
    const isAcross = name === 'x' || name === 'width';
    const grip = { x: isAcross ? 1 : 0, y: isAcross ? 0 : 1 };
    setBox(dragBox(fitted, grip, { x: 0, y: 0 }, props.picture, readShape(shape())));
  }

  function apply(event: SubmitEvent) {
    event.preventDefault();
    props.onApply(writeBox(box()) === writeBox(whole()) ? '' : writeBox(box()));
  }

  return (
    <form class="flex flex-col gap-3" onSubmit={apply}>
      <CropArea
        preview={props.preview}
        picture={props.picture}
        box={box()}
        shape={readShape(shape())}
        onChange={setBox}
      />
      <div class="flex flex-wrap items-end justify-between gap-3">
        <div class="grid grid-cols-4 gap-2">
          <For each={FIELDS}>
            {(field) => (
              <Labelled label={field.label} stacked>
                <NumberField
                  label={field.label}
                  class="w-20 max-w-full"
                  min={field.least}
                  max={props.picture[field.side] - 1 + field.least}
                  value={box()[field.name]}
                  onChange={(value) => value !== undefined && type(field, value)}
                />
              </Labelled>
            )}
          </For>
        </div>
        <Segmented label="Shape" choices={SHAPES} value={shape()} onChange={chooseShape} />
      </div>
      <div class="flex flex-wrap items-center justify-end gap-2">
        <p class="grow text-xs text-muted">
          Drag on the picture. Arrows move the box, Shift resizes, Alt steps by a pixel.
          {props.isShared && ' Every image gets this crop.'}
        </p>
        <Show when={props.crop}>
          <Button onClick={() => props.onApply('')}>Remove crop</Button>
        </Show>
        <Button type="submit" variant="primary">
          Apply
        </Button>
      </div>
    </form>
  );
}

export function CropDialog(props: CropProps & { file: File }) {
  const job = createJob(() => props.file, imageTasks.drawUpright);
  return (
    <Dialog title="Crop" wide onClose={props.onClose}>
      <Show
        when={!job.failure()}
        fallback={<Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} />}</Show>}
      >
        <Show when={job.result()} fallback={<ProgressBar label="Drawing the picture" fraction={undefined} />}>
          {(drawn) => <CropForm {...props} preview={drawn().preview} picture={drawn().picture} />}
        </Show>
      </Show>
    </Dialog>
  );
}
